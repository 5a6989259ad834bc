package org.pifit.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pifit.base.InputException;
import org.pifit.base.Rows;
import org.pifit.formula.Evaluator;
import org.pifit.formula.Expr;
import org.pifit.formula.Graph;
import org.pifit.formula.Op;
import org.pifit.formula.Printer;
import org.pifit.formula.Term;
import org.pifit.units.Dimension;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/**
 * Tells a temperature from a difference by moving the zero of the scale. A formula whose result moves along gives a
 * temperature, and one whose result stays gives a difference. With any other, the result depends on where the zero lies.
 */
final class TemperatureAlgebra {
    /** A written constant of so many kelvin is a temperature, and a smaller one a difference. */
    private static final double COLDEST = 100;

    private static final double TOLERANCE = 0.05;
    private static final int MOST_ROWS = 200;

    private final Graph graph;
    private final List<Integer> zeros = new ArrayList<>();
    private final List<Quantity> presumed = new ArrayList<>();
    private final Map<Integer, Double> constants = new HashMap<>();

    TemperatureAlgebra(Graph graph) {
        this.graph = graph;
    }

    /** Names each constant temperature that is added, taken away or compared, so that it can move with the zero. */
    Expr withNamedConstants(Expr formula) {
        boolean sum = formula instanceof Expr.Apply apply
                && (apply.op().isComparison()
                        || Set.of(Op.ADD, Op.SUB, Op.MIN, Op.MAX).contains(apply.op()));
        return formula.withOperands(operand -> {
            if (sum
                    && operand instanceof Expr.Apply times
                    && times.op() == Op.MUL
                    && times.args().get(0) instanceof Expr.Literal number
                    && times.args().get(1) instanceof Expr.UnitFactor factor
                    && factor.unit().dimension().matches(Dimension.TEMPERATURE)
                    && factor.unit().toSi(number.value()) >= COLDEST) {
                String name = Printer.text(operand);
                constants.put(graph.input(name), factor.unit().toSi(number.value()));
                return new Expr.Name(name);
            }
            return withNamedConstants(operand);
        });
    }

    Map<Integer, Double> constants() {
        return constants;
    }

    /** Hears of a property that the formula looks up. */
    void add(Term lookup) {
        if (lookup.dimension().matches(Dimension.TEMPERATURE)) {
            zeros.add(lookup.node());
        }
    }

    /** Hears of an input. */
    void add(Quantity input) {
        if (input.isTemperature() && (input.scale() == Quantity.Scale.ABSOLUTE || input.isPresumed())) {
            zeros.add(graph.input(input.name()));
        }
        if (input.isPresumed()) {
            presumed.add(input);
        }
    }

    /**
     * Gives the result as the kind that the formula makes it.
     *
     * @param unsure makes the refusal for a column that could be either kind, where that matters
     */
    Quantity settle(
            Quantity named,
            int node,
            Map<Integer, double[]> columns,
            double[] coefficients,
            double[] results,
            Function<Quantity, InputException> unsure) {
        int[] rows = Arrays.stream(Rows.where(results.length, row -> Double.isFinite(results[row])))
                .limit(MOST_ROWS)
                .toArray();
        boolean known = Vocabulary.find(named.name()).isPresent();
        zeros.addAll(constants.keySet());
        if (rows.length == 0 || (presumed.isEmpty() && (known || !named.isTemperature()))) {
            return named;
        }
        double[] moved = moved(node, columns, rows, coefficients);
        boolean stays = IntStream.range(0, rows.length)
                .allMatch(i -> Math.abs(moved[i] - results[rows[i]])
                        <= (named.isTemperature() ? TOLERANCE : 1e-9 * Math.abs(moved[i])));
        boolean follows = named.isTemperature()
                && IntStream.range(0, rows.length)
                        .allMatch(i -> Math.abs(moved[i] - results[rows[i]] - 1) <= TOLERANCE);
        boolean sound = stays
                ? !(known && named.isTemperature() && named.scale() == Quantity.Scale.ABSOLUTE)
                : follows && named.scale() != Quantity.Scale.DIFFERENCE;
        if (!sound && !presumed.isEmpty()) {
            throw unsure.apply(presumed.get(0));
        }
        if (known || !named.isTemperature()) {
            return named;
        }
        // Without a temperature in it, as in a thermocouple's calibration, only its size can tell.
        boolean small = Arrays.stream(rows).allMatch(row -> Math.abs(results[row]) < COLDEST);
        return Quantity.declared(
                named.name(),
                named.unit(),
                follows
                        ? Quantity.Scale.ABSOLUTE
                        : stays && (small || !zeros.isEmpty()) ? Quantity.Scale.DIFFERENCE : named.scale());
    }

    /** Evaluates with every temperature one kelvin higher. Properties are held, since the state itself does not move. */
    private double[] moved(int node, Map<Integer, double[]> columns, int[] rows, double[] coefficients) {
        Map<Integer, double[]> shifted = new HashMap<>();
        columns.forEach((id, column) -> shifted.put(id, Rows.pick(column, rows)));
        int[] held = IntStream.concat(
                        graph.needs(node).stream()
                                .filter(id -> graph.node(id) instanceof Graph.Operation op && op.op() == Op.LOOKUP),
                        zeros.stream().mapToInt(id -> id))
                .distinct()
                .toArray();
        double[][] values = Evaluator.columns(graph, held, shifted, rows.length, coefficients);
        for (int i = 0; i < held.length; i++) {
            double by = zeros.contains(held[i]) ? 1 : 0;
            shifted.put(
                    held[i], Arrays.stream(values[i]).map(value -> value + by).toArray());
        }
        return Evaluator.columns(graph, new int[] {node}, shifted, rows.length, coefficients)[0];
    }
}
