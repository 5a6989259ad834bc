package org.pifit.capillary;

import org.pifit.base.Fault;
import org.pifit.derive.Conditions;
import org.pifit.fluid.Fluid;
import org.pifit.fluid.SaturationProperty;
import org.pifit.units.Vocabulary;

/** The heat that a kilogram takes up from the tube's inlet to the suction gas. An exchanger between the two only moves heat within that balance. */
final class RefrigeratingEffect {
    private RefrigeratingEffect() {}

    static double of(Conditions state) {
        Fluid fluid = state.fluid(0);
        if (fluid == null || !state.has("T_in") || !state.has("p_out")) {
            throw Fault.DUTY_WITHOUT_STATE.of();
        }
        double inlet = state.value("T_in");
        double evaporating = fluid.temperature(SaturationProperty.P_DEW, state.value("p_out"));
        double flashed = state.data().has("x_in") ? state.value("x_in") * state.value("h_fg") : 0;
        double effect = fluid.at(SaturationProperty.H_G, evaporating)
                - fluid.at(SaturationProperty.H_L, inlet)
                - flashed
                + (state.has("dh_suction") ? state.value("dh_suction") : 0);
        if (evaporating >= inlet) {
            throw Fault.NO_FLASHING.of(Vocabulary.get("T").format(inlet));
        }
        if (!(effect > 0)) {
            throw Fault.NO_COOLING.of(fluid.name());
        }
        return effect;
    }
}
