package org.pifit.tube;

import java.util.Map;
import org.pifit.fluid.Fluid;
import org.pifit.fluid.SaturationProperty;

/**
 * A tube that gives heat to the suction line, evenly along a stretch. Vapour may condense again there, and the pressure
 * even rise, so the flow is followed in steps of length, which shrink where the pressure falls fast.
 */
final class CooledTube implements CapillaryTube {
    private static final int STEPS_IN_EXCHANGER = 60;

    /** The greatest share of the pressure that one step may lose. */
    private static final double STEEPEST = 0.01;

    private static final int MOST_HALVINGS = 14;
    private static final int MOST_STEPS = 5000;

    /**
     * Where the tube is cooled, and by how much.
     *
     * @param enthalpy what each kilogram gives up, which is what the suction gas gains
     */
    record Exchanger(double start, double length, double enthalpy) {
        double removedAt(double z) {
            return enthalpy * Math.max(0, Math.min(1, (z - start) / length));
        }
    }

    private final LocalFriction friction;
    private final FlashLine line;
    private final Exchanger exchanger;
    private final double inlet;
    private final double outlet;
    private final double inletEnthalpy;
    private final double perStep;
    private boolean ranOut;

    CooledTube(Fluid fluid, LocalFriction friction, double quality, double outlet, Exchanger exchanger) {
        this.friction = friction;
        this.exchanger = exchanger;
        this.inlet = friction.column("p_in")[0];
        this.outlet = outlet;
        double top = Math.min(inlet, fluid.at(SaturationProperty.P_BUBBLE, friction.column("T_in")[0]));
        double bottom = Math.min(0.5 * top, Math.max(0.5 * outlet, LOWEST_PRESSURE_RATIO * top));
        this.line = new FlashLine(fluid, friction, top, bottom, 1);
        this.perStep = Math.log(bottom / top) / FlashLine.STEPS;
        this.inletEnthalpy = line.liquidEnthalpy[0] + quality * line.latentHeat[0];
    }

    private double at(double[] values, double place) {
        int i = Math.max(0, Math.min(line.last - 1, (int) place));
        return values[i] + (place - i) * (values[i + 1] - values[i]);
    }

    /** Puts a state into the model's inputs, and gives its specific volume. Liquid has the properties of its temperature. */
    private double enter(double pressure, double energy, double squared) {
        double place = Math.log(pressure / line.pressure[0]) / perStep;
        double[] liquid = line.of(SaturationProperty.RHO_L);
        double[] vapour = line.of(SaturationProperty.RHO_G);
        double x = place < 0
                ? 0
                : Math.max(
                        0,
                        FlashLine.quality(
                                energy - at(line.liquidEnthalpy, place),
                                at(line.latentHeat, place),
                                at(liquid, place),
                                at(vapour, place),
                                squared));
        if (x == 0) {
            int i = (int) Math.max(0, Math.min(place, line.last - 1));
            while (i < line.last - 1 && line.liquidEnthalpy[i + 1] > energy) {
                i++;
            }
            place = Math.max(
                    0, i + (energy - line.liquidEnthalpy[i]) / (line.liquidEnthalpy[i + 1] - line.liquidEnthalpy[i]));
        }
        for (Map.Entry<SaturationProperty, double[]> property : line.properties.entrySet()) {
            friction.column(property.getKey().symbol())[0] = at(property.getValue(), place);
        }
        friction.column("x")[0] = x;
        return (1 - x) / at(liquid, place) + x / at(vapour, place);
    }

    /** Finds the pressure at which pressure and momentum flux add up to a total; NaN past the speed of sound. */
    private double balance(double total, double guess, double energy, double squared) {
        double pressure = guess;
        for (int i = 0; i < 30 && pressure > 0; i++) {
            double excess = pressure + squared * enter(pressure, energy, squared) - total;
            if (Math.abs(excess) < 1e-11 * total) {
                return pressure;
            }
            double near = pressure * (1 - 1e-7);
            double slope = (excess - (near + squared * enter(near, energy, squared) - total)) / (pressure - near);
            pressure = slope > 0 ? pressure - excess / slope : Double.NaN;
        }
        return Double.NaN;
    }

    @Override
    public double length(double flux, double[] coefficients) {
        double squared = flux * flux;
        double volume = enter(inlet, inletEnthalpy, 0);
        double energy = inletEnthalpy + squared * volume * volume / 2;
        double gradient = friction.gradient(flux, 1, coefficients)[0];
        double pressure = inlet - friction.entrance() * squared * volume / 2;
        double total = pressure + squared * volume;
        double end = Math.max(outlet, line.pressure[line.last]);
        double finish = exchanger.start + exchanger.length;
        double z = 0;
        double shrunk = 1;
        ranOut = false;
        for (int i = 0; i < MOST_STEPS && pressure > end && shrunk > Math.scalb(1.0, -MOST_HALVINGS); i++) {
            double usual = STEEPEST * pressure / gradient;
            double step = shrunk
                    * (z < finish - 1e-12
                            ? Math.min(
                                    usual,
                                    z < exchanger.start - 1e-12
                                            ? exchanger.start - z
                                            : Math.min(finish - z, exchanger.length / STEPS_IN_EXCHANGER))
                            : usual);
            double left = energy - exchanger.removedAt(z + step);
            // Heun's method: the friction at the step's end comes from a first guess of that end.
            double first = balance(total - step * gradient, pressure, left, squared);
            double loss = step * (gradient + friction.gradient(flux, 1, coefficients)[0]) / 2;
            double next = balance(total - loss, first, left, squared);
            if (!(next > pressure * (1 - 3 * STEEPEST))) {
                shrunk /= 2;
            } else if (next < end) {
                ranOut = end > outlet;
                return z + step * (pressure - end) / (pressure - next);
            } else {
                z += step;
                total -= loss;
                pressure = next;
                gradient = friction.gradient(flux, 1, coefficients)[0];
            }
        }
        return z;
    }

    @Override
    public boolean ranOut() {
        return ranOut;
    }
}
