package org.pifit.fit;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.pifit.correlation.Coefficient;

/** One descent by Commons Math's Levenberg-Marquardt, within bounds. It trusts only its own test of a minimum. */
final class LevenbergMarquardt {

    private static final int MOST_ROUNDS = 100;

    /** The step still to go, in standard errors, that is the most to count as a minimum. */
    private static final double ACCEPTED = 1e-3;

    /** Ends a run of the optimiser from inside. */
    private static final class Halt extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Halt() {
            super(null, null, false, false);
        }
    }

    private final Problem problem;
    private final int[] movable;
    private final int logarithmic;
    private final double firstStep;
    private final double rounding;
    private final double freedom;
    private double settled;
    private double accepted = ACCEPTED;
    private double[] best;
    private IncrementalQr atBest;
    private int evaluationsLeft = 3000;

    /**
     * Prepares a descent.
     *
     * @param logarithmic a factor of the whole prediction that moves by its logarithm, or -1. That straightens the
     *     valley of a power law, whose constant must change by decades when an exponent does.
     */
    LevenbergMarquardt(Problem problem, double[] start, int[] movable, int logarithmic, double firstStep) {
        this.problem = problem;
        this.movable = movable;
        this.logarithmic = logarithmic;
        this.firstStep = firstStep;
        this.rounding = problem.roundingLevel();
        this.freedom = Math.max(1, problem.used() - movable.length);
        // The step at which to stop. A long table's standard errors are so small that a larger share gives as many
        // digits.
        this.settled = Math.min(ACCEPTED / 10, 1e-7 * Math.max(1, freedom / 1000));
        this.best = start.clone();
        this.atBest = problem.reduce(best);
    }

    LevenbergMarquardt limitedTo(int evaluations) {
        evaluationsLeft = evaluations;
        return this;
    }

    /** Has it stop as soon as the step still to go is below so many standard errors. */
    LevenbergMarquardt within(double standardErrors) {
        settled = Math.max(settled, standardErrors);
        accepted = Math.max(accepted, standardErrors);
        return this;
    }

    Solution solution() {
        return new Solution(problem, best, moving(), atBest);
    }

    double[] point() {
        return best;
    }

    /** Descends, holding each coefficient that presses against a bound, and tells whether it reached a minimum. */
    boolean run() {
        for (int round = 0; round < MOST_ROUNDS && atBest.isFinite() && evaluationsLeft > 0; round++) {
            int[] moving = moving();
            double before = atBest.cost();
            if (moving.length == 0 || isWithin(settled)) {
                break;
            }
            descend(moving);
            polish();
            if (!(atBest.cost() < before) || (Arrays.equals(moving, moving()) && isWithin(accepted))) {
                break;
            }
        }
        // An exact fit is a minimum even if a coefficient has lost its effect, as the exponent of a zero term has.
        return atBest.isFinite()
                && (Math.sqrt(atBest.cost()) <= rounding
                        || (isWithin(accepted) && atBest.select(moving()).hasFullRank()));
    }

    /** Lists the coefficients that no bound holds. */
    private int[] moving() {
        int last = atBest.size() - 1;
        return Arrays.stream(movable)
                .filter(j -> {
                    double gradient = atBest.product(j, last);
                    Coefficient coefficient = problem.free().get(j);
                    return !(best[j] <= coefficient.min() && gradient >= 0)
                            && !(best[j] >= coefficient.max() && gradient <= 0);
                })
                .toArray();
    }

    /** Bates and Watts's relative offset. */
    boolean isWithin(double standardErrors) {
        IncrementalQr reduced = atBest.select(moving());
        return reduced.offset() <= Math.max(rounding, standardErrors * Math.sqrt(reduced.floor() / freedom));
    }

    private void descend(int[] moving) {
        double[] origin = best;
        IncrementalQr atOrigin = atBest;
        double[] start = Arrays.stream(moving)
                .mapToDouble(j -> j == logarithmic ? 1 : origin[j])
                .toArray();
        try {
            new LevenbergMarquardtOptimizer(firstStep, 1e-15, 1e-15, 1e-15, Double.MIN_NORMAL)
                    .optimize(new LeastSquaresBuilder()
                            .model(u -> {
                                double[] wanted = origin.clone();
                                for (int i = 0; i < moving.length; i++) {
                                    wanted[moving[i]] = moving[i] == logarithmic
                                            ? origin[moving[i]] * Math.exp(u.getEntry(i) - 1)
                                            : u.getEntry(i);
                                }
                                double[] point = clamped(wanted);
                                IncrementalQr qr = Arrays.equals(point, origin) ? atOrigin : evaluate(point);
                                if (qr.isFinite() && qr.cost() < atBest.cost()) {
                                    best = point;
                                    atBest = qr;
                                    if (!Arrays.equals(point, wanted) || isWithin(settled)) {
                                        throw new Halt();
                                    }
                                }
                                return system(qr, point, moving);
                            })
                            .start(start)
                            .target(new double[moving.length + 1])
                            .maxEvaluations(Math.max(1, evaluationsLeft))
                            .maxIterations(Integer.MAX_VALUE)
                            .build());
        } catch (Halt | MathIllegalStateException stopped) {
            // However it stopped, the best point is judged by the same test.
        }
    }

    private IncrementalQr evaluate(double[] point) {
        evaluationsLeft--;
        return problem.reduce(point);
    }

    /** Hands the optimiser p + 1 rows that give the same steps as all n. A point that fails gets a huge cost. */
    private Pair<RealVector, RealMatrix> system(IncrementalQr qr, double[] point, int[] moving) {
        int p = moving.length;
        double[] values = new double[p + 1];
        double[][] jacobian = new double[p + 1][p];
        if (qr.isFinite()) {
            IncrementalQr reduced = qr.select(moving);
            for (int i = 0; i <= p; i++) {
                values[i] = reduced.get(i, p);
                for (int j = 0; j < p; j++) {
                    jacobian[i][j] = reduced.get(i, j) * (moving[j] == logarithmic ? point[moving[j]] : 1);
                }
            }
        } else {
            values[p] = 1e150;
        }
        return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(jacobian, false));
    }

    /** The cost stops falling at half the digits, but Gauss-Newton steps go on shrinking the offset. */
    private void polish() {
        for (int step = 0; step < 20 && !isWithin(settled) && isWithin(1); step++) {
            int[] moving = moving();
            IncrementalQr reduced = atBest.select(moving);
            double[] back = reduced.solve(moving.length);
            double[] point = best.clone();
            for (int i = 0; i < moving.length; i++) {
                point[moving[i]] -= back[i];
            }
            IncrementalQr next = evaluate(clamped(point));
            if (!(next.select(moving).offset() < reduced.offset()
                    && Math.sqrt(next.cost()) <= Math.sqrt(atBest.cost()) + rounding)) {
                return;
            }
            best = clamped(point);
            atBest = next;
        }
    }

    private double[] clamped(double[] point) {
        double[] inside = new double[point.length];
        Arrays.setAll(
                inside,
                j -> Math.max(
                        problem.free().get(j).min(),
                        Math.min(problem.free().get(j).max(), point[j])));
        return inside;
    }
}
