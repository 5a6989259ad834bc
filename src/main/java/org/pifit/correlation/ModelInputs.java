package org.pifit.correlation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pifit.base.Rows;
import org.pifit.formula.Evaluator;
import org.pifit.formula.Graph;

/**
 * States at which a model's formulas are evaluated.
 *
 * @param inputs columns by name, in SI
 */
public record ModelInputs(Model model, int size, Map<String, double[]> inputs) {
    /** Picks rows, in any order and as often as wanted. */
    public ModelInputs select(int[] rows) {
        Map<String, double[]> picked = new HashMap<>();
        inputs.forEach((name, column) -> picked.put(name, Rows.pick(column, rows)));
        return new ModelInputs(model, rows.length, picked);
    }

    public ModelInputs with(String name, double[] column) {
        Map<String, double[]> changed = new HashMap<>(inputs);
        changed.put(name, column);
        return new ModelInputs(model, size, changed);
    }

    /** Finds the rows that have every input. */
    public BitSet complete() {
        BitSet complete = new BitSet();
        complete.set(0, size);
        for (double[] column : inputs.values()) {
            for (int row = 0; row < column.length; row++) {
                if (Double.isNaN(column[row])) {
                    complete.clear(row);
                }
            }
        }
        return complete;
    }

    public double[] column(String name) {
        return Objects.requireNonNull(inputs.get(name), name);
    }

    /** Gives the columns by their nodes, as an {@link Evaluator} takes them. */
    public Map<Integer, double[]> byNode() {
        Map<Integer, double[]> columns = new HashMap<>();
        inputs.forEach((name, column) -> columns.put(model.graph().input(name), column));
        return columns;
    }

    /** Computes whole columns for these nodes, with the model's own coefficients. */
    public double[][] evaluate(int... nodes) {
        return Evaluator.columns(model.graph(), nodes, byNode(), size, model.values());
    }

    /** Prepares to compute these nodes again and again, while the caller changes one input's column in place. */
    public Supplier<double[][]> repeatedly(String changing, int... nodes) {
        Map<Integer, double[]> columns = withFixed(nodes, model.graph().input(changing));
        double[] coefficients = model.values();
        return () -> Evaluator.columns(model.graph(), nodes, columns, size, coefficients);
    }

    /** Gives the columns by their nodes, with those parts of the outputs that do not depend on the moving nodes. */
    private Map<Integer, double[]> withFixed(int[] outputs, int... movers) {
        Graph graph = model.graph();
        BitSet moving = graph.dependents(movers);
        BitSet fixed = new BitSet();
        graph.needs(outputs).stream().filter(moving::get).forEach(id -> {
            if (graph.node(id) instanceof Graph.Operation op) {
                IntStream.of(op.a(), op.b(), op.c())
                        .filter(operand -> !moving.get(operand)
                                && !graph.isTrial(operand)
                                && graph.node(operand) instanceof Graph.Operation)
                        .forEach(fixed::set);
            }
        });
        Map<Integer, double[]> columns = byNode();
        int[] hoisted = fixed.stream().toArray();
        double[][] values = evaluate(hoisted);
        for (int i = 0; i < hoisted.length; i++) {
            columns.put(hoisted[i], values[i]);
        }
        return columns;
    }

    /** Makes a predictor of one node. All that does not depend on a free coefficient is computed here, once. */
    public Predictor predictor(int node, int[] free) {
        Graph graph = model.graph();
        int[] parameters = Arrays.stream(free).map(graph::parameter).toArray();
        int[] outputs = IntStream.concat(
                        IntStream.of(node),
                        Arrays.stream(parameters).map(parameter -> graph.derivative(node, parameter)))
                .toArray();
        Map<Integer, double[]> columns = withFixed(outputs, parameters);
        return new Predictor() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public Worker worker() {
                Evaluator evaluator = new Evaluator(graph, outputs, columns, Math.min(size, Evaluator.BLOCK));
                double[][] results =
                        Arrays.stream(outputs).mapToObj(evaluator::values).toArray(double[][]::new);
                return (from, count, coefficients) -> {
                    evaluator.run(from, count, coefficients);
                    return results;
                };
            }
        };
    }
}
