package org.pifit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pifit.base.Rows;
import org.pifit.correlation.Model;
import org.pifit.derive.Conditions;
import org.pifit.formula.Graph;
import org.pifit.formula.Op;
import org.pifit.prediction.Binding;

/**
 * How far each coefficient is expected to lie from its start: a normal distribution whose standard deviation is the
 * coefficients' spread times the coefficient's unit.
 *
 * @param units infinite for the overall factor, which has a spread of its own
 * @param untested for each exponent whose base has no test condition that varies, the conditions that it has
 */
record Prior(double[] units, Map<Integer, List<String>> untested) {
    /** The unit of an exponent that is not to move at all. */
    private static final double FIXED = 1e-7;

    /**
     * What a model's equations say of one coefficient.
     *
     * @param spread the prior's standard deviation, if the file gives one
     * @param conditions the columns, by the table's rows, of the test conditions in the base of an exponent
     */
    record Role(boolean exponent, double spread, Map<String, double[]> conditions) {
        static List<Role> of(Binding binding, int[] places) {
            Model model = binding.model();
            Map<String, double[]> inputs = binding.points().inputs();
            List<Role> roles = new ArrayList<>();
            for (int place : places) {
                int[] bases = bases(model, place);
                Map<String, double[]> conditions = new LinkedHashMap<>();
                for (String name : model.graph().inputs(bases)) {
                    if (!Conditions.isProperty(name)
                            && !name.equals("p_sat")
                            && model.fallback(name).isEmpty()) {
                        // What a solver or a tube runs through has no column, and varies.
                        conditions.put(
                                name,
                                name.equals("x") && binding.isAlongTube()
                                        ? new double[0]
                                        : inputs.getOrDefault(name, new double[0]));
                    }
                }
                roles.add(new Role(
                        bases.length > 0, model.coefficients().get(place).spread(), conditions));
            }
            return roles;
        }

        /** Such a group varies only with the fluid. Fitting that would also change the effect of the conditions, unseen. */
        boolean isUntested(int[] rows) {
            return !conditions.isEmpty() && conditions.values().stream().allMatch(column -> isOneSetting(column, rows));
        }
    }

    /**
     * Gives the prior for some of the table's rows.
     *
     * @param effects for each coefficient, the root mean square of the residuals' slopes by it
     * @param slack what every unit is multiplied by
     */
    static Prior of(
            List<Role> roles, int[] rows, double[] start, int factor, IntToDoubleFunction effects, double slack) {
        double[] units = new double[start.length];
        Map<Integer, List<String>> untested = new LinkedHashMap<>();
        for (int j = 0; j < units.length; j++) {
            if (j == factor) {
                units[j] = Double.POSITIVE_INFINITY;
            } else if (roles.get(j).isUntested(rows)) {
                units[j] = FIXED;
                untested.put(j, List.copyOf(roles.get(j).conditions.keySet()));
            } else if (!Double.isNaN(roles.get(j).spread)) {
                units[j] = roles.get(j).spread / Policy.USUAL_WIDTH;
            } else if (roles.get(j).exponent) {
                units[j] = slack * Math.max(1, Math.abs(start[j]));
            } else {
                // A coefficient that starts at zero has no size; its effect on the prediction gives it one.
                double size = start[j] != 0 ? Math.abs(start[j]) : 1 / effects.applyAsDouble(j);
                units[j] = slack * Policy.FACTOR_SLACK * (Double.isFinite(size) ? size : 1);
            }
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

    private static boolean isOneSetting(double[] column, int[] rows) {
        double[] span = column.length == 0 ? new double[] {0, 1} : Rows.span(Rows.pick(column, rows));
        return span[1] - span[0] <= Policy.ONE_SETTING * Math.abs(span[1]);
    }

    boolean fixes(int j) {
        return untested.containsKey(j);
    }

    /** Lists the coefficients that may move, but for the overall factor. */
    int[] shaping() {
        return Rows.where(units.length, j -> Double.isFinite(units[j]) && !fixes(j));
    }

    /** Gives what each distance from the start is multiplied by, to count like one row of this scatter. */
    double[] stiffness(double scatter, double width) {
        return Arrays.stream(units).map(unit -> scatter / (width * unit)).toArray();
    }
}
