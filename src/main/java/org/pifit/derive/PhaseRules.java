package org.pifit.derive;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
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
        return ask(
                conditions,
                name,
                state,
                fluids,
                (Fluid fluid, double[] given) ->
                        question.ask(fluid, given[0], given.length > 1 ? given[1] : Double.NaN));
    }

    private static QuantityColumn ask(
            Conditions conditions,
            String name,
            List<String> state,
            IntFunction<@Nullable Fluid> fluids,
            BiFunction<Fluid, double[], Answer> question) {
        List<QuantityColumn> given = state.stream().map(conditions::get).toList();
        IntFunction<double[]> at =
                row -> given.stream().mapToDouble(column -> column.si()[row]).toArray();
        conditions.openFluids();
        Set<PropertySource> sources = new LinkedHashSet<>();
        Map<Integer, Gap> reasons = new HashMap<>();
        double[] values = new double[conditions.size()];
        for (int row = 0; row < values.length; row++) {
            Cancellation.check();
            Fluid fluid = fluids.apply(row);
            int own = row;
            Answer answer = fluid == null
                    ? Answer.refused(conditions.whyNoFluid(row, name))
                    : given.stream()
                            .filter(column -> Double.isNaN(column.si()[own]))
                            .findFirst()
                            .map(column -> Answer.refused(column.why().apply(own)))
                            .orElseGet(() -> question.apply(fluid, at.apply(own)));
            values[row] = answer.value() * conditions.factor(name, answer.origin());
            if (fluid == null || Double.isNaN(values[row])) {
                reasons.put(row, answer.gap().orElseThrow());
            } else {
                sources.add(new PropertySource(name, fluid.name(), answer.origin()));
            }
        }
        Effects effects = Effects.NONE;
        for (int i = 0; i < given.size(); i++) {
            int moved = i;
            effects = effects.plus(given.get(i)
                    .effects()
                    .times(row -> new Lookup() {
                        @Override
                        public double at(double first, double none) {
                            Fluid fluid = fluids.apply(row);
                            double[] near = at.apply(row);
                            near[moved] = first;
                            return fluid == null || Double.isNaN(values[row])
                                    ? Double.NaN
                                    : question.apply(fluid, near).value();
                        }

                        @Override
                        public Gap whyNot(double first, double second) {
                            return Objects.requireNonNull(reasons.get(row));
                        }
                    }.slope(at.apply(row)[moved], 0, false)));
        }
        return new QuantityColumn(values, row -> Objects.requireNonNull(reasons.get(row)), sources, effects);
    }

    /** Gives what a compressor takes in, and the work that an ideal one would do on it. */
    static List<Rule> compression() {
        return List.of(
                Rule.of(
                        "rho_suction",
                        "fluid superheat p_suction",
                        conditions -> ask(
                                conditions,
                                "rho_suction",
                                List.of("superheat", "p_suction"),
                                conditions::fluid,
                                Fluid::suctionDensity)),
                Rule.of(
                        "dh_isentropic",
                        "fluid superheat p_suction p_discharge",
                        conditions -> ask(
                                conditions,
                                "dh_isentropic",
                                List.of("superheat", "p_suction", "p_discharge"),
                                conditions::fluid,
                                (Fluid fluid, double[] state) -> fluid.isentropicWork(state[0], state[1], state[2]))));
    }
}
