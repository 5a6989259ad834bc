package org.pifit.fit;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The covariance of a solution's coefficients, and for each the degrees of freedom of its variance. A coefficient that
 * did not move has zeros.
 *
 * @param offsets the standard deviation of the clusters' offsets; 0 if none were found
 */
record Covariance(double[][] matrix, double[] freedom, double offsets) {
    /**
     * Works it out.
     *
     * @param variance of a weighted residual
     * @param freedom of that variance
     */
    static Covariance of(Solution solution, double variance, double freedom) {
        int[] moving = solution.moving();
        boolean regular = solution.qr().select(moving).hasFullRank();
        double[][] inverse = regular ? solution.inverse() : new double[0][];
        double[] freedoms = new double[solution.point().length];
        Arrays.fill(freedoms, freedom);
        Covariance independent = new Covariance(
                placed(solution, (a, b) -> regular ? variance * inverse[a][b] : Double.NaN), freedoms, 0);
        Clusters clusters = solution.problem().clusters();
        if (clusters.offsets().isPresent()) {
            // The levels are in the fit already, but few rigs tell their size poorly.
            Arrays.fill(freedoms, Math.min(freedom, Policy.PRIOR_FREEDOM + clusters.count()));
            return independent;
        }
        return regular && moving.length > 0 && solution.problem().clusters().count() > 0
                ? independent.allowingForOffsets(solution, new Array2DRowRealMatrix(inverse, false))
                : independent;
    }

    private static double[][] placed(Solution solution, ToDoubleBiFunction<Integer, Integer> ofMoving) {
        int[] moving = solution.moving();
        double[][] matrix = new double[solution.point().length][solution.point().length];
        for (int a = 0; a < moving.length; a++) {
            for (int b = 0; b < moving.length; b++) {
                matrix[moving[a]][moving[b]] = ofMoving.applyAsDouble(a, b);
            }
        }
        return matrix;
    }

    /**
     * Adds what random offsets of the clusters do to the coefficients. Their variance is the one at which the clusters'
     * mean residuals would be as large as they are (Henderson's method). Few clusters tell it poorly, which
     * Satterthwaite's degrees of freedom allow for.
     */
    private Covariance allowingForOffsets(Solution solution, RealMatrix inverse) {
        int[] moving = solution.moving();
        ClusteredQr rows = solution.problem().byCluster(solution.point());
        RealMatrix byMass = new Array2DRowRealMatrix(moving.length, moving.length);
        RealMatrix bySquaredMass = byMass.copy();
        double mass = 0;
        double meanSquares = 0;
        for (int cluster : rows.occupied()) {
            double own = rows.mass(cluster);
            RealVector mean = new ArrayRealVector(
                    Arrays.stream(moving)
                            .mapToDouble(j -> rows.mean(cluster)[j])
                            .toArray(),
                    false);
            byMass = byMass.add(mean.outerProduct(mean).scalarMultiply(own));
            bySquaredMass = bySquaredMass.add(mean.outerProduct(mean).scalarMultiply(own * own));
            mass += own;
            meanSquares += own * Math.pow(rows.mean(cluster)[solution.point().length], 2);
        }
        RealMatrix absorbed = inverse.multiply(byMass);
        RealMatrix pulled = inverse.multiply(bySquaredMass);
        double betweenFreedom = rows.occupied().length - absorbed.getTrace();
        double noise = rows.within().cost() / (solution.degreesOfFreedom() - betweenFreedom);
        double shown = mass - 2 * pulled.getTrace() + absorbed.multiply(pulled).getTrace();
        double offsets = (meanSquares - noise * betweenFreedom) / Math.max(shown, 0.01 * mass);
        if (!(offsets > 0
                && noise > 0
                && Math.sqrt(meanSquares) > 1e4 * solution.problem().roundingLevel())) {
            return this;
        }
        RealMatrix between = pulled.multiply(inverse).scalarMultiply(offsets);
        double[][] total = placed(solution, (a, b) -> noise * inverse.getEntry(a, b) + between.getEntry(a, b));
        double[] freedoms = freedom.clone();
        for (int a = 0; a < moving.length; a++) {
            // The share of the variance that rests on the clusters' means, whether as offsets or as noise.
            double share = Math.min(
                    1,
                    (between.getEntry(a, a) + noise * absorbed.multiply(inverse).getEntry(a, a))
                            / total[moving[a]][moving[a]]);
            freedoms[moving[a]] =
                    1 / (share * share / Math.max(1, betweenFreedom) + (1 - share) * (1 - share) / freedom[moving[a]]);
        }
        return new Covariance(total, freedoms, Math.sqrt(offsets));
    }
}
