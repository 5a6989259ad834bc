package org.pifit.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** How much a large residual counts. The robust losses have 95 % efficiency on normal errors. */
public enum Loss {
    SQUARED,
    HUBER,
    CAUCHY;

    private static final double HUBER_KNEE = 1.345;
    private static final double CAUCHY_KNEE = 2.385;

    /** Gives the weight of a squared residual of so many robust standard deviations. */
    double weight(double z) {
        return switch (this) {
            case SQUARED -> 1;
            case HUBER -> Math.min(1, HUBER_KNEE / Math.abs(z));
            case CAUCHY -> 1 / (1 + z * z / (CAUCHY_KNEE * CAUCHY_KNEE));
        };
    }

    private double curvature(double z) {
        double w = weight(z);
        return this == CAUCHY ? w * (2 * w - 1) : w == 1 ? 1 : 0;
    }

    private static double scale(Problem problem, double[] residuals) {
        double[] sizes = IntStream.range(0, residuals.length)
                .filter(row -> problem.weights()[row] > 0)
                .mapToDouble(row -> Math.abs(residuals[row]))
                .toArray();
        return Math.max(new Median().evaluate(sizes) / 0.6745, problem.roundingLevel());
    }

    private double[] damping(double[] residuals, double scale) {
        return Arrays.stream(residuals)
                .map(residual -> Math.sqrt(weight(residual / scale)))
                .toArray();
    }

    /** Gives the factor that the loss puts on each row's weight at a solution. */
    double[] damping(Solution solution) {
        Problem problem = solution.problem();
        if (this == SQUARED) {
            return damping(new double[problem.size()], 1);
        }
        double[] residuals = problem.residuals(solution.point());
        return damping(residuals, scale(problem, residuals));
    }

    /** Reweights and solves again until the coefficients settle. The solution keeps the problem's own weights. */
    Optional<Solution> refine(Solution first, int[] movable, int factor) {
        Problem problem = first.problem();
        Solution current = first;
        for (int pass = 0; this != SQUARED; pass++) {
            double[] residuals = problem.residuals(current.point());
            double scale = scale(problem, residuals);
            double[] weights = damping(residuals, scale);
            Arrays.setAll(weights, row -> weights[row] * problem.weights()[row]);
            Optional<Solution> next = Minimiser.solve(problem.weighted(weights), current.point(), movable, factor);
            if (next.isEmpty() || pass == 500) {
                return Optional.empty();
            }
            current = next.get();
            double[] after = problem.residuals(current.point());
            if (IntStream.range(0, after.length)
                    .allMatch(row -> Math.abs(after[row] - residuals[row]) <= 1e-5 * scale + problem.roundingLevel())) {
                return Optional.of(
                        new Solution(problem, current.point(), current.moving(), problem.reduce(current.point())));
            }
        }
        return Optional.of(first);
    }

    /** Gives what stands for the residuals' variance in the covariance: Huber's asymptotic form. */
    double variance(Solution solution) {
        if (this == SQUARED) {
            return solution.variance();
        }
        Problem problem = solution.problem();
        double[] residuals = problem.residuals(solution.point());
        double scale = scale(problem, residuals);
        int used = problem.used();
        double squares = 0;
        double curvature = 0;
        for (int row = 0; row < residuals.length; row++) {
            squares += problem.clusters().worth(row) * Math.pow(residuals[row] * weight(residuals[row] / scale), 2);
            curvature += problem.weights()[row] > 0
                    ? problem.clusters().worth(row) * curvature(residuals[row] / scale) / used
                    : 0;
        }
        return solution.degreesOfFreedom() < 0.5
                ? Double.NaN
                : squares / solution.degreesOfFreedom() / (curvature * curvature);
    }
}
