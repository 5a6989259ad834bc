package org.pifit.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pifit.correlation.Uncertainty;

/**
 * A row that stands out, or that steers the fit. It is named, and stays in.
 *
 * @param row its place in the table
 * @param studentised its residual in standard deviations, of a fit without it
 * @param cook Cook's distance
 */
public record Influence(
        int row, double studentised, double leverage, double cook, boolean outlier, boolean influential) {
    private static final int MOST_NAMED = 50;

    /** An outlier is a row that would arise by chance in one data set of twenty (Bonferroni). */
    static List<Influence> of(Solution solution, int[] rows) {
        double freedom = solution.degreesOfFreedom();
        double variance = solution.variance();
        if (freedom < 2
                || Math.sqrt(solution.sumOfSquares())
                        <= 1e4 * solution.problem().roundingLevel()) {
            return List.of();
        }
        int[] moving = solution.moving();
        double[][] inverse = solution.inverse();
        double critical = Uncertainty.student(freedom - 1, 1 - 0.025 / rows.length);
        double coefficients = Math.max(1, solution.effectiveCoefficients());
        Map<Integer, Influence> found = new ConcurrentHashMap<>();
        solution.problem().visit(solution.point(), (i, residual, slopes) -> {
            double leverage = 0;
            for (int a = 0; a < moving.length; a++) {
                for (int b = 0; b < moving.length; b++) {
                    leverage += slopes[moving[a]] * inverse[a][b] * slopes[moving[b]];
                }
            }
            boolean alone = leverage > 1 - 1e-6;
            double z = alone ? 0 : residual / Math.sqrt(variance * (1 - leverage));
            double studentised = z * Math.sqrt((freedom - 1) / Math.max(1e-12, freedom - z * z));
            double cook = alone ? Double.NaN : z * z * leverage / (1 - leverage) / coefficients;
            if (Math.abs(studentised) > critical || alone || cook > Policy.INFLUENTIAL) {
                found.put(
                        i,
                        new Influence(
                                rows[i],
                                studentised,
                                leverage,
                                cook,
                                Math.abs(studentised) > critical,
                                alone || cook > Policy.INFLUENTIAL));
            }
        });
        return found.values().stream()
                .sorted(Comparator.comparing((Influence point) -> !point.influential)
                        .thenComparingDouble(point -> -Math.abs(point.studentised))
                        .thenComparingInt(Influence::row))
                .limit(MOST_NAMED)
                .sorted(Comparator.comparingInt(Influence::row))
                .toList();
    }
}
