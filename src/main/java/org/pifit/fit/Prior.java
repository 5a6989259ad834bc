package org.pifit.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Rows;
import org.pifit.correlation.Model;
import org.pifit.correlation.ModelInputs;
import org.pifit.derive.Conditions;
import org.pifit.formula.Graph;
import org.pifit.formula.Op;
import org.pifit.prediction.Prediction;

/**
 * How far each coefficient is expected to lie from its start: a normal distribution whose standard deviation is the
 * prior's width times the coefficient's unit.
 *
 * @param units infinite for the overall factor, which is not held
 * @param untested for each exponent whose base has no test condition that varies, the conditions that it has
 */
record Prior(double[] units, Map<Integer, List<String>> untested) {
    static final double USUAL_WIDTH = 0.1;
    /** A factor that is not an exponent may move by this many widths, as a share of its size. */
    private static final double FACTOR_SLACK = 2.5;
    /** The unit of an exponent that is not to move at all. */
    private static final double FIXED = 1e-7;
    /** A condition that spans less than this share of its size is one setting of the rig, with its scatter. */
    private static final double ONE_SETTING = 0.05;

    static Prior of(Prediction before, int[] rows, Problem problem, int factor) {
        double[] start = problem.start();
        IncrementalQr slopes = problem.reduce(start);
        double[] units = new double[start.length];
        Map<Integer, List<String>> untested = new LinkedHashMap<>();
        ModelInputs inputs = before.binding().points();
        Model model = before.model();
        for (int j = 0; j < units.length; j++) {
            int[] bases = bases(model, problem.places()[j]);
            // Such a group varies only with the fluid. Fitting that would also change the effect of the conditions,
            // unseen.
            List<String> conditions = model.graph().inputs(bases).stream()
                    .filter(name -> !Conditions.isProperty(name)
                            && !name.equals("p_sat")
                            && model.fallback(name).isEmpty())
                    .toList();
            if (j != factor
                    && !conditions.isEmpty()
                    && conditions.stream()
                            .allMatch(name ->
                                    !(name.equals("x") && before.binding().isAlongTube())
                                            && isOneSetting(inputs.inputs().get(name), rows))) {
                untested.put(j, conditions);
            }
            // A coefficient that starts at zero has no size; its effect on the prediction gives it one.
            double size = start[j] != 0 || slopes.norm(j) == 0
                    ? Math.abs(start[j])
                    : 1e13 * problem.roundingLevel() / slopes.norm(j);
            units[j] = j == factor
                    ? Double.POSITIVE_INFINITY
                    : untested.containsKey(j)
                            ? FIXED
                            : bases.length > 0 ? Math.max(1, Math.abs(start[j])) : FACTOR_SLACK * (size > 0 ? size : 1);
        }
        return new Prior(units, untested);
    }

    /** Finds what is raised to a power that depends on a coefficient. */
    static int[] bases(Model model, int coefficient) {
        Graph graph = model.graph();
        BitSet moved = graph.dependents(graph.parameter(coefficient));
        return graph.needs(model.output()).stream()
                .flatMap(id -> graph.node(id) instanceof Graph.Operation op && op.op() == Op.POW && moved.get(op.b())
                        ? IntStream.of(op.a())
                        : IntStream.empty())
                .toArray();
    }

    private static boolean isOneSetting(double @Nullable [] column, int[] rows) {
        double[] span = column == null ? new double[] {0, 1} : Rows.span(Rows.pick(column, rows));
        return span[1] - span[0] <= ONE_SETTING * Math.abs(span[1]);
    }

    boolean fixes(int j) {
        return untested.containsKey(j);
    }

    /** Gives what each distance from the start is multiplied by, to count like one row of this noise. */
    double[] stiffness(double noise, double width) {
        return Arrays.stream(units).map(unit -> noise / (width * unit)).toArray();
    }

    long held() {
        return Arrays.stream(units).filter(Double::isFinite).count();
    }
}
