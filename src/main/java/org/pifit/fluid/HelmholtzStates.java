package org.pifit.fluid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Fault;
import org.pifit.base.Gap;
import org.pifit.base.InputException;

/** Single-phase states from a fluid's equation of state, with the corrections that its saturated values have. */
final class HelmholtzStates implements SinglePhase {
    private final SaturationTable table;
    private final PropertySet set;
    private final Map<String, CoolPropState> states = new HashMap<>();
    private @Nullable Origin coolProp;
    private final List<Optional<Vapour>> vapour = new ArrayList<>();
    private boolean libraryMissing;

    HelmholtzStates(SaturationTable table, PropertySet set) {
        this.table = table;
        this.set = set;
    }

    @Override
    public Answer at(Fluid fluid, PhaseProperty property, double t, double p) {
        if (Double.isNaN(p)) {
            return Answer.refused(Gap.Kind.EMPTY, fluid, Fault.NEEDS_PRESSURE.with(property.symbol(), fluid.name()));
        }
        Phase phase = Phase.of(fluid, t, p);
        if (phase == Phase.NEITHER || !(p > 0)) {
            return Answer.refused(
                    Gap.Kind.WRONG_PHASE, fluid, Fault.NOT_ONE_PHASE.with(SinglePhase.state(fluid, t, p)));
        }
        double shipped = phase == Phase.LIQUID
                        && set != PropertySet.COOLPROP
                        && fluid.name().equals("Water")
                ? Liquids.water(property, t, p)
                : Double.NaN;
        if (phase == Phase.GAS
                && set != PropertySet.COOLPROP
                && !property.saturated(true).isTransport()
                && !hasLibrary()) {
            shipped = vapour().map(gas -> property == PhaseProperty.RHO
                            ? gas.density(t, p)
                            : property == PhaseProperty.CP ? gas.specificHeat(t, p) : gas.enthalpy(t, p))
                    .orElse(Double.NaN);
        }
        return Double.isNaN(shipped)
                ? fromLibrary(fluid, property, t, p, phase)
                : new Answer(shipped, Fluid.coolProp(table));
    }

    private synchronized Answer fromLibrary(Fluid fluid, PhaseProperty property, double t, double p, Phase phase) {
        boolean liquid = phase == Phase.LIQUID;
        // Above the table's end the fluid may be dense or dilute, and CoolProp must find out which.
        String imposed = liquid ? "phase_liquid" : t > fluid.warmest(SaturationProperty.P_DEW) ? "" : "phase_gas";
        CoolPropState handle =
                states.computeIfAbsent(imposed, any -> table.recipe().open());
        if (!imposed.isEmpty()) {
            handle.impose(imposed);
        }
        if (t > handle.output("T_max") || p > handle.output("P_max") || !handle.update("PT_INPUTS", p, t)) {
            return Answer.refused(
                    Gap.Kind.OUTSIDE_PROPERTY_RANGE,
                    fluid,
                    Fault.OUTSIDE_COOLPROP.with(SinglePhase.state(fluid, t, p)));
        }
        SaturationProperty line = property.saturated(!liquid);
        boolean mixed = line.isTransport() && table.recipe().needsMixingRules();
        double own = mixed && phase != Phase.GAS ? Double.NaN : handle.output(property.coolPropKey());
        boolean served = line.isTransport() ? own > 0 : !Double.isNaN(own);
        if (line.isTransport() && (set == PropertySet.TABLES || !served)) {
            Optional<Answer> corrected = liquid
                    ? liquid(fluid, line, t, served ? own : Double.NaN)
                    : set == PropertySet.UNCORRECTED
                            ? Optional.empty()
                            : ReferenceFits.gas(table, line, t, handle.output("Dmass"));
            if (corrected.isPresent()) {
                return corrected.get();
            }
        }
        if (!served) {
            return Answer.refused(
                    Gap.Kind.NO_PROPERTY,
                    fluid,
                    Fault.NOT_IN_COOLPROP.with(property.symbol(), SinglePhase.state(fluid, t, p)));
        }
        coolProp = coolProp == null ? Fluid.coolProp(table, CoolPropApi.global("version")) : coolProp;
        return new Answer(
                own,
                mixed
                        ? new Origin(
                                Origin.Kind.MIXING_RULE,
                                "CoolProp's mixing rule for a gas",
                                MixingRules.ERRORS.getOrDefault(line, 0.0))
                        : coolProp);
    }

    /** Starts from the saturated liquid. Where CoolProp has a model, that adds the effect of the pressure. */
    private Optional<Answer> liquid(Fluid fluid, SaturationProperty line, double t, double own) {
        Origin origin = fluid.origin(line, t);
        double saturated = fluid.at(line, t);
        if (Double.isNaN(own)) {
            return saturated > 0
                    ? Optional.of(new Answer(
                            saturated,
                            new Origin(origin.kind(), origin.method() + ", for the saturated liquid", origin.error())))
                    : Optional.empty();
        }
        double corrected = own * saturated / Fluid.tabulated(table, line).at(t);
        return origin.kind() == Origin.Kind.REFERENCE && corrected > 0
                ? Optional.of(new Answer(corrected, origin))
                : Optional.empty();
    }

    private synchronized boolean hasLibrary() {
        try {
            if (!libraryMissing) {
                CoolPropApi.load();
            }
        } catch (InputException missing) {
            libraryMissing = true;
        }
        return !libraryMissing;
    }

    @Override
    public synchronized Optional<Vapour> vapour() {
        if (vapour.isEmpty()) {
            vapour.add(Vapour.of(table));
        }
        return vapour.get(0);
    }
}
