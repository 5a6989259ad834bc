package org.pifit.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pifit.base.InputException;
import org.pifit.base.Rows;
import org.pifit.calibration.Layout;
import org.pifit.correlation.Calibration;
import org.pifit.correlation.Model;
import org.pifit.correlation.ModelInputs;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.fluid.Fluids;
import org.pifit.formula.Expr;
import org.pifit.formula.Op;
import org.pifit.formula.Printer;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/**
 * Where each row of a table lies for a calibration: its groups, its fluid and its source.
 *
 * @param groups a column for each, with NaN where the data do not give it
 * @param sources from the table's column, or else the names of its files
 * @param named whether there is such a column
 */
public record Locations(double[][] groups, Labels fluids, Labels sources, boolean named) {
    public static Locations of(Binding binding, List<String> formulas) {
        Dataset data = binding.conditions().data();
        Model groups = binding.model().ofGroups(formulas);
        return new Locations(
                IntStream.range(0, formulas.size())
                        .mapToObj(i -> column(
                                binding, groups, groups.term(Model.group(i)).node()))
                        .toArray(double[][]::new),
                data.has(Vocabulary.FLUID)
                        ? data.labels(Vocabulary.FLUID).merged(Fluids::key)
                        : new Labels(new int[data.size()], List.of("")),
                data.labels(data.sourceColumn()),
                data.namesSources());
    }

    private static double[] column(Binding binding, Model groups, int node) {
        int size = binding.conditions().size();
        double[] unknown = Rows.spread(size, new int[0], new double[0]);
        Map<String, double[]> inputs = new HashMap<>();
        try {
            for (Quantity input : groups.inputs(node)) {
                if (input.name().equals("x") && binding.hasEnds()) {
                    inputs.put("x", binding.meanQuality().si());
                } else {
                    inputs.put(
                            input.name(),
                            binding.has(input) ? binding.values(input).si() : unknown);
                }
            }
        } catch (InputException unusable) {
            return unknown;
        }
        return new ModelInputs(groups, size, inputs).evaluate(node)[0];
    }

    /** A group as a reader knows it, without its logarithm and its scale. */
    public record Group(String formula, double[] values) {}

    /** Lists those groups of a calibrated model that a table varies. */
    public static List<Group> varied(Prediction prediction) {
        List<String> formulas = prediction.model().correlation().calibration().orElseThrow().groups().stream()
                .map(formula -> Printer.text(unscaled(Expr.parse(formula))))
                .toList();
        double[][] values = of(prediction.binding(), formulas).groups;
        List<Group> varied = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            double[] span = Rows.span(Rows.pick(values[i], prediction.pairedRows()));
            if (span[1] - span[0] > 1e-6 * Math.abs(span[1])) {
                varied.add(new Group(formulas.get(i), values[i]));
            }
        }
        return varied;
    }

    private static Expr unscaled(Expr group) {
        return group instanceof Expr.Apply apply
                        && (apply.op() == Op.LN
                                || (apply.op() == Op.DIV && apply.args().get(1) instanceof Expr.Literal))
                ? unscaled(apply.args().get(0))
                : group;
    }

    public double[] point(int row) {
        double[] point = new double[groups.length];
        Arrays.setAll(point, i -> groups[i][row]);
        return point;
    }

    /** Gives each row's number among some fluids. */
    public IntUnaryOperator fluidAmong(List<String> known) {
        int[] numbers = fluids.names().stream()
                .mapToInt(name -> Calibration.fluidAmong(known, name))
                .toArray();
        return row -> numbers[fluids.codes()[row]];
    }

    /** Gives each row's number among some sources. Another file's name does not make another source of the only one. */
    public IntUnaryOperator sourceAmong(List<String> known) {
        int[] numbers = sources.names().stream()
                .mapToInt(name -> Calibration.sourceAmong(known, named || known.size() > 1 ? name : ""))
                .toArray();
        return row -> numbers[sources.codes()[row]];
    }

    /** Locates the rows in a layout. Where only their levels are wanted, they need no kernels. */
    public IntFunction<Layout.Site> sites(
            Layout layout, List<String> knownFluids, List<String> knownSources, boolean withKernels) {
        IntUnaryOperator fluid = fluidAmong(knownFluids);
        IntUnaryOperator source = sourceAmong(knownSources);
        double[] none = new double[0];
        return withKernels
                ? row -> layout.site(point(row), fluid.applyAsInt(row), source.applyAsInt(row))
                : row -> new Layout.Site(fluid.applyAsInt(row), source.applyAsInt(row), Layout.UNKNOWN, none, none);
    }
}
