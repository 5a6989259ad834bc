package org.pifit.fluid;

import org.pifit.base.Fault;
import org.pifit.base.Gap;

/** What T_sat means for a blend, whose liquid and vapour at one pressure differ in temperature. */
public enum Glide {
    /** Each phase is saturated at T_sat, as when CoolProp is asked at qualities 0 and 1. */
    EACH,
    BUBBLE,
    DEW,
    /** T_sat is halfway between bubble and dew. */
    MEAN;

    /** Finds the pressure at which the blend has this T_sat; for {@link #EACH} it is the bubble pressure. */
    public double pressure(Fluid fluid, double t) {
        double bubble = fluid.at(SaturationProperty.P_BUBBLE, t);
        double dew = fluid.at(SaturationProperty.P_DEW, t);
        if (this != MEAN) {
            return this == DEW ? dew : bubble;
        }
        double p = Math.sqrt(bubble * dew);
        double glide =
                fluid.temperature(SaturationProperty.P_DEW, p) - fluid.temperature(SaturationProperty.P_BUBBLE, p);
        // The glide changes so slowly with pressure that each pass gains two digits.
        for (int pass = 0; pass < 8; pass++) {
            p = fluid.at(SaturationProperty.P_BUBBLE, t - glide / 2);
            glide = fluid.temperature(SaturationProperty.P_DEW, p) - (t - glide / 2);
        }
        return p;
    }

    public Gap whyNoPressure(Fluid fluid, double t) {
        return Double.isNaN(fluid.at(SaturationProperty.P_BUBBLE, t))
                ? fluid.whyNot(SaturationProperty.P_BUBBLE, t)
                : new Gap(
                        Gap.Kind.OUTSIDE_PROPERTY_RANGE,
                        fluid.name() + " glide",
                        Fault.GLIDE_BEYOND_TABLE.with(fluid.name()));
    }
}
