package org.pifit.fluid;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.apache.commons.math3.analysis.interpolation.NevilleInterpolator;
import org.pifit.base.Fault;
import org.pifit.base.Gap;
import org.pifit.data.Dataset;
import org.pifit.units.Vocabulary;

/** A user's properties against temperature, as a maker's sheet or a REFPROP export has them. */
record UserTable(
        Map<SaturationProperty, Curve> curves,
        Map<PhaseProperty, Curve> singlePhase,
        Map<String, Fluid.Constant> constants) {
    static UserTable of(Dataset data) {
        String temperature = Stream.of("T_sat", "T", "T_bubble")
                .filter(data::has)
                .findFirst()
                .orElseThrow(() -> Fault.FLUID_TABLE_WITHOUT_TEMPERATURE.in(data.source()));
        Origin origin = new Origin(Origin.Kind.USER, data.source(), 0);
        Map<PhaseProperty, Curve> singlePhase = new EnumMap<>(PhaseProperty.class);
        for (PhaseProperty property : PhaseProperty.COLUMNS) {
            if (data.has(property.symbol())) {
                singlePhase.put(
                        property,
                        curve(
                                data,
                                property.symbol(),
                                data.values(Vocabulary.get(temperature)),
                                property.saturated(false),
                                origin));
            }
        }
        Map<SaturationProperty, Curve> curves = new EnumMap<>(SaturationProperty.class);
        for (SaturationProperty line : SaturationProperty.values()) {
            boolean pressure = line == SaturationProperty.P_BUBBLE || line == SaturationProperty.P_DEW;
            Optional<String> name = (pressure ? Stream.of(line.symbol(), "p_sat", "p") : Stream.of(line.symbol()))
                    // Beside single-phase properties, p is the pressure at which they hold.
                    .filter(symbol -> singlePhase.isEmpty() || !symbol.equals("p"))
                    .filter(symbol ->
                            data.has(symbol) && Vocabulary.find(symbol).isPresent())
                    .findFirst();
            if (name.isPresent()) {
                double[] t = data.values(Vocabulary.get(line.isVapour() && data.has("T_dew") ? "T_dew" : temperature));
                curves.put(line, curve(data, name.get(), t, line, origin));
            }
        }
        if (curves.containsKey(SaturationProperty.H_L) != curves.containsKey(SaturationProperty.H_G)) {
            throw Fault.LONE_ENTHALPY.in(data.source());
        }
        Map<String, Fluid.Constant> constants = new HashMap<>();
        for (String name : List.of("T_crit", "p_crit", "M")) {
            double[] values = Arrays.stream(data.values(Vocabulary.get(name)))
                    .filter(Double::isFinite)
                    .distinct()
                    .toArray();
            if (values.length > 1) {
                throw Fault.VARYING_CONSTANT.in(data.source(), name);
            }
            Arrays.stream(values).forEach(value -> constants.put(name, new Fluid.Constant(value, origin)));
        }
        if (curves.isEmpty() && singlePhase.isEmpty() && constants.isEmpty()) {
            throw Fault.FLUID_TABLE_WITHOUT_PROPERTY.in(data.source());
        }
        return new UserTable(curves, singlePhase, constants);
    }

    /** Serves the user's single-phase properties, at any pressure, before those of another source. */
    SinglePhase over(SinglePhase other) {
        return (fluid, property, t, p) -> {
            Curve curve = singlePhase.get(property);
            if (curve == null) {
                return property == PhaseProperty.ENTHALPY && curves.containsKey(SaturationProperty.H_L)
                        ? Answer.refused(Gap.Kind.NO_PROPERTY, fluid, Fault.OTHER_ENTHALPY_ZERO.with(fluid.name()))
                        : other.at(fluid, property, t, p);
            }
            Curve.Stretch stretch = curve.stretch(t);
            return stretch == null
                    ? SinglePhase.outside(fluid, property, t, curve.min(), curve.max())
                    : new Answer(curve.at(t), stretch.origin());
        };
    }

    /** Interpolates the logarithm against 1/T, in which pressure and viscosity are nearly straight. */
    private static Curve curve(Dataset data, String name, double[] t, SaturationProperty line, Origin origin) {
        double[] values = data.values(Vocabulary.get(name));
        TreeMap<Double, Double> points = new TreeMap<>();
        for (int row = 0; row < t.length; row++) {
            Double before = Double.isNaN(t[row] + values[row]) ? null : points.put(t[row], values[row]);
            if (before != null && before != values[row]) {
                throw Fault.REPEATED_TEMPERATURE.at(data.place(row), name);
            }
        }
        if (points.size() < 2) {
            throw Fault.ONE_TEMPERATURE.in(data.source(), name);
        }
        double[] x = points.keySet().stream().mapToDouble(kelvin -> -1 / kelvin).toArray();
        double[] y = points.values().stream()
                .mapToDouble(value -> line.isLogarithmic() ? Math.log(value) : value)
                .toArray();
        if ((line == SaturationProperty.P_BUBBLE || line == SaturationProperty.P_DEW)
                && IntStream.range(1, y.length).anyMatch(i -> y[i] <= y[i - 1])) {
            throw Fault.FALLING_PRESSURE.in(data.source(), name);
        }
        UnivariateFunction spline = x.length >= 5
                ? new AkimaSplineInterpolator().interpolate(x, y)
                : new NevilleInterpolator().interpolate(x, y);
        return Curve.of(
                points.firstKey(),
                points.lastKey(),
                kelvin -> line.isLogarithmic() ? Math.exp(spline.value(-1 / kelvin)) : spline.value(-1 / kelvin),
                origin);
    }
}
