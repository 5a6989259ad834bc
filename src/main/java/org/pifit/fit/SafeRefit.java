package org.pifit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Least squares with a normal prior about the starting coefficients.
 * The data cannot see outside themselves, so they may widen the prior beyond the usual only where that clearly pays, and
 * never beyond the widest. docs/fitting.md has the reasoning and the simulations.
 */
final class SafeRefit {
    private static final double[] NARROWER = {0.05, 0.025, 0.0125};
    private static final double[] WIDER = {0.2, 0.4};
    /** Gains in the deviance for each row, which are those of a squared error smaller by a quarter and by 3 %. */
    private static final double CLEAR_GAIN = -Math.log(0.75);

    private static final double SMALL_GAIN = -Math.log(0.97);
    private static final int MOST_ROUNDS = 6;

    /** How many standard errors from its minimum a round may stop. The last goes on to the end. */
    private static final double ROUND = 1e-3;

    /** The same for a refit that only validates, and how near its last round gets. */
    private static final double GUIDED_ROUND = 0.2;

    private static final double GUIDED_END = 0.03;
    /** A fit that the data determine needs a tenth of this. */
    private static final int PLAIN_EVALUATIONS = 100;
    /** A standard error from the data alone below this share of the usual prior's makes the prior pointless. */
    private static final double WELL_DETERMINED = 0.2;
    /** A prior this wide says nothing, and still keeps confounded coefficients finite. */
    private static final double NO_PRIOR = 1e4;

    /**
     * A result and its prior's width, which is infinite if the data needed none.
     *
     * @param path where each descent ended: first that of the constant alone, and then those of the rounds
     */
    record Outcome(Solution solution, double width, Optional<Solution> level, List<double[]> path) {}

    private record Tuning(double noise, double width) {
        boolean isNear(Tuning other) {
            return width == other.width && Math.abs(noise / other.noise - 1) < 0.1;
        }
    }

    /**
     * What the data say of the coefficients with no prior, on the linearised model.
     *
     * @param stderr each one's standard error
     * @param shift how far each would move from where it is
     */
    record DataAlone(double[] stderr, double[] shift) {}

    private final Prior prior;
    private final int factor;
    private final int constant;
    private final int[] all;

    SafeRefit(Identifiability identifiability, Prior prior, IntPredicate isExponent) {
        this.factor = identifiability.factor();
        this.prior = prior;
        this.all = IntStream.range(0, prior.units().length).toArray();
        this.constant = factor >= 0
                ? factor
                : Arrays.stream(identifiability.movable())
                        .filter(isExponent.negate())
                        .findFirst()
                        .orElse(identifiability.movable()[0]);
    }

    Prior prior() {
        return prior;
    }

    /** Gives the coefficient that sets the level: the overall factor, or else the first that is no exponent. */
    int constant() {
        return constant;
    }

    /**
     * What is known before a refit that only serves to validate another.
     *
     * @param path where each of its descents is likely to end; empty if the refit is wanted for itself
     * @param levelOnly whether nothing but the constant is wanted
     */
    record Guide(List<double[]> path, boolean levelOnly) {
        static final Guide NONE = new Guide(List.of(), false);

        /** Gives the end of a descent, or else of the last. */
        double[] at(int descent) {
            return path.get(Math.min(descent, path.size() - 1));
        }
    }

    /** Makes a refit's descents in turn. With a guide, each may start where its like ended. */
    private final class Descents {
        private final Guide guide;
        private final List<double[]> path = new ArrayList<>();

        Descents(Guide guide) {
            this.guide = guide;
        }

        Optional<Solution> next(Problem problem, double[] from, int[] movable) {
            double[] start = from;
            if (!guide.path.isEmpty()) {
                double[] like = guide.at(path.size());
                start = path.size() < 2
                                || problem.reduce(like).cost()
                                        < problem.reduce(from).cost()
                        ? like
                        : from;
            }
            Optional<Solution> found =
                    Minimiser.solve(problem, start, movable, factor, guide.path.isEmpty() ? ROUND : GUIDED_ROUND);
            if (found.isEmpty() && !Arrays.equals(start, from)) {
                found = Minimiser.solve(problem, from, movable, factor, GUIDED_END);
            }
            path.add(found.map(Solution::point).orElse(from));
            return found;
        }

        /** Goes the rest of the way. */
        Solution finish(Solution rough, int[] movable) {
            return Minimiser.solve(
                            rough.problem(), rough.point(), movable, factor, guide.path.isEmpty() ? 0 : GUIDED_END)
                    .orElse(rough);
        }
    }

    /** Where plain least squares gets to. On collinear data its constant can leave the range of a double first. */
    record Plain(Solution solution, boolean converged) {}

    static Plain plain(Problem problem) {
        Identifiability identifiability = Identifiability.of(problem);
        LevenbergMarquardt descent = new LevenbergMarquardt(
                        problem, problem.start(), identifiability.movable(), identifiability.factor(), 100)
                .limitedTo(PLAIN_EVALUATIONS);
        boolean converged = descent.run();
        return new Plain(descent.solution(), converged);
    }

    /** Tunes the prior on the linearised model, solves, and repeats that until it settles. */
    Optional<Outcome> fit(Problem given, Guide guide) {
        Descents descents = new Descents(guide);
        Problem problem = given;
        Optional<Solution> level = descents.next(
                        given.withOffsetsAt(given.start()), given.start(), new int[] {constant})
                .map(rough -> descents.finish(rough, new int[] {constant}));
        if (guide.levelOnly) {
            return level.map(found -> new Outcome(found, Double.NaN, level, descents.path));
        }
        double[] point = level.filter(any -> factor >= 0).map(Solution::point).orElse(problem.start());
        // With too few rows to tell noise from a wrong exponent, all that the constant leaves counts as noise.
        double roughNoise = Math.sqrt(level.map(Solution::variance)
                .filter(Double::isFinite)
                .orElseGet(() -> given.reduce(given.start()).cost() / given.used()));
        int used = problem.used();
        boolean enough = used - all.length >= 3;
        Optional<Outcome> found = Optional.empty();
        Tuning last = new Tuning(Double.NaN, Double.NaN);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            // The first round pools all rows. Offsets from the start could be so large that what fluids show between
            // them never counts.
            problem = round == 1 || round == 2 ? problem.withOffsetsAt(point) : problem;
            IncrementalQr rows = problem.reduce(point);
            double noise = Math.max(
                    enough ? Math.sqrt(rows.sureFloor() / (used - all.length)) : roughNoise,
                    1e7 * problem.roundingLevel() / Math.sqrt(used));
            boolean near = enough && round > 0;
            if (near && isWellDetermined(rows, noise)) {
                Optional<Solution> free = descents.next(problem, point, all)
                        .map(rough -> descents.finish(rough, all))
                        .filter(solution -> solution.moving().length == all.length);
                if (free.isPresent()) {
                    return Optional.of(new Outcome(free.get(), Double.POSITIVE_INFINITY, level, descents.path));
                }
            }
            Tuning tuning =
                    new Tuning(noise, near ? width(rows, problem.distances(point), noise, used) : Prior.USUAL_WIDTH);
            Optional<Solution> held = tuning.isNear(last)
                            && (round > 2 || problem.clusters().strata().isEmpty())
                    ? Optional.empty()
                    : descents.next(problem.penalised(prior.stiffness(noise, tuning.width)), point, all);
            if (held.isEmpty()) {
                break;
            }
            found = Optional.of(new Outcome(held.get(), tuning.width, level, descents.path));
            point = held.get().point();
            last = tuning;
        }
        return found.map(rough -> new Outcome(descents.finish(rough.solution, all), rough.width, level, rough.path));
    }

    /** Chooses by the deviance: minus twice the logarithm of the data's likelihood, with the coefficients integrated out. */
    private double width(IncrementalQr rows, double[] distances, double noise, int used) {
        DoubleUnaryOperator deviance = width -> {
            IncrementalQr held = rows.copy().penalise(prior.stiffness(noise, width), distances);
            return held.floor() / (noise * noise) + held.logDeterminant() + 2 * prior.held() * Math.log(width);
        };
        double chosen = Prior.USUAL_WIDTH;
        for (double[] widths : List.of(WIDER, NARROWER)) {
            for (double width : chosen == Prior.USUAL_WIDTH ? widths : new double[0]) {
                if (!(deviance.applyAsDouble(width)
                        < deviance.applyAsDouble(chosen)
                                - used * (width > Prior.USUAL_WIDTH ? CLEAR_GAIN : SMALL_GAIN))) {
                    break;
                }
                chosen = width;
            }
        }
        return chosen;
    }

    private boolean isWellDetermined(IncrementalQr rows, double noise) {
        double[][] inverse = rows.inverse();
        return rows.hasFullRank()
                && Arrays.stream(all)
                        .allMatch(j -> noise * Math.sqrt(inverse[j][j])
                                <= WELL_DETERMINED * Prior.USUAL_WIDTH * prior.units()[j]);
    }

    DataAlone dataAlone(Solution solution) {
        double freedom = Math.max(1, solution.degreesOfFreedom());
        double noise = Math.max(
                Math.sqrt(solution.sumOfSquares() / freedom),
                1e7 * solution.problem().roundingLevel());
        Problem free = solution.problem().penalised(prior.stiffness(noise, NO_PRIOR));
        IncrementalQr rows = free.reduce(solution.point());
        double[][] covariance = Covariance.of(new Solution(free, solution.point(), all, rows), noise * noise, freedom)
                .matrix();
        return new DataAlone(
                Arrays.stream(all).mapToDouble(j -> Math.sqrt(covariance[j][j])).toArray(), rows.solve(all.length));
    }
}
