package org.pifit.fluid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.pifit.base.Fault;

/** Makes a fluid's saturation table from CoolProp. */
final class Tabulator {
    private static final double GAS_CONSTANT = 8.314462618;
    private static final double THERMODYNAMIC = 1e-7;
    private static final double TRANSPORT = 1e-5;
    private static final int SCAN = 1000;

    private final Recipe recipe;
    private final Flash flash;
    private final List<SaturationProperty> lines;
    private final List<Map<Double, double[]>> samples = List.of(new HashMap<>(), new HashMap<>());

    private Tabulator(Recipe recipe) {
        this.recipe = recipe;
        this.flash = new Flash(recipe);
        this.lines = Stream.of(SaturationProperty.values())
                .filter(line -> line != SaturationProperty.H_FG
                        && !(recipe.needsMixingRules() && (line.isTransport() || line == SaturationProperty.CP_IDEAL)))
                .toList();
    }

    static SaturationTable table(Recipe recipe) {
        return new Tabulator(recipe).table();
    }

    private SaturationTable table() {
        double molarMass = flash.constant("molar_mass");
        boolean mixed = recipe.needsMixingRules();
        Optional<double[]> traced = mixed
                ? crossing(flash.envelope())
                : Optional.of(new double[] {flash.constant("T_critical"), flash.constant("p_critical")});
        double[] critical = traced.orElseGet(
                () -> new double[] {mean(p -> p.output("T_critical")), mean(p -> p.output("p_critical"))});
        double rhoCrit = mixed ? 1 / mean(p -> 1 / p.output("rhomolar_critical")) : flash.constant("rhomolar_critical");
        // A mixture's solid is unknown to CoolProp; half the critical temperature is below any refrigeration cycle's.
        double min = mixed ? Math.max(0.5 * critical[0], mean(p -> p.output("T_min"))) : flash.constant("T_min");
        double max = critical[0] * (mixed ? 0.99 : 0.999);
        Map<SaturationProperty, Chebyshev> curves = new EnumMap<>(SaturationProperty.class);
        for (SaturationProperty line : lines) {
            double tolerance = line.isTransport()
                    ? TRANSPORT
                    : THERMODYNAMIC * (line.isLogarithmic() ? 1 : GAS_CONSTANT * critical[0] / molarMass);
            CurveFitter fitter =
                    new CurveFitter(t -> sample(line, t), tolerance, mixed ? 0.25 : 1e-6 * max, mixed ? 3 : 0);
            // The longest of a few, in case a seed lies in one of CoolProp's gaps.
            Optional<Chebyshev> best = Optional.empty();
            for (double share : new double[] {0.75, 0.5, 0.9, 0.25}) {
                double seed = min + share * (max - min);
                if (best.filter(curve -> curve.min() <= seed && seed <= curve.max())
                        .isEmpty()) {
                    best = Stream.concat(best.stream(), fitter.fit(min, seed, max).stream())
                            .max(Comparator.comparingDouble(curve -> curve.max() - curve.min()));
                }
            }
            best.filter(curve -> curve.max() - curve.min() > 0.1 * (max - min))
                    .flatMap(curve -> mixed ? Optional.of(curve) : sound(line, curve, fitter, critical[0]))
                    .ifPresent(curve -> curves.put(line, curve));
            if (!line.isTransport() && !curves.containsKey(line)) {
                throw Fault.NO_SATURATION_STATES.of(recipe.name());
            }
        }
        return new SaturationTable(
                recipe,
                CoolPropApi.global("version"),
                critical[0],
                critical[1],
                rhoCrit,
                molarMass,
                traced.isPresent(),
                curves);
    }

    /**
     * Cuts off an end at which CoolProp's model breaks down without an error: a conductivity that runs to zero, or a
     * viscosity that hooks over just before its solver fails. Such an end bends far more than any property does.
     */
    private Optional<Chebyshev> sound(SaturationProperty line, Chebyshev curve, CurveFitter fitter, double tCrit) {
        double from = curve.min();
        double to = curve.max();
        double step = (to - from) / SCAN;
        double coldLimit = line.isVapour() && line.isTransport() ? 20 : 1000;
        boolean cold = true;
        for (int i = 1; i < SCAN && line.isLogarithmic(); i++) {
            double t = curve.min() + i * step;
            double bend = Math.abs(curve.at(t - step) - 2 * curve.at(t) + curve.at(t + step)) * Math.pow(t / step, 2);
            cold &= bend > coldLimit && t < 0.85 * tCrit;
            from = cold || (bend > 1000 && t < 0.5 * tCrit) ? t + 2 * step : from;
            // Surface tension vanishes as (T_crit - T)^1.26, and not sooner.
            to = line == SaturationProperty.SIGMA && t > 0.85 * tCrit && bend > 6 * Math.pow(t / (tCrit - t), 2)
                    ? Math.min(to, t)
                    : to;
        }
        // Between its samples, a fit can bridge a narrow patch where CoolProp strays.
        for (double t = from; line.isTransport() && t < Math.min(to, 0.6 * tCrit); t += step / 20) {
            from = Math.abs(Math.log(flash.at(line, t)) - curve.at(t)) > 5 * TRANSPORT ? t + 2 * step : from;
        }
        return from == curve.min() && to == curve.max() ? Optional.of(curve) : fitter.fit(from, (from + to) / 2, to);
    }

    private double sample(SaturationProperty line, double t) {
        double[] all = samples.get(line.isVapour() ? 1 : 0)
                .computeIfAbsent(
                        t,
                        any -> lines.stream()
                                .mapToDouble(other -> other.isVapour() == line.isVapour() ? flash.at(other, t) : 0)
                                .toArray());
        double value = all[lines.indexOf(line)];
        return line.isLogarithmic() ? Math.log(value) : value;
    }

    private double mean(ToDoubleFunction<CoolPropState> ofPure) {
        return IntStream.range(0, recipe.components().size())
                .mapToDouble(i -> recipe.moleFractions()[i]
                        * ofPure.applyAsDouble(
                                Recipe.pure("", recipe.components().get(i)).open()))
                .sum();
    }

    /**
     * Finds the critical point where the envelope's two densities cross. CoolProp's own search can take a minute.
     * Near the top the envelope is a parabola in the density gap, so a cubic through four points is ample.
     */
    private static Optional<double[]> crossing(CoolPropState.Envelope envelope) {
        double[] gap = envelope.densityGap();
        for (int i = 1; i + 2 < gap.length; i++) {
            if (gap[i] > 0 && gap[i + 1] <= 0 && gap[i] - gap[i + 1] < 0.6) {
                int[] near = apart(gap, i);
                if (near.length == 4) {
                    return Optional.of(new double[] {atZero(gap, envelope.t(), near), atZero(gap, envelope.p(), near)});
                }
            }
        }
        return Optional.empty();
    }

    /** Picks two points on each side. Those very near the crossing are ill-conditioned. */
    private static int[] apart(double[] gap, int last) {
        IntStream.Builder near = IntStream.builder();
        for (int step : new int[] {-1, 1}) {
            double previous = 0;
            int found = 0;
            for (int i = step < 0 ? last : last + 1; i >= 0 && i < gap.length && found < 2; i += step) {
                if (-step * (gap[i] - previous) > 0.03) {
                    near.add(i);
                    previous = gap[i];
                    found++;
                }
            }
        }
        return near.build().toArray();
    }

    private static double atZero(double[] x, double[] y, int[] points) {
        return new PolynomialFunctionLagrangeForm(
                        Arrays.stream(points).mapToDouble(i -> x[i]).toArray(),
                        Arrays.stream(points).mapToDouble(i -> y[i]).toArray())
                .value(0);
    }
}
