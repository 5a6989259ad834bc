package org.pifit.export;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.pifit.base.Resources;
import org.pifit.base.Rows;
import org.pifit.correlation.Model;
import org.pifit.data.Constant;
import org.pifit.data.Dataset;
import org.pifit.derive.Conditions;
import org.pifit.fluid.Fluid;
import org.pifit.fluid.Fluids;
import org.pifit.fluid.SaturationProperty;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;
import org.pifit.xlsx.Worksheet;

/**
 * One fluid's saturation properties at every kelvin, for a workbook that is to work alone.
 *
 * @param columns in SI, by the name of the model's input
 * @param start a temperature to show first
 */
record PropertyTable(
        String fluid, Quantity temperature, double[] celsius, Map<String, double[]> columns, double start) {
    private static final double ZERO = 273.15;

    /** Near the critical point, a kelvin is too long a step to interpolate over. */
    private static final double BELOW_CRITICAL = 8;

    /** Gives nothing if the model has no input that follows from a saturation temperature. */
    static Optional<PropertyTable> of(
            Model model, List<String> arguments, Fluids fluids, String name, OptionalDouble example) {
        Fluid fluid = fluids.get(name);
        boolean atInlet = model.correlation().propertiesAtInlet();
        Quantity temperature = Vocabulary.get(atInlet ? "T_in" : "T_sat");
        double[] kelvin = DoubleStream.iterate(
                        Math.max(-80, Math.ceil(fluid.coldest(SaturationProperty.RHO_L) - ZERO)) + ZERO,
                        t -> t < fluid.warmest(SaturationProperty.RHO_L) - BELOW_CRITICAL,
                        t -> t + 1)
                .toArray();
        if (kelvin.length < 2) {
            return Optional.empty();
        }
        Conditions states = new Conditions(
                Dataset.blank(name, 1).set(Constant.fluid(name)).cross(temperature.name(), kelvin), fluids, atInlet);
        Map<String, double[]> columns = new LinkedHashMap<>();
        arguments.stream()
                .filter(input -> model.correlation().declared(input).isEmpty()
                        && !input.equals(temperature.name())
                        && states.has(input))
                .forEach(input -> columns.put(input, states.get(input).si()));
        if (atInlet && arguments.contains("p_in")) {
            columns.put("p_sat", states.get("p_sat").si());
        }
        int[] rows = Rows.where(
                kelvin.length, row -> columns.values().stream().allMatch(column -> Double.isFinite(column[row])));
        if (columns.isEmpty() || rows.length < 2) {
            return Optional.empty();
        }
        columns.replaceAll((input, column) -> Rows.pick(column, rows));
        double[] celsius = Arrays.stream(Rows.pick(kelvin, rows))
                .map(t -> Math.rint(t - ZERO))
                .toArray();
        double wanted = example.orElse(Double.NaN) - ZERO;
        return Optional.of(new PropertyTable(
                fluid.name(),
                temperature,
                celsius,
                columns,
                wanted >= celsius[0] && wanted < celsius[celsius.length - 1]
                        ? Math.rint(1e6 * wanted) / 1e6
                        : celsius[celsius.length / 2]));
    }

    Worksheet sheet() {
        Worksheet sheet = new Worksheet("properties", 2);
        sheet.text(0, 0, "Saturated " + fluid + ", from pifit " + Resources.version(), Worksheet.Style.PLAIN);
        Map<String, double[]> all = new LinkedHashMap<>(Map.of("T [C]", celsius));
        columns.forEach((name, values) -> all.put(DisplayUnits.SI.header(Vocabulary.get(name)), values));
        int column = 0;
        for (Map.Entry<String, double[]> property : all.entrySet()) {
            sheet.text(1, column, property.getKey(), Worksheet.Style.PLAIN);
            for (int i = 0; i < celsius.length; i++) {
                sheet.number(i + 2, column, property.getValue()[i], Worksheet.Style.PLAIN);
            }
            column++;
        }
        return sheet;
    }

    /** Gives the formula that interpolates a property. Outside the table it gives an error, and no number. */
    String lookup(String input, String celsiusCell) {
        UnaryOperator<String> range =
                letters -> "properties!$" + letters + "$3:$" + letters + "$" + (celsius.length + 2);
        String values =
                range.apply(Worksheet.letters(List.copyOf(columns.keySet()).indexOf(input) + 1));
        String place = "MATCH(" + celsiusCell + ", " + range.apply("A") + ", 1)";
        BinaryOperator<String> at = (cells, offset) -> "INDEX(" + cells + ", " + place + offset + ")";
        return at.apply(values, "") + " + (" + at.apply(values, " + 1") + " - " + at.apply(values, "") + ") * ("
                + celsiusCell + " - " + at.apply(range.apply("A"), "") + ") / (" + at.apply(range.apply("A"), " + 1")
                + " - " + at.apply(range.apply("A"), "") + ")";
    }
}
