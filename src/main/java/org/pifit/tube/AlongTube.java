package org.pifit.tube;

import java.util.Arrays;
import java.util.List;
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
        double[] low = new double[rows.size()];
        double[] high = new double[rows.size()];
        Arrays.setAll(low, row -> Math.max(0, Math.min(from[row], to[row])));
        Arrays.setAll(high, row -> Math.max(from[row], to[row]));
        double[][] pieces = Switches.between(rows, low, high);
        return sum(model.output(), (row, sink) -> {
            if (!(high[row] > low[row])) {
                sink.add(high[row], scale.applyAsDouble(row));
                return;
            }
            double[] edges = pieces[row];
            for (int piece = 1; piece < edges.length; piece++) {
                double width = edges[piece] - edges[piece - 1];
                for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                    // The substitution crowds the points at the ends, where a power of x or 1 - x is not smooth.
                    double u = RULE.getPoint(i);
                    sink.add(
                            edges[piece - 1] + width * u * u * (3 - 2 * u),
                            scale.applyAsDouble(row)
                                    * width
                                    / (high[row] - low[row])
                                    * 6
                                    * u
                                    * (1 - u)
                                    * RULE.getWeight(i));
                }
            }
        });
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
