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

    /** Gives the further residuals' slopes, with a column for each coefficient. */
    double[][] slopes(double[] point) {
        double[][] columns = new double[point.length][point.length];
        for (int j = 0; j < point.length; j++) {
            columns[j][j] = j == factor ? stiffness[j] / point[j] : stiffness[j];
            if (factor >= 0) {
                columns[j][factor] += stiffness[factor] * pivots[j];
            }
        }
        return columns;
    }

    IncrementalQr addTo(IncrementalQr rows, double[] start, double[] point) {
        int count = point.length;
        double[][] columns = Arrays.copyOf(slopes(point), count + 1);
        columns[count] = new double[count];
        for (int j = 0; j < count; j++) {
            columns[count][j] += stiffness[j] * (j == factor ? Math.log(point[j] / start[j]) : point[j] - start[j]);
            if (factor >= 0) {
                columns[count][factor] += stiffness[factor] * pivots[j] * (point[j] - start[j]);
            }
        }
        rows.absorb(columns, count);
        return rows;
    }
}
