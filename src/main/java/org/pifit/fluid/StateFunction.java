package org.pifit.fluid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pifit.base.Fault;
import org.pifit.base.Gap;
import org.pifit.units.Dimension;
import org.pifit.units.Vocabulary;

/**
 * A property as a function of a state, as formulas call it.
 *
 * @param arguments one or two of T, p, x and enthalpy
 */
public record StateFunction(String name, List<String> arguments, Dimension dimension, Body body) {
    /** Computes the property. A function of one argument ignores the second. */
    public interface Body {
        Answer at(Fluid fluid, Glide glide, double first, double second);
    }

    /** The temperature of one saturated phase, from what fixes the saturation state. */
    private interface Saturation {
        Answer temperature(Fluid fluid, Glide glide, double given, boolean vapour);
    }

    private static final Dimension ENTHALPY = Vocabulary.get("h_fg").dimension();
    private static final List<StateFunction> ALL = all();

    /** Lists the ways in which a property may be called; none if the name is no property. */
    public static List<StateFunction> named(String name) {
        return ALL.stream().filter(function -> function.name.equals(name)).toList();
    }

    public static Optional<StateFunction> find(String name, Set<String> arguments) {
        return named(name).stream()
                .filter(function -> Set.copyOf(function.arguments).equals(arguments))
                .findFirst();
    }

    public static Dimension dimensionOf(String quantity) {
        return switch (quantity) {
            case "enthalpy" -> ENTHALPY;
            case "quality" -> Dimension.NONE;
            default -> Vocabulary.get(quantity).dimension();
        };
    }

    private static StateFunction of(String name, String arguments, Body body) {
        return new StateFunction(name, List.of(arguments.split(" ", -1)), dimensionOf(name), body);
    }

    private static List<StateFunction> all() {
        List<StateFunction> all = new ArrayList<>();
        for (PhaseProperty property : PhaseProperty.values()) {
            all.add(of(property.symbol(), "T p", (fluid, glide, t, p) -> fluid.at(property, t, p)));
        }
        for (PhaseProperty property : PhaseProperty.COLUMNS) {
            all.add(of(property.symbol(), "T", (fluid, glide, t, none) -> fluid.at(property, t, Double.NaN)));
        }
        all.add(of("p_sat", "T", (fluid, glide, t, none) -> pressure(fluid, glide, t)));
        all.add(of("T_bubble", "p", (fluid, glide, p, none) -> byPressure(fluid, glide, p, false)));
        all.add(of("T_dew", "p", (fluid, glide, p, none) -> byPressure(fluid, glide, p, true)));
        all.add(of(
                "T_sat",
                "p",
                (fluid, glide, p, none) -> byPressure(fluid, glide, p, glide == Glide.DEW)
                        .then(first -> byPressure(fluid, glide, p, glide == Glide.DEW || glide == Glide.MEAN)
                                .map(second -> (first + second) / 2))));
        addSaturated(all, "p", StateFunction::byPressure);
        addSaturated(all, "T", StateFunction::byTemperature);
        return List.copyOf(all);
    }

    private static void addSaturated(List<StateFunction> all, String given, Saturation state) {
        for (SaturationProperty line : SaturationProperty.values()) {
            if (line != SaturationProperty.CP_IDEAL && line != SaturationProperty.H_FG) {
                all.add(of(line.symbol(), given, (fluid, glide, at, none) -> saturated(state, fluid, glide, at, line)));
            }
        }
        all.add(of("h_fg", given, (fluid, glide, at, none) -> latentHeat(state, fluid, glide, at)));
        all.add(of(
                "enthalpy",
                given + " x",
                (fluid, glide, at, x) -> x < 0 || x > 1
                        ? Answer.refused(Gap.Kind.IMPOSSIBLE, fluid, Fault.QUALITY_OUT_OF_RANGE.with(x))
                        : saturated(state, fluid, glide, at, SaturationProperty.H_L)
                                .then(liquid ->
                                        latentHeat(state, fluid, glide, at).map(latent -> liquid + x * latent))));
        all.add(of(
                "quality",
                given + " enthalpy",
                (fluid, glide, at, enthalpy) -> saturated(state, fluid, glide, at, SaturationProperty.H_L)
                        .then(liquid ->
                                latentHeat(state, fluid, glide, at).map(latent -> (enthalpy - liquid) / latent))));
    }

    private static Answer saturated(Saturation state, Fluid fluid, Glide glide, double at, SaturationProperty line) {
        return state.temperature(fluid, glide, at, line.isVapour()).then(t -> fluid.saturated(line, t));
    }

    private static Answer latentHeat(Saturation state, Fluid fluid, Glide glide, double at) {
        return fluid.has(SaturationProperty.H_FG)
                ? saturated(state, fluid, glide, at, SaturationProperty.H_FG)
                : saturated(state, fluid, glide, at, SaturationProperty.H_L)
                        .then(liquid -> saturated(state, fluid, glide, at, SaturationProperty.H_G)
                                .map(vapour -> vapour - liquid));
    }

    private static Answer pressure(Fluid fluid, Glide glide, double t) {
        return fluid.saturated(SaturationProperty.P_BUBBLE, t).then(bubble -> {
            double p = glide.pressure(fluid, t);
            return Double.isNaN(p)
                    ? Answer.refused(glide.whyNoPressure(fluid, t))
                    : new Answer(p, fluid.origin(SaturationProperty.P_BUBBLE, t));
        });
    }

    private static Answer byPressure(Fluid fluid, Glide glide, double p, boolean vapour) {
        SaturationProperty line = vapour ? SaturationProperty.P_DEW : SaturationProperty.P_BUBBLE;
        double t = fluid.temperature(line, p);
        return Double.isNaN(t) ? Answer.refused(fluid.whyNoTemperature(line, p)) : new Answer(t, fluid.origin(line, t));
    }

    private static Answer byTemperature(Fluid fluid, Glide glide, double t, boolean vapour) {
        return glide == Glide.EACH
                ? new Answer(t, Origin.USER)
                : pressure(fluid, glide, t).then(p -> byPressure(fluid, glide, p, vapour));
    }
}
