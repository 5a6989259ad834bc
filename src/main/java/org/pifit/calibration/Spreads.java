package org.pifit.calibration;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The model's seven standard deviations. With logarithmic residuals they are shares of the prediction.
 *
 * @param overall of the factor on the whole equation
 * @param coefficients of each other coefficient, in its own unit
 * @param common of the miss that all rigs share
 * @param rig of the miss of one fluid in one source's apparatus
 */
public record Spreads(
        double overall, double coefficients, double fluid, double source, double common, double rig, double noise) {
    public static final List<String> NAMES =
            List.of("overall", "coefficients", "fluid", "source", "common_miss", "rig_miss", "noise");

    public static Spreads of(double[] values) {
        return new Spreads(values[0], values[1], values[2], values[3], values[4], values[5], values[6]);
    }

    public double[] toArray() {
        return new double[] {overall, coefficients, fluid, source, common, rig, noise};
    }

    public Map<String, Double> byName() {
        Map<String, Double> named = new LinkedHashMap<>();
        for (double spread : toArray()) {
            named.put(NAMES.get(named.size()), spread);
        }
        return named;
    }

    double[] logarithms() {
        return Arrays.stream(toArray()).map(Math::log).toArray();
    }

    /** Gives the variance of all but the coefficients and the noise. */
    double ofLevelsAndMisses() {
        return overall * overall + fluid * fluid + source * source + common * common + rig * rig;
    }
}
