package org.pifit.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.pifit.base.Progress;
import org.pifit.correlation.Coefficient;

/** Finds a minimum, trying more cautious descents where a bold one fails. */
final class Minimiser {
    private Minimiser() {}

    /**
     * A formula with max or if can have its minimum in a kink, where the slopes do not vanish. Where a prior keeps the
     * problem well posed, a descent that stalls with less than a standard error to go has found that.
     */
    static Optional<Solution> solve(Problem problem, double[] start, int[] movable, int factor) {
        return solve(problem, start, movable, factor, 0);
    }

    /** Like the other, but stops within so many standard errors of the minimum. */
    static Optional<Solution> solve(Problem problem, double[] start, int[] movable, int factor, double tolerance) {
        List<Solution> stalled = new ArrayList<>();
        for (double firstStep : new double[] {100, 0.1, 0.003}) {
            for (int logarithmic : factor < 0 ? new int[] {-1} : new int[] {factor, -1}) {
                LevenbergMarquardt descent =
                        new LevenbergMarquardt(problem, start, movable, logarithmic, firstStep).within(tolerance);
                if (descent.run()) {
                    return Optional.of(descent.solution());
                }
                if (descent.solution().isPenalised() && descent.solution().qr().isFinite() && descent.isWithin(1)) {
                    stalled.add(descent.solution());
                }
            }
        }
        return stalled.stream()
                .min(Comparator.comparingDouble(solution -> solution.qr().cost()));
    }

    /** Gives the lowest minimum from the given start and from random ones: within the bounds, or a decade around. */
    static Optional<Solution> multiStart(
            Problem problem, Identifiability identifiability, int starts, long seed, Progress progress) {
        SplittableRandom random = new SplittableRandom(seed);
        Optional<Solution> best = Optional.empty();
        for (int attempt = 0; attempt < starts; attempt++) {
            double[] start = problem.start();
            for (int j : attempt == 0 ? new int[0] : identifiability.movable()) {
                Coefficient coefficient = problem.free().get(j);
                double spread = start[j] == 0
                        ? random.nextDouble(-1, 1)
                        : start[j] * Math.pow(10, random.nextDouble(-1, 1) * attempt / (starts - 1));
                start[j] = Double.isFinite(coefficient.max() - coefficient.min())
                        ? random.nextDouble(coefficient.min(), coefficient.max())
                        : Math.max(coefficient.min(), Math.min(coefficient.max(), spread));
            }
            Optional<Solution> found = solve(problem, start, identifiability.movable(), identifiability.factor());
            if (found.isPresent()
                    && (best.isEmpty()
                            || found.get().qr().cost() < best.get().qr().cost() * (1 - 1e-9))) {
                best = found;
            }
            if (starts > 1) {
                progress.at("starts", attempt + 1, starts);
            }
        }
        return best;
    }
}
