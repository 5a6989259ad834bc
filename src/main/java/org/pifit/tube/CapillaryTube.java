package org.pifit.tube;

/** One tube with its inlet state, as the length that passes a mass flux. */
interface CapillaryTube {
    /** No tube is followed below this share of the pressure at which it flashes. */
    double LOWEST_PRESSURE_RATIO = 0.02;

    /** At choking a further fall in pressure adds no length. */
    double length(double flux, double[] coefficients);

    /** Tells whether the last length ended for want of properties, and not at choking or at the outlet's pressure. */
    boolean ranOut();
}
