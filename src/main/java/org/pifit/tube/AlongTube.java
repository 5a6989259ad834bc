package org.pifit.tube;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.pifit.correlation.Model;
import org.pifit.correlation.ModelInputs;
import org.pifit.correlation.Predictor;
import org.pifit.formula.Evaluator;

/**
 * A local gradient summed along a tube whose quality changes linearly. A subcooled inlet has a negative quality, and
 * the flow is liquid until it reaches zero.
 */
public final class AlongTube {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(20, 0, 1);
    private static final int SCAN = 48;
    private static final int HALVINGS = 40;

    /** Weighted points, each of which belongs to a row; those of row i begin at starts[i]. */
    private record Sum(ModelInputs points, int node, int[] starts, int[] owners, double[] weights) {}

    /** Collects one row's points. */
    private interface Sink {
        void add(double quality, double weight);
    }

    private final ModelInputs rows;
    private final Model model;
    private final double[] from;
    private final double[] to;

    public AlongTube(ModelInputs rows, double[] from, double[] to) {
        this.rows = rows;
        this.model = rows.model();
        this.from = from;
        this.to = to;
    }

    /** Gives the share of the length that is two-phase. */
    double twoPhaseShare(int row) {
        return from[row] < 0 ? to[row] / (to[row] - from[row]) : 1;
    }

    /** Gives the mean frictional gradient of the two-phase length. */
    public Predictor meanGradient(int[] free) {
        return predictor(List.of(friction(row -> 1)), free);
    }

    /** Gives the whole drop: friction, acceleration and the liquid length. */
    public Predictor drop(int[] free) {
        double[] length = rows.column("L");
        return predictor(List.of(friction(row -> length[row] * twoPhaseShare(row)), acceleration(), liquid()), free);
    }

    public double[] accelerationDrop() {
        return predictor(List.of(acceleration()), new int[0]).predict(model.values());
    }

    public double[] liquidDrop() {
        return predictor(List.of(liquid()), new int[0]).predict(model.values());
    }

    private Sum acceleration() {
        return sum(model.term("momentum").node(), (row, sink) -> {
            if (from[row] != to[row]) {
                sink.add(Math.max(0, from[row]), -1);
                sink.add(to[row], 1);
            }
        });
    }

    private Sum liquid() {
        return sum(model.term("dpdz_lo").node(), (row, sink) -> {
            if (from[row] < 0) {
                sink.add(0, rows.column("L")[row] * (1 - twoPhaseShare(row)));
            }
        });
    }

    private Sum friction(IntToDoubleFunction scale) {
        Switches switches = new Switches();
        return sum(model.output(), (row, sink) -> {
            double low = Math.max(0, Math.min(from[row], to[row]));
            double high = Math.max(from[row], to[row]);
            if (!(high > low)) {
                sink.add(high, scale.applyAsDouble(row));
                return;
            }
            double[] edges = switches.between(row, low, high);
            for (int piece = 1; piece < edges.length; piece++) {
                double width = edges[piece] - edges[piece - 1];
                for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                    // The substitution crowds the points at the ends, where a power of x or 1 - x is not smooth.
                    double u = RULE.getPoint(i);
                    sink.add(
                            edges[piece - 1] + width * u * u * (3 - 2 * u),
                            scale.applyAsDouble(row) * width / (high - low) * 6 * u * (1 - u) * RULE.getWeight(i));
                }
            }
        });
    }

    /** Finds the qualities at which the model changes branch, as from laminar to turbulent, and may jump. */
    private final class Switches {
        private final int[] conditions = model.graph().switches(model.output());
        private final ModelInputs scan =
                rows.select(new int[rows.size() == 0 ? 0 : SCAN + 1]).with("x", new double[SCAN + 1]);
        private final Map<String, double[]> columns = new HashMap<>();
        private final Evaluator evaluator;
        private final double[] coefficients = model.values();

        Switches() {
            scan.inputs().keySet().forEach(name -> columns.put(name, new double[SCAN + 1]));
            evaluator = new Evaluator(
                    model.graph(), conditions, new ModelInputs(model, SCAN + 1, columns).byNode(), SCAN + 1);
        }

        double[] between(int row, double low, double high) {
            columns.forEach((name, column) -> Arrays.fill(column, name.equals("x") ? 0 : rows.column(name)[row]));
            double[] x = Objects.requireNonNull(columns.get("x"));
            Arrays.setAll(x, i -> low + (high - low) * Math.max(1e-9, Math.min(1 - 1e-9, (double) i / SCAN)));
            double[] grid = x.clone();
            evaluator.run(0, SCAN + 1, coefficients);
            double[][] states = Arrays.stream(conditions)
                    .mapToObj(node -> evaluator.values(node).clone())
                    .toArray(double[][]::new);
            DoubleStream.Builder edges = DoubleStream.builder().add(low).add(high);
            for (int c = 0; c < conditions.length; c++) {
                for (int i = 1; i <= SCAN; i++) {
                    if (states[c][i] + states[c][i - 1] == 1) {
                        edges.add(bisect(conditions[c], x, grid[i - 1], grid[i], states[c][i]));
                    }
                }
            }
            return edges.build().sorted().distinct().toArray();
        }

        private double bisect(int condition, double[] x, double left, double right, double onRight) {
            double low = left;
            double high = right;
            for (int i = 0; i < HALVINGS; i++) {
                x[0] = (low + high) / 2;
                evaluator.run(0, 1, coefficients);
                if (evaluator.values(condition)[0] == onRight) {
                    high = x[0];
                } else {
                    low = x[0];
                }
            }
            return high;
        }
    }

    private Sum sum(int node, BiConsumer<Integer, Sink> pointsOfRow) {
        IntStream.Builder owners = IntStream.builder();
        DoubleStream.Builder qualities = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        int[] starts = new int[rows.size() + 1];
        for (int i = 0; i < rows.size(); i++) {
            int row = i;
            starts[row + 1] = starts[row];
            pointsOfRow.accept(row, (quality, weight) -> {
                owners.add(row);
                qualities.add(quality);
                weights.add(weight);
                starts[row + 1]++;
            });
        }
        int[] owner = owners.build().toArray();
        return new Sum(
                rows.select(owner).with("x", qualities.build().toArray()),
                node,
                starts,
                owner,
                weights.build().toArray());
    }

    private Predictor predictor(List<Sum> sums, int[] free) {
        List<Predictor> local =
                sums.stream().map(sum -> sum.points.predictor(sum.node, free)).toList();
        return new Predictor() {
            @Override
            public int size() {
                return rows.size();
            }

            @Override
            public Worker worker() {
                List<Worker> workers = local.stream().map(Predictor::worker).toList();
                return (first, count, coefficients) -> {
                    double[][] totals = new double[free.length + 1][count];
                    for (int s = 0; s < sums.size(); s++) {
                        add(sums.get(s), workers.get(s), first, coefficients, totals);
                    }
                    return totals;
                };
            }
        };
    }

    private static void add(Sum sum, Predictor.Worker worker, int first, double[] coefficients, double[][] totals) {
        int end = sum.starts[first + totals[0].length];
        for (int at = sum.starts[first]; at < end; at += Evaluator.BLOCK) {
            int count = Math.min(Evaluator.BLOCK, end - at);
            double[][] values = worker.run(at, count, coefficients);
            for (int j = 0; j < totals.length; j++) {
                for (int i = 0; i < count; i++) {
                    totals[j][sum.owners[at + i] - first] += sum.weights[at + i] * values[j][i];
                }
            }
        }
    }
}
