package org.pifit.capillary;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pifit.base.Numbers;
import org.pifit.correlation.Model;
import org.pifit.prediction.Intermediate;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/**
 * The values that a rating chart sweeps, in SI: those of Choi et al., or those of a refit's own data.
 *
 * @param diameter the reference tube's, which is one of the diameters; and likewise its length
 */
record ChartSpan(
        double[] diameters,
        double[] lengths,
        Intermediate inlets,
        double[] temperatures,
        double diameter,
        double length) {
    private static final double USUAL_DIAMETER = 1.21e-3;
    private static final double USUAL_LENGTH = 1.5;

    /** Lays the chart out for a fluid that condenses up to this temperature. */
    static ChartSpan of(Model model, double warmest) {
        double[] diameters = over(model, "D", 7, 0.66e-3, 0.8e-3, 1e-3, USUAL_DIAMETER, 1.5e-3, 1.8e-3, 2.22e-3);
        double[] lengths = over(model, "L", 10, 0.508, 0.6, 0.75, 1, 1.25, USUAL_LENGTH, 1.75, 2, 2.25, 2.5);
        boolean flashing = model.inputs().stream()
                .anyMatch(input ->
                        input.name().equals("x_in") && model.fallback("x_in").isEmpty());
        // The paper's 35 to 55 C, or lower for a fluid such as carbon dioxide that does not condense there.
        double top = 273.15 + Math.min(55, 5 * Math.floor((warmest - 275.15) / 5));
        double[] usual =
                IntStream.rangeClosed(0, 8).mapToDouble(i -> top - 20 + 2.5 * i).toArray();
        double[] own = Arrays.stream(over(model, "T_cond", 9, usual))
                .filter(t -> t < warmest - 1)
                .toArray();
        return new ChartSpan(
                diameters,
                lengths,
                flashing
                        ? new Intermediate(
                                Vocabulary.get("x_in"), over(model, "x_in", 6, 0.03, 0.05, 0.1, 0.15, 0.2, 0.25))
                        : new Intermediate(
                                Vocabulary.get("subcooling"), over(model, "subcooling", 6, 1, 3, 5, 10, 15, 18)),
                own.length > 0 ? own : usual,
                reference(diameters, USUAL_DIAMETER),
                reference(lengths, USUAL_LENGTH));
    }

    private static double reference(double[] values, double usual) {
        return Arrays.stream(values)
                .filter(value -> Math.abs(value / usual - 1) < 1e-9)
                .findFirst()
                .orElse(values[values.length / 2]);
    }

    /** Gives a refit's two ends with round values between them, at most so many in all. */
    private static double[] over(Model model, String name, int most, double... usual) {
        return model.range().stream()
                .filter(limit -> model.correlation().isRefit()
                        && limit.quantity().name().equals(name)
                        && Double.isFinite(limit.max() - limit.min()))
                .findFirst()
                .map(limit -> {
                    Unit unit = limit.quantity().unit();
                    double from = unit.fromSi(limit.min());
                    double to = unit.fromSi(limit.max());
                    double step = Numbers.roundStep((to - from) / (most - 2));
                    DoubleStream between = to > from
                            ? DoubleStream.iterate(
                                    Math.ceil(from / step + 0.3) * step,
                                    value -> value < to - 0.3 * step,
                                    value -> value + step)
                            : DoubleStream.empty();
                    return DoubleStream.concat(between, DoubleStream.of(from, to))
                            .map(value -> unit.toSi(Numbers.parse(Numbers.significant(value, 10))))
                            .sorted()
                            .distinct()
                            .toArray();
                })
                .orElse(usual);
    }
}
