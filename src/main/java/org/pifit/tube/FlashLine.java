package org.pifit.tube;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pifit.fluid.Fluid;
import org.pifit.fluid.SaturationProperty;

/** A fluid's saturation states from one pressure down to another, as far as it has them. */
final class FlashLine {
    static final int STEPS = 160;

    private static final List<SaturationProperty> LOCAL = List.of(
            SaturationProperty.RHO_L,
            SaturationProperty.RHO_G,
            SaturationProperty.MU_L,
            SaturationProperty.MU_G,
            SaturationProperty.SIGMA);

    final double[] pressure = new double[STEPS + 1];
    final double[] liquidEnthalpy = new double[STEPS + 1];
    final double[] latentHeat = new double[STEPS + 1];
    final Map<SaturationProperty, double[]> properties = new EnumMap<>(SaturationProperty.class);
    final int last;

    /**
     * Looks the states up.
     *
     * @param inlet the model's inputs, still at the inlet's values
     * @param crowding above 1, the steps crowd at the top
     */
    FlashLine(Fluid fluid, LocalFriction inlet, double top, double bottom, double crowding) {
        List<SaturationProperty> local =
                LOCAL.stream().filter(line -> inlet.has(line.symbol())).toList();
        // A property that the user gives at the inlet scales the fluid's whole curve.
        double[] scales = local.stream()
                .mapToDouble(line -> inlet.column(line.symbol())[0] / fluid.at(line, inlet.column("T_in")[0]))
                .toArray();
        local.forEach(line -> properties.put(line, new double[STEPS + 1]));
        int reached = 0;
        for (int i = 0; i <= STEPS; i++) {
            pressure[i] = top * Math.pow(bottom / top, Math.pow((double) i / STEPS, crowding));
            double bubble = fluid.temperature(SaturationProperty.P_BUBBLE, pressure[i]);
            double dew = fluid.temperature(SaturationProperty.P_DEW, pressure[i]);
            liquidEnthalpy[i] = fluid.at(SaturationProperty.H_L, bubble);
            latentHeat[i] = fluid.at(SaturationProperty.H_G, dew) - liquidEnthalpy[i];
            double sum = latentHeat[i];
            for (int k = 0; k < scales.length; k++) {
                SaturationProperty line = local.get(k);
                of(line)[i] = scales[k] * fluid.at(line, line.isVapour() ? dew : bubble);
                sum += of(line)[i];
            }
            if (Double.isNaN(sum)) {
                break;
            }
            reached = i;
        }
        this.last = reached;
    }

    double[] of(SaturationProperty line) {
        return Objects.requireNonNull(properties.get(line));
    }

    /** Gives the quality at which enthalpy and kinetic energy add up to a total; it is negative for subcooled liquid. */
    static double quality(double aboveLiquid, double latentHeat, double liquid, double vapour, double squaredFlux) {
        double gap = 1 / vapour - 1 / liquid;
        double b = latentHeat + squaredFlux * gap / liquid;
        double c = aboveLiquid - squaredFlux / (2 * liquid * liquid);
        return c < 0 ? c / b : Math.min(1, 2 * c / (b + Math.sqrt(b * b + 2 * squaredFlux * gap * gap * c)));
    }
}
