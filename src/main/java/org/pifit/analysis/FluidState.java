package org.pifit.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pifit.base.Fault;
import org.pifit.base.Gap;
import org.pifit.data.Dataset;
import org.pifit.derive.Conditions;
import org.pifit.derive.QuantityColumn;
import org.pifit.fluid.Fluid;
import org.pifit.fluid.Origin;
import org.pifit.fluid.PropertySource;
import org.pifit.fluid.SaturationProperty;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/**
 * The properties of one fluid at one state.
 *
 * @param saturated false for a single phase, and for a gas-liquid pair at its temperature and pressure
 * @param gaps the properties that the fluid lacks there
 */
public record FluidState(String fluid, boolean saturated, List<Property> properties, List<Gap> gaps) {
    private static final List<String> SATURATED = List.of(
            "T_sat p_sat T_bubble T_dew p_bubble p_dew rho_l rho_g mu_l mu_g k_l k_g cp_l cp_g sigma h_fg p_crit T_crit M"
                    .split(" ", -1));
    private static final List<String> SINGLE_PHASE = List.of("T", "p", "rho", "mu", "k", "cp", "p_crit", "T_crit", "M");
    private static final Origin OF_THE_STATE = new Origin(Origin.Kind.USER, "the given state", 0);

    /** A value in SI. */
    public record Property(Quantity quantity, double value, Origin origin) {}

    /** Looks up the state of a matrix with one row. */
    public static FluidState of(TestMatrix tests) {
        Conditions state = tests.conditions(false);
        Dataset given = state.data();
        boolean single = given.has("T")
                && (given.has("p") || state.isSinglePhase())
                && !given.has("T_sat")
                && !given.has("p_sat");
        Fluid fluid = state.fluid(0);
        String name = fluid == null ? given.text(Vocabulary.FLUID, 0) : fluid.name();
        if (!state.has("rho_l")) {
            throw (fluid == null ? Fault.BRINE_WITHOUT_STATE : Fault.FLUID_WITHOUT_STATE).of(name);
        }
        List<Property> properties = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        for (String symbol : single && fluid != null ? SINGLE_PHASE : SATURATED) {
            if (!state.has(symbol) || (fluid == null && symbol.matches("[Tp]_.*"))) {
                continue;
            }
            QuantityColumn column = state.get(symbol);
            if (!Double.isNaN(column.si()[0])) {
                properties.add(new Property(
                        Vocabulary.get(symbol),
                        column.si()[0],
                        given.has(symbol) ? Origin.USER : origin(symbol, column)));
                continue;
            }
            Gap gap = column.why().apply(0);
            if (fluid != null && !fluid.has(SaturationProperty.RHO_L) && symbol.matches("._crit|M")) {
                continue;
            }
            // Without a density there is no state to show.
            if (symbol.equals("rho") || symbol.equals("rho_l") || gap.kind() == Gap.Kind.ESTIMATE_REFUSED) {
                throw gap.refusal();
            }
            gaps.add(gap);
        }
        return new FluidState(name, !single, properties, gaps);
    }

    private static Origin origin(String symbol, QuantityColumn column) {
        return column.sources().stream()
                .min(Comparator.comparing(source -> !source.property().equals(symbol)))
                .map(PropertySource::origin)
                .orElse(OF_THE_STATE);
    }
}
