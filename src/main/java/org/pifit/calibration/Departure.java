package org.pifit.calibration;

import org.pifit.calibration.Layout.Site;

/**
 * How the measurements depart from an equation, as logarithms of ratios.
 *
 * @param fluids each one's level
 * @param common the weights of the common miss's kernels
 * @param rigs those of each rig's miss
 */
public record Departure(double[] fluids, double[] sources, double[] common, double[][] rigs) {
    public double ofFluid(int fluid) {
        return fluid == Layout.UNKNOWN ? 0 : fluids[fluid];
    }

    public double ofSource(int source) {
        return source == Layout.UNKNOWN ? 0 : sources[source];
    }

    public double levels(Site site) {
        return ofFluid(site.fluid()) + ofSource(site.source());
    }

    /** Gives the sum of both misses, which fades to 0 away from the data. */
    public double miss(Site site) {
        return Cholesky.dot(common, site.common())
                + (site.rig() == Layout.UNKNOWN ? 0 : Cholesky.dot(rigs[site.rig()], site.own()));
    }

    public Departure withLevels(double[] ofFluids, double[] ofSources) {
        return new Departure(ofFluids, ofSources, common, rigs);
    }
}
