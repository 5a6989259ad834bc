package org.pifit.derive;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Cancellation;
import org.pifit.base.Fault;
import org.pifit.base.Gap;
import org.pifit.fluid.Answer;
import org.pifit.fluid.Fluid;
import org.pifit.fluid.Glide;
import org.pifit.fluid.Phase;
import org.pifit.fluid.PhaseProperty;
import org.pifit.fluid.PropertySource;
import org.pifit.fluid.SaturationProperty;
import org.pifit.fluid.StateFunction;
import org.pifit.formula.Lookup;
import org.pifit.stats.Effects;

/** The rules that ask a row's fluid for a single phase. */
final class PhaseRules {
    /** Within this of saturation, in kelvin, a thermometer cannot tell the phase. */
    private static final double SATURATED = 1;

    private interface Question {
        Answer ask(Fluid fluid, double t, double p);
    }

    private PhaseRules() {}

    /**
     * Gives rho, mu, k or cp.
     *
     * @param state the temperature, and the pressure if one is needed
     */
    static Rule at(PhaseProperty property, String... state) {
        return Rule.of(
                property.symbol(),
                "fluid " + String.join(" ", state),
                conditions -> ask(
                        conditions,
                        property.symbol(),
                        List.of(state),
                        conditions::fluid,
                        (fluid, t, p) -> fluid.at(property, t, p)));
    }

    /** Gives the enthalpy that the suction gas has above saturated vapour. */
    static Rule suctionGas() {
        return Rule.of(
                "dh_suction",
                "fluid superheat p_out",
                conditions -> ask(
                        conditions,
                        "dh_suction",
                        List.of("superheat", "p_out"),
                        conditions::fluid,
                        Fluid::aboveDewPoint));
    }

    /** In a pair such as air-water, each phase is its own substance. */
    static Rule ofPair(PhaseProperty property, boolean gas) {
        String name = property.saturated(gas).symbol();
        return Rule.of(
                name,
                "fluid =T =p",
                conditions -> ask(
                        conditions,
                        name,
                        List.of("=T", "=p"),
                        row -> conditions.member(row, gas),
                        (fluid, t, p) -> fluid.at(property, t, p, gas ? Phase.GAS : Phase.LIQUID)));
    }

    /** In a single-phase table, mu_l is the liquid's as it is, and mu_g the gas's; a supercritical fluid is both. */
    static Rule inPlaceOf(Rule saturated, PhaseProperty property, boolean gas) {
        String name = saturated.name();
        return Rule.of(name, "fluid =T", conditions -> {
                    List<String> state = conditions.data().has("p") ? List.of("=T", "=p") : List.of("=T");
                    return ask(
                            conditions,
                            name,
                            state,
                            conditions::fluid,
                            (fluid, t, p) -> inPhase(fluid, property, gas, t, p));
                })
                .assuming(Assumption.SINGLE_PHASE);
    }

    private static Answer inPhase(Fluid fluid, PhaseProperty property, boolean gas, double t, double p) {
        SaturationProperty line = property.saturated(gas);
        boolean boiling = t >= fluid.temperature(SaturationProperty.P_BUBBLE, p) - SATURATED
                && t <= fluid.temperature(SaturationProperty.P_DEW, p) + SATURATED;
        Phase phase = Phase.of(fluid, t, p);
        // The only vapour that a liquid can have is that of subcooled boiling.
        if (boiling || (gas && phase == Phase.LIQUID && !(p > fluid.constant("p_crit")))) {
            return StateFunction.find(line.symbol(), Set.of("p"))
                    .orElseThrow()
                    .body()
                    .at(fluid, Glide.EACH, p, 0);
        }
        return phase == Phase.GAS && !gas
                ? Answer.refused(new Gap(
                        Gap.Kind.WRONG_PHASE,
                        fluid.name() + " " + line.symbol(),
                        Fault.GAS_HAS_NO_LIQUID.with(fluid.name(), line.symbol(), property.symbol())))
                : fluid.at(property, t, p);
    }

    private static QuantityColumn ask(
            Conditions conditions,
            String name,
            List<String> state,
            IntFunction<@Nullable Fluid> fluids,
            Question question) {
        QuantityColumn t = conditions.get(state.get(0));
        QuantityColumn last = conditions.get(state.get(state.size() - 1));
        conditions.openFluids();
        Set<PropertySource> sources = new LinkedHashSet<>();
        Map<Integer, Gap> reasons = new HashMap<>();
        double[] values = new double[conditions.size()];
        for (int row = 0; row < values.length; row++) {
            Cancellation.check();
            Fluid fluid = fluids.apply(row);
            Answer answer = fluid == null
                    ? Answer.refused(conditions.whyNoFluid(row, name))
                    : Double.isNaN(t.si()[row] + last.si()[row])
                            ? Answer.refused(
                                    (Double.isNaN(t.si()[row]) ? t : last).why().apply(row))
                            : question.ask(fluid, t.si()[row], state.size() > 1 ? last.si()[row] : Double.NaN);
            values[row] = answer.value() * conditions.factor(name, answer.origin());
            if (fluid == null || Double.isNaN(values[row])) {
                reasons.put(row, answer.gap().orElseThrow());
            } else {
                sources.add(new PropertySource(name, fluid.name(), answer.origin()));
            }
        }
        IntFunction<Lookup> property = row -> new Lookup() {
            @Override
            public double at(double first, double second) {
                Fluid fluid = fluids.apply(row);
                return fluid == null || Double.isNaN(values[row])
                        ? Double.NaN
                        : question.ask(fluid, first, state.size() > 1 ? second : Double.NaN)
                                .value();
            }

            @Override
            public Gap whyNot(double first, double second) {
                return Objects.requireNonNull(reasons.get(row));
            }
        };
        Effects effects = t.effects()
                .times(row -> property.apply(row).slope(t.si()[row], last.si()[row], false))
                .plus((state.size() > 1 ? last.effects() : Effects.NONE)
                        .times(row -> property.apply(row).slope(t.si()[row], last.si()[row], true)));
        return new QuantityColumn(values, row -> Objects.requireNonNull(reasons.get(row)), sources, effects);
    }
}
