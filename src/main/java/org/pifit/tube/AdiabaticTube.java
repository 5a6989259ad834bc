package org.pifit.tube;

import org.pifit.fluid.Fluid;
import org.pifit.fluid.SaturationProperty;

/** The liquid loses pressure until it flashes. From there, enthalpy plus kinetic energy stay constant. */
final class AdiabaticTube implements CapillaryTube {
    private final LocalFriction friction;
    private final FlashLine line;
    private final double inlet;
    private final double inletQuality;
    private final double outlet;
    private final double[] volume = new double[FlashLine.STEPS + 1];
    private boolean ranOut;

    AdiabaticTube(FlashLine line, LocalFriction friction, double quality, double outlet) {
        this.friction = friction;
        this.inlet = friction.column("p_in")[0];
        this.inletQuality = quality;
        this.outlet = outlet;
        this.line = line;
        line.properties.forEach((property, values) ->
                System.arraycopy(values, 0, friction.column(property.symbol()), 0, values.length));
    }

    /** Looks up the states from the flash point on. They do not depend on the flow or on the coefficients. */
    static FlashLine line(Fluid fluid, LocalFriction inlet, double outlet) {
        double flash =
                Math.min(inlet.column("p_in")[0], fluid.at(SaturationProperty.P_BUBBLE, inlet.column("T_in")[0]));
        // The quality's effect is steepest at the flash point.
        return new FlashLine(
                fluid, inlet, flash, Math.min(flash, Math.max(outlet, LOWEST_PRESSURE_RATIO * flash)), 1.7);
    }

    @Override
    public double length(double flux, double[] coefficients) {
        double[] x = friction.column("x");
        double[] liquid = line.of(SaturationProperty.RHO_L);
        double[] vapour = line.of(SaturationProperty.RHO_G);
        double[] pressure = line.pressure;
        double squared = flux * flux;
        double inletVolume = (1 - inletQuality) / liquid[0] + inletQuality / vapour[0];
        double energy =
                line.liquidEnthalpy[0] + inletQuality * line.latentHeat[0] + squared * inletVolume * inletVolume / 2;
        int states = 0;
        boolean choked = false;
        while (states <= line.last && !choked) {
            int i = states++;
            x[i] = i == 0
                    ? inletQuality
                    : Math.max(
                            0,
                            FlashLine.quality(
                                    energy - line.liquidEnthalpy[i],
                                    line.latentHeat[i],
                                    liquid[i],
                                    vapour[i],
                                    squared));
            volume[i] = (1 - x[i]) / liquid[i] + x[i] / vapour[i];
            choked = i > 0 && pressure[i - 1] - pressure[i] <= squared * (volume[i] - volume[i - 1]);
        }
        double[] gradient = friction.gradient(flux, states, coefficients);
        double length =
                (inlet - Math.max(pressure[0], outlet) - friction.entrance() * squared * inletVolume / 2) / gradient[0];
        ranOut = pressure[line.last] > outlet * (1 + 1e-9);
        for (int i = 1; i < states; i++) {
            double step = (pressure[i - 1] - pressure[i] - squared * (volume[i] - volume[i - 1]))
                    * (1 / gradient[i - 1] + 1 / gradient[i])
                    / 2;
            if (step <= 0) {
                ranOut = false;
                break;
            }
            length += step;
        }
        return length;
    }

    @Override
    public boolean ranOut() {
        return ranOut;
    }
}
