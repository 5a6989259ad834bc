package org.pifit.fit;

/**
 * A minimum of a problem.
 *
 * @param moving the coefficients that were neither held nor stopped by a bound
 * @param qr at the minimum, of all the free coefficients
 */
record Solution(Problem problem, double[] point, int[] moving, IncrementalQr qr) {
    /** Gives the inverse of J'J, penalty included, for the coefficients that moved. */
    double[][] inverse() {
        return qr.select(moving).inverse();
    }

    boolean isPenalised() {
        return !problem.penalty().isNone();
    }

    /** Gives the sum of squares of the data's residuals, without the penalty.  */
    double sumOfSquares() {
        return (isPenalised() ? problem.plain().reduce(point) : qr).cost();
    }

    /** Counts the coefficients that the data paid for. A penalised one counts only in part. */
    double effectiveCoefficients() {
        if (!isPenalised()) {
            return moving.length;
        }
        double[][] inverse = inverse();
        double[][] slopes = problem.penalty().slopes(point);
        double count = moving.length;
        for (int a = 0; a < moving.length; a++) {
            for (int b = 0; b < moving.length; b++) {
                for (int row = 0; row < point.length; row++) {
                    count -= slopes[moving[a]][row] * inverse[a][b] * slopes[moving[b]][row];
                }
            }
        }
        return count;
    }

    double degreesOfFreedom() {
        return problem.used() - effectiveCoefficients();
    }

    double variance() {
        return degreesOfFreedom() < 0.5 ? Double.NaN : sumOfSquares() / degreesOfFreedom();
    }
}
