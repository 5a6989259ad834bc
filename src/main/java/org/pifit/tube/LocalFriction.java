package org.pifit.tube;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.pifit.formula.Evaluator;
import org.pifit.formula.Graph;

/** A capillary model's own equations, at states along one tube. For one thread. */
final class LocalFriction {
    private final Map<String, double[]> columns = new HashMap<>();
    private final Evaluator evaluator;
    private final int gradient;
    private final int entrance;

    /** Prepares for so many states, with these inputs by their nodes. */
    LocalFriction(Graph graph, Map<String, Integer> nodes, int gradient, int entrance, int states) {
        Map<Integer, double[]> byNode = new HashMap<>();
        nodes.forEach((name, node) -> byNode.put(node, columns.computeIfAbsent(name, any -> new double[states])));
        this.evaluator = new Evaluator(graph, new int[] {gradient, entrance}, byNode, states);
        this.gradient = gradient;
        this.entrance = entrance;
    }

    boolean has(String name) {
        return columns.containsKey(name);
    }

    double[] column(String name) {
        return Objects.requireNonNull(columns.get(name));
    }

    /** Gives the frictional gradient at the first states. */
    double[] gradient(double flux, int count, double[] coefficients) {
        Arrays.fill(column("G"), 0, count, flux);
        evaluator.run(0, count, coefficients);
        return evaluator.values(gradient);
    }

    /** Gives the velocity heads that the entrance takes, at the first state of the last call. */
    double entrance() {
        return evaluator.values(entrance)[0];
    }
}
