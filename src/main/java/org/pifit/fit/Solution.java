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
        double[][] inverse = inverse();
        double count = moving.length;
        for (int i = 0; i < moving.length; i++) {
            double stiffness = problem.penalty().slope(moving[i], point);
            count -= stiffness == 0 ? 0 : inverse[i][i] * stiffness * stiffness;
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
