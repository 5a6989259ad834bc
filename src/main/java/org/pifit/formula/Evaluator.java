package org.pifit.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates nodes of a graph on a block of rows at a time. Each thread needs its own. */
public final class Evaluator {
    /** Rows in a block: few enough for a model's intermediate columns to stay in the processor's cache. */
    public static final int BLOCK = 256;

    private final Graph graph;
    private final double[] @Nullable [] columns;
    private final int[] order;
    private final int[] logarithms;
    private final double[][] values;
    private final Map<Integer, Residual> implicit = new HashMap<>();

    /** An implicit equation: the nodes that change with its unknown, and its solver. */
    private record Residual(int[] body, Bracketing solver) {}

    /**
     * Prepares to compute the outputs.
     *
     * @param columns whole columns by node: the inputs, and any node that is already known
     * @param capacity the most rows in one call
     */
    public Evaluator(Graph graph, int[] outputs, Map<Integer, double[]> columns, int capacity) {
        this.graph = graph;
        this.columns = new double[graph.size()][];
        int[] needed = graph.needs(outputs, columns::containsKey).stream().toArray();
        this.logarithms = logarithms(graph, needed, columns::containsKey);
        // A logarithm that serves a power comes before it.
        this.order = Arrays.stream(needed)
                .filter(id -> !graph.isTrial(id))
                .flatMap(id -> logarithms[id] < 0 ? IntStream.of(id) : IntStream.of(logarithms[id], id))
                .distinct()
                .toArray();
        this.values = new double[graph.size()][];
        for (int id : needed) {
            values[id] = new double[capacity];
            this.columns[id] = columns.get(id);
            if (graph.node(id) instanceof Graph.Constant constant) {
                Arrays.fill(values[id], constant.value());
            } else if (graph.node(id) instanceof Graph.Operation op
                    && op.op() == Op.SOLVE
                    && !columns.containsKey(id)) {
                int level = graph.level(op.a());
                implicit.put(
                        op.a(),
                        new Residual(
                                graph.needs(new int[] {op.a()}, other -> graph.level(other) < level).stream()
                                        .filter(other -> graph.level(other) == level
                                                && graph.node(other) instanceof Graph.Operation)
                                        .toArray(),
                                new Bracketing(values[graph.unknown(level)], values[op.a()])));
            }
        }
    }

    /** Gives each power with a varying exponent the logarithm of its base, if a slope needs that anyway; else -1. */
    private static int[] logarithms(Graph graph, int[] needed, IntPredicate known) {
        int[] ofBase = new int[graph.size()];
        Arrays.fill(ofBase, -1);
        int[] ofPower = ofBase.clone();
        for (int i = needed.length - 1; i >= 0; i--) {
            int id = needed[i];
            if (graph.node(id) instanceof Graph.Operation op && !graph.isTrial(id)) {
                if (op.op() == Op.LN) {
                    ofBase[op.a()] = id;
                } else if (op.op() == Op.POW
                        && !known.test(id)
                        && graph.constantValue(op.b()).isEmpty()) {
                    ofPower[id] = ofBase[op.a()];
                }
            }
        }
        return ofPower;
    }

    /** Computes whole columns for these outputs, on all cores. */
    public static double[][] columns(
            Graph graph, int[] outputs, Map<Integer, double[]> inputs, int size, double[] parameters) {
        double[][] results = new double[outputs.length][size];
        RowBlocks.each(
                outputs.length == 0 ? 0 : size,
                () -> new Evaluator(graph, outputs, inputs, Math.min(size, BLOCK)),
                (evaluator, from, count) -> {
                    evaluator.run(from, count, parameters);
                    for (int i = 0; i < outputs.length; i++) {
                        System.arraycopy(evaluator.values(outputs[i]), 0, results[i], from, count);
                    }
                });
        return results;
    }

    /** Computes {@code count} rows, starting at row {@code from} of the columns. */
    public void run(int from, int count, double[] parameters) {
        for (int id : order) {
            Graph.Node node = graph.node(id);
            double[] column = columns[id];
            if (column != null) {
                System.arraycopy(column, from, values[id], 0, count);
            } else if (node instanceof Graph.Operation operation) {
                if (logarithms[id] < 0) {
                    compute(operation, values[id], count);
                } else {
                    power(values[operation.a()], values[logarithms[id]], values[operation.b()], values[id], count);
                }
            } else if (node instanceof Graph.Parameter parameter) {
                Arrays.fill(values[id], 0, count, parameters[parameter.index()]);
            } else if (node instanceof Graph.Input input) {
                throw new IllegalStateException("No column for " + input.name());
            }
        }
    }

    /** Gives a node's values from the last run. The next run overwrites them. */
    public double[] values(int node) {
        return values[node];
    }

    /** An exponential takes a third of the time of a power. */
    private static void power(double[] base, double[] logarithm, double[] exponent, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            double product = exponent[i] * logarithm[i];
            out[i] = Math.abs(product) < 100 ? Math.exp(product) : Op.power(base[i], exponent[i]);
        }
    }

    private void compute(Graph.Operation operation, double[] out, int count) {
        double[] a = values[operation.a()];
        double[] b = values[operation.b()];
        double[] c = values[operation.c()];
        Op op = operation.op();
        // The commonest operations get loops of their own, which the compiler vectorises.
        switch (op) {
            case ADD -> {
                for (int i = 0; i < count; i++) {
                    out[i] = a[i] + b[i];
                }
            }
            case SUB -> {
                for (int i = 0; i < count; i++) {
                    out[i] = a[i] - b[i];
                }
            }
            case POW -> {
                for (int i = 0; i < count; i++) {
                    out[i] = Op.power(a[i], b[i]);
                }
            }
            case MUL -> {
                for (int i = 0; i < count; i++) {
                    out[i] = a[i] * b[i];
                }
            }
            case DIV -> {
                for (int i = 0; i < count; i++) {
                    out[i] = a[i] / b[i];
                }
            }
            case SCALE -> {
                for (int i = 0; i < count; i++) {
                    out[i] = a[i] == 0 ? 0 : a[i] * b[i];
                }
            }
            case IF -> {
                for (int i = 0; i < count; i++) {
                    out[i] = Double.isNaN(a[i]) ? a[i] : a[i] != 0 ? b[i] : c[i];
                }
            }
            case SOLVE -> {
                Residual equation = Objects.requireNonNull(implicit.get(operation.a()));
                equation.solver.solve(
                        () -> {
                            for (int id : equation.body) {
                                compute((Graph.Operation) graph.node(id), values[id], count);
                            }
                        },
                        b,
                        c,
                        out,
                        count);
            }
            case LOOKUP, LOOKUP_BY_FIRST, LOOKUP_BY_SECOND -> {
                for (int i = 0; i < count; i++) {
                    Lookup lookup = graph.lookup(c[i]);
                    out[i] = !Double.isFinite(a[i] + b[i])
                            ? Double.NaN
                            : op == Op.LOOKUP
                                    ? lookup.at(a[i], b[i])
                                    : lookup.slope(a[i], b[i], op == Op.LOOKUP_BY_SECOND);
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    out[i] = op.apply(a[i], b[i], c[i]);
                }
            }
        }
    }
}
