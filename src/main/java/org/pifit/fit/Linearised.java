package org.pifit.fit;

import java.util.Arrays;
import org.pifit.formula.RowBlocks;

/**
 * A problem's residuals and their slopes at one point, for each of its rows.
 *
 * @param shortfalls by how much each prediction falls short of its measurement, as a residual
 * @param slopes of the residuals, for each free coefficient. They are taken as if the prediction were right, since a slope
 *     that held the measurement would explain its noise
 */
record Linearised(double[] point, double[] predicted, double[] shortfalls, double[][] slopes) {
    static Linearised of(Problem problem, double[] point) {
        int size = problem.size();
        Linearised at = new Linearised(point, new double[size], new double[size], new double[point.length][size]);
        double[] coefficients = problem.coefficients(point);
        RowBlocks.each(size, problem.predictor()::worker, (worker, from, count) -> {
            double[][] block = worker.run(from, count, coefficients);
            for (int i = 0; i < count; i++) {
                double measured = problem.measured()[from + i];
                double slope = problem.residual().slope(block[0][i], block[0][i]);
                at.predicted[from + i] = block[0][i];
                at.shortfalls[from + i] = -problem.residual().of(block[0][i], measured);
                for (int j = 0; j < point.length; j++) {
                    at.slopes[j][from + i] = slope * block[j + 1][i];
                }
            }
        });
        return at;
    }

    /** Gives the root mean square of the slopes by a coefficient, on some rows. */
    double effect(int coefficient, int[] rows) {
        return Math.sqrt(Arrays.stream(rows)
                .mapToDouble(i -> slopes[coefficient][i] * slopes[coefficient][i])
                .average()
                .orElse(0));
    }
}
