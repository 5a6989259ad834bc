package org.pifit.fit;

import java.util.Arrays;

/**
 * A prior as further residuals: each coefficient's distance from its start, times its stiffness.
 *
 * @param factor the coefficient whose distance is the logarithm of a ratio, or -1
 * @param pivots how far each coefficient's distance counts towards that factor's
 */
record Penalty(double[] stiffness, int factor, double[] pivots) {
    static Penalty none(int coefficients) {
        return of(new double[coefficients]);
    }

    static Penalty of(double[] stiffness) {
        return new Penalty(stiffness, -1, new double[0]);
    }

    boolean isNone() {
        return Arrays.stream(stiffness).allMatch(value -> value == 0);
    }

    /** Gives the slope of a coefficient's further residual. */
    double slope(int j, double[] point) {
        return j == factor ? stiffness[j] / point[j] : stiffness[j];
    }

    IncrementalQr addTo(IncrementalQr rows, double[] start, double[] point) {
        int count = stiffness.length;
        double[][] columns = new double[count + 1][count];
        for (int j = 0; j < count; j++) {
            columns[j][j] = slope(j, point);
            columns[count][j] = stiffness[j] * (j == factor ? Math.log(point[j] / start[j]) : point[j] - start[j]);
        }
        for (int j = 0; j < count && factor >= 0; j++) {
            columns[j][factor] += stiffness[factor] * pivots[j];
            columns[count][factor] += stiffness[factor] * pivots[j] * (point[j] - start[j]);
        }
        rows.absorb(columns, count);
        return rows;
    }
}
