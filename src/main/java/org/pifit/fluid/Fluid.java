package org.pifit.fluid;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Fault;
import org.pifit.base.Gap;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** The properties of one fluid. Whatever it cannot serve is NaN, and {@link #whyNot} says why. */
public final class Fluid {
    /** A critical constant or the molar mass. */
    record Constant(double value, Origin origin) {}

    private final String name;
    private final SinglePhase singlePhase;
    private final Function<SaturationProperty, Curve> source;
    private final Map<String, Constant> constants;
    private final boolean strict;
    /** Filled on first use. Two threads may both make a curve, which is immutable, so that does no harm. */
    private final @Nullable Curve[] curves = new Curve[SaturationProperty.values().length];

    Fluid(
            String name,
            SinglePhase singlePhase,
            Function<SaturationProperty, Curve> source,
            Map<String, Constant> constants,
            boolean strict) {
        this.name = name;
        this.singlePhase = singlePhase;
        this.source = source;
        this.constants = constants;
        this.strict = strict;
    }

    /** Completes a table with references, rules and estimates. */
    static Fluid of(SaturationTable table, PropertySet set, boolean strict) {
        Flash flash = set == PropertySet.COOLPROP ? new Flash(table.recipe()) : null;
        Curve liquid = tabulated(table, SaturationProperty.RHO_L);
        Function<SaturationProperty, Curve> source = line -> {
            Curve stored = tabulated(table, line);
            Curve own = flash == null || stored.isEmpty()
                    ? stored
                    : Curve.of(stored.min(), stored.max(), t -> flash.at(line, t), coolProp(table));
            if (!line.isTransport()) {
                return own;
            }
            return (table.recipe().needsMixingRules()
                            ? MixingRules.curve(table, line, set)
                            : Transport.curve(table, line, own, set))
                    .within(liquid.min(), liquid.max());
        };
        Origin critical = table.criticalIsTrue()
                ? coolProp(table)
                : new Origin(Origin.Kind.ESTIMATE, "Kay's rule on the components", 2.4);
        Map<String, Constant> constants = Map.of(
                "T_crit",
                new Constant(
                        table.tCrit(),
                        table.criticalIsTrue() ? critical : new Origin(critical.kind(), critical.method(), 0.8)),
                "p_crit",
                new Constant(table.pCrit(), critical),
                "M",
                new Constant(table.molarMass(), library(table, table.version())));
        return new Fluid(table.recipe().name(), new HelmholtzStates(table, set), source, constants, strict);
    }

    /** Makes a fluid that has no saturation states. */
    static Fluid liquid(String name, SinglePhase states, boolean strict) {
        return new Fluid(name, states, line -> Curve.NONE, Map.of(), strict);
    }

    static Origin coolProp(SaturationTable table) {
        return coolProp(table, table.version());
    }

    static Origin coolProp(SaturationTable table, String version) {
        Origin exact = library(table, version);
        return table.recipe().needsMixingRules()
                ? EstimatedPairs.origin(table.recipe()).orElse(exact)
                : exact;
    }

    private static Origin library(SaturationTable table, String version) {
        boolean own = table.recipe().backend().equals(Recipe.HELMHOLTZ);
        return new Origin(
                Origin.Kind.COOLPROP, (own ? "" : table.recipe().backend() + " through ") + "CoolProp " + version, 0);
    }

    static Curve tabulated(SaturationTable table, SaturationProperty line) {
        Chebyshev series = table.curves().get(line);
        return series == null
                ? Curve.NONE
                : Curve.of(
                        series.min(),
                        series.max(),
                        line.isLogarithmic() ? t -> Math.exp(series.at(t)) : series::at,
                        coolProp(table));
    }

    /** Lays the user's curves and constants over this fluid's. */
    Fluid overlaid(UserTable table) {
        Map<String, Constant> all = new HashMap<>(constants);
        all.putAll(table.constants());
        Map<SaturationProperty, Curve> given = table.curves();
        return new Fluid(
                name,
                table.over(singlePhase),
                line -> given.containsKey(line) ? given.get(line) : curve(line),
                all,
                strict);
    }

    public String name() {
        return name;
    }

    /**
     * Gives a property of a single phase.
     *
     * @param p NaN if none is known, which will do for a brine or a user's table
     */
    public Answer at(PhaseProperty property, double t, double p) {
        Answer answer = singlePhase.at(this, property, t, p);
        return strict && answer.origin().kind() == Origin.Kind.ESTIMATE
                ? Answer.refused(refusedEstimate(property.symbol()))
                : answer;
    }

    /** Gives it only if the state is in this phase. */
    public Answer at(PhaseProperty property, double t, double p, Phase expected) {
        Phase phase = Phase.of(this, t, p);
        return phase == expected || (phase == Phase.SUPERCRITICAL && expected == Phase.GAS)
                ? at(property, t, p)
                : Answer.refused(
                        Gap.Kind.WRONG_PHASE,
                        this,
                        Fault.OTHER_PHASE.with(
                                SinglePhase.state(this, t, p), expected.name().toLowerCase(Locale.ROOT)));
    }

    Answer saturated(SaturationProperty line, double t) {
        double value = at(line, t);
        return Double.isNaN(value) ? Answer.refused(whyNot(line, t)) : new Answer(value, origin(line, t));
    }

    private Gap refusedEstimate(String symbol) {
        return new Gap(Gap.Kind.ESTIMATE_REFUSED, name + " " + symbol, Fault.ESTIMATE_REFUSED.with(symbol, name));
    }

    // A map costs as much as the polynomial that follows.
    @SuppressWarnings("EnumOrdinal")
    Curve curve(SaturationProperty line) {
        Curve known = curves[line.ordinal()];
        if (known == null) {
            known = source.apply(line);
            curves[line.ordinal()] = known;
        }
        return known;
    }

    public double at(SaturationProperty line, double t) {
        return strict && origin(line, t).kind() == Origin.Kind.ESTIMATE
                ? Double.NaN
                : curve(line).at(t);
    }

    public Origin origin(SaturationProperty line, double t) {
        Curve.Stretch stretch = curve(line).stretch(t);
        return stretch == null ? Origin.USER : stretch.origin();
    }

    /** Gives the lowest temperature at which a property is served. */
    public double coldest(SaturationProperty line) {
        return curve(line).min();
    }

    public double warmest(SaturationProperty line) {
        return curve(line).max();
    }

    public boolean has(SaturationProperty property) {
        return !curve(property).isEmpty();
    }

    public Gap whyNot(SaturationProperty line, double t) {
        return whyNot(line, line.symbol(), t);
    }

    /** Explains the gap of a quantity that rests on this property, under that quantity's symbol. */
    public Gap whyNot(SaturationProperty line, String symbol, double t) {
        Curve curve = curve(line);
        String subject = name + " " + symbol;

        if (curve.isEmpty()) {
            return new Gap(Gap.Kind.NO_PROPERTY, subject, Fault.NO_PROPERTY.with(name, symbol));
        }
        Quantity temperature = Vocabulary.get("T");
        if (curve.stretch(t) == null) {

            return t >= constant("T_crit")
                    ? new Gap(
                            Gap.Kind.ABOVE_CRITICAL,
                            name,
                            Fault.ABOVE_CRITICAL.with(
                                    name, temperature.format(constant("T_crit")), temperature.format(t)))
                    : new Gap(
                            Gap.Kind.OUTSIDE_PROPERTY_RANGE,
                            subject,
                            Fault.OUTSIDE_PROPERTY_RANGE.with(
                                    name,
                                    symbol,
                                    temperature.format(curve.min()),
                                    temperature.format(curve.max()),
                                    temperature.format(t)));
        }
        return strict && origin(line, t).kind() == Origin.Kind.ESTIMATE
                ? refusedEstimate(symbol)
                : new Gap(
                        Gap.Kind.NO_SOLUTION, subject, Fault.COOLPROP_FAILS.with(symbol, name, temperature.format(t)));
    }

    /** Gives the bubble or dew temperature at a pressure. */
    public double temperature(SaturationProperty pressure, double p) {
        Curve curve = curve(pressure);
        if (curve.isEmpty()) {
            return Double.NaN;
        }
        Curve.Stretch whole = curve.stretches().get(0);
        double below = Math.log(curve.at(whole.min()) / p);
        double above = Math.log(curve.at(whole.max()) / p);
        if (Math.abs(below) < 1e-12 || Math.abs(above) < 1e-12) {
            return Math.abs(below) < 1e-12 ? whole.min() : whole.max();
        }
        if (!(below < 0 && above > 0)) {
            return Double.NaN;
        }
        // ln p is nearly straight in 1/T.
        return 1
                / new BrentSolver(1e-14, 1e-18, 1e-14)
                        .solve(200, inverse -> Math.log(curve.at(1 / inverse) / p), 1 / whole.max(), 1 / whole.min());
    }

    public Gap whyNoTemperature(SaturationProperty pressure, double p) {
        Curve curve = curve(pressure);
        Quantity quantity = Vocabulary.get("p");
        return curve.isEmpty()
                ? new Gap(Gap.Kind.NO_PROPERTY, name + " p_sat", Fault.NO_SATURATION_PRESSURE.with(name))
                : new Gap(
                        Gap.Kind.OUTSIDE_PROPERTY_RANGE,
                        name + " p_sat",
                        Fault.PRESSURE_OUT_OF_RANGE.with(
                                name,
                                quantity.format(curve.at(curve.min())),
                                quantity.format(curve.at(curve.max())),
                                quantity.format(p)));
    }

    /** Gives T_crit, p_crit or M. */
    public double constant(String symbol) {
        Constant constant = constants.get(symbol);
        return constant == null || (strict && constant.origin.kind() == Origin.Kind.ESTIMATE)
                ? Double.NaN
                : constant.value;
    }

    public Origin originOf(String symbol) {
        Constant constant = constants.get(symbol);
        return constant == null ? Origin.USER : constant.origin;
    }

    public Gap whyNoConstant(String symbol) {
        return constants.containsKey(symbol)
                ? new Gap(
                        Gap.Kind.ESTIMATE_REFUSED,
                        name + " " + symbol,
                        Fault.ESTIMATED_CONSTANT_REFUSED.with(symbol, name))
                : new Gap(Gap.Kind.NO_PROPERTY, name + " " + symbol, Fault.NO_CONSTANT.with(name, symbol));
    }

    /** Gives the enthalpy of gas with so much superheat, less that of saturated vapour at its pressure. */
    public Answer aboveDewPoint(double superheat, double p) {
        double dew = temperature(SaturationProperty.P_DEW, p);
        if (Double.isNaN(dew)) {
            return Answer.refused(whyNoTemperature(SaturationProperty.P_DEW, p));
        }
        // Within a kelvin of saturation, a flash may not tell the phase.
        return superheat < 1
                ? saturated(SaturationProperty.CP_G, dew).map(cp -> cp * superheat)
                : saturated(SaturationProperty.H_G, dew)
                        .then(vapour ->
                                at(PhaseProperty.ENTHALPY, dew + superheat, p).map(gas -> gas - vapour));
    }

    /** Gives the density of gas with so much superheat. */
    public Answer suctionDensity(double superheat, double p) {
        return ofVapour(superheat, p, (gas, t) -> gas.density(t, p));
    }

    /** Gives the work that takes such gas to a higher pressure at constant entropy. */
    public Answer isentropicWork(double superheat, double p, double discharge) {
        return ofVapour(
                superheat,
                p,
                (gas, t) -> gas.isentropicWork(t, p, discharge, temperature(SaturationProperty.P_DEW, discharge)));
    }

    private Answer ofVapour(double superheat, double p, ToDoubleBiFunction<Vapour, Double> property) {
        double dew = temperature(SaturationProperty.P_DEW, p);
        if (Double.isNaN(dew)) {
            return Answer.refused(whyNoTemperature(SaturationProperty.P_DEW, p));
        }
        double value = singlePhase
                .vapour()
                .map(gas -> property.applyAsDouble(gas, dew + superheat))
                .orElse(Double.NaN);
        return Double.isNaN(value)
                ? Answer.refused(
                        Gap.Kind.OUTSIDE_PROPERTY_RANGE,
                        this,
                        Fault.NO_VAPOUR.with(SinglePhase.state(this, dew + superheat, p)))
                : new Answer(value, origin(SaturationProperty.P_DEW, dew));
    }
}
