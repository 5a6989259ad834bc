package org.pifit.fit;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pifit.base.Fault;
import org.pifit.base.Rows;
import org.pifit.correlation.Coefficient;
import org.pifit.correlation.Model;
import org.pifit.correlation.Predictor;
import org.pifit.correlation.Residual;
import org.pifit.data.Balance;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;
import org.pifit.stats.Statistics;
import org.pifit.units.Vocabulary;

/**
 * A model made ready for refits to a table. Making it is for one thread; its refits may then run on any.
 *
 * @param rows the table's rows that the problem has, in its order
 * @param safe absent for plain least squares
 */
record Candidate(
        Prediction before,
        int[] rows,
        Problem problem,
        Identifiability identifiability,
        Optional<SafeRefit> safe,
        Leveller leveller,
        Optional<InputErrors> inputErrors) {
    /** From so many rows on, the prior supplies what a safe refit lacks. */
    private static final int FEWEST_ROWS = 3;

    /** A form without an overall factor that is farther off, as a logarithm, needs every row's pull to get there. */
    private static final double FAR_OFF = 0.5;

    static Candidate of(TestMatrix tests, Model given, RefitOptions options) {
        Model model = ProblemBuilder.adjusted(given, options);
        int[] free = ProblemBuilder.free(model, options.free());
        Prediction before = tests.bind(model).require(true).predict().requireRows(true);

        boolean safe = options.isSafeFor(given);
        Residual residual = ProblemBuilder.residual(before, options, safe);
        int[] rows = ProblemBuilder.rows(before, residual);
        if (rows.length < (safe ? Math.min(FEWEST_ROWS, free.length) : free.length)) {
            throw model.correlation().isMap() && options.free().size() < 2
                    ? Fault.TOO_FEW_FOR_MAP.in(before.data().source(), rows.length)
                    : Fault.TOO_FEW_ROWS.in(
                            before.data().source(),
                            free.length,
                            rows.length,
                            safe ? FEWEST_ROWS : "",
                            model.coefficients().get(free[0]).name());
        }
        // A plain fit's errors stay those of the textbook, unless the data come from several sources.
        Clusters clusters = safe
                ? Clusters.of(tests, rows, tests.data().sourceColumn(), Vocabulary.FLUID)
                : Clusters.of(tests, rows, tests.data().sourceColumn());
        Problem pooled = ProblemBuilder.problem(before, rows, free, options, residual, clusters);
        Identifiability identifiability = Identifiability.of(pooled);
        Strata strata = safe && residual == Residual.LOG
                ? Strata.of(tests)
                : Strata.none(tests.data().size());
        boolean generalised = strata.count() > 1
                && (identifiability.factor() >= 0
                        || Math.abs(Arrays.stream(rows)
                                        .mapToDouble(row -> Math.log(before.predicted()[row] / before.measured()[row]))
                                        .average()
                                        .orElse(0))
                                < FAR_OFF);
        Problem problem = generalised ? pooled.clustered(Clusters.of(strata.select(rows))) : pooled;
        double[] weights = Rows.spread(
                tests.data().size(),
                rows,
                IntStream.range(0, rows.length)
                        .mapToDouble(i -> pooled.weights()[i] * Math.sqrt(strata.worth()[strata.codes()[rows[i]]]))
                        .toArray());
        if (identifiability.movable().length == 0) {
            throw Fault.NO_EFFECT.in(
                    tests.data().source(),
                    problem.free().stream().map(Coefficient::name).toList(),
                    model.id());
        }
        return new Candidate(
                before,
                rows,
                problem,
                identifiability,
                safe
                        ? Optional.of(new SafeRefit(
                                identifiability,
                                Prior.of(before, rows, pooled, identifiability.factor()),
                                j -> Prior.bases(model, free[j]).length > 0))
                        : Optional.empty(),
                new Leveller(strata, before.measured(), weights),
                options.inputErrors()
                        ? Optional.of(InputErrors.required(before, rows, problem, options))
                        : Optional.empty());
    }

    Model model() {
        return before.model();
    }

    /** A safe refit's solutions in each way that found a minimum, and the width of its prior. */
    record Fits(Map<Refit.Way, Solution> byWay, double width, List<double[]> path) {
        static final Fits NONE = new Fits(Map.of(), Double.NaN, List.of());
    }

    /** Makes the safe refit, and the lesser ones, to the table's rows that pass a test. */
    Optional<Fits> refit(IntPredicate wanted, Loss loss) {
        try (Remembering memory = new Remembering(problem, any -> true)) {
            return with(memory).refit(wanted, loss, SafeRefit.Guide.NONE);
        }
    }

    /** Gives the same with a predictor of the same results. */
    Candidate with(Predictor same) {
        return new Candidate(
                before,
                rows,
                problem.moved(same, problem.weights(), problem.shifts()),
                identifiability,
                safe,
                leveller,
                inputErrors);
    }

    Optional<Fits> refit(IntPredicate wanted, Loss loss, SafeRefit.Guide guide) {
        Problem training = problem.weighted(weights(wanted));
        SafeRefit method = safe.orElseThrow();
        return Optional.of(training)
                .filter(any -> training.used() > 0)
                .flatMap(any -> method.fit(training, guide))
                .flatMap(outcome -> robust(outcome.solution(), loss).map(solution -> {
                    Map<Refit.Way, Solution> byWay = new EnumMap<>(Map.of(Refit.Way.SAFE, solution));
                    outcome.level()
                            .flatMap(level ->
                                    loss.refine(level, new int[] {method.constant()}, identifiability.factor()))
                            .ifPresent(level -> byWay.put(Refit.Way.CONSTANT_ONLY, level));
                    return new Fits(byWay, outcome.width(), outcome.path());
                }));
    }

    /** Gives a way's prediction of each of the table's rows, without the levels. */
    Optional<double[]> shape(Fits fits, Refit.Way way) {
        return way == Refit.Way.UNCHANGED
                ? Optional.of(Rows.spread(before.data().size(), rows, Rows.pick(before.predicted(), rows)))
                : Optional.ofNullable(fits.byWay.get(way))
                        .map(this::predict)
                        .filter(predicted -> Rows.where(rows, row -> !Double.isFinite(predicted[row])).length == 0);
    }

    Solution solution(Fits fits, Refit.Way way) {
        if (way != Refit.Way.UNCHANGED) {
            return Objects.requireNonNull(fits.byWay.get(way));
        }
        Problem own = problem.withOffsetsAt(problem.start());
        return new Solution(own, own.start(), new int[0], own.reduce(own.start()));
    }

    Optional<Solution> robust(Solution solution, Loss loss) {
        return inputErrors
                .map(errors -> errors.refine(solution, movable(solution), identifiability.factor()))
                .orElse(Optional.of(solution))
                .flatMap(found -> loss.refine(found, movable(solution), identifiability.factor()));
    }

    /** A prior lets even the coefficients move that the data cannot tell apart. */
    int[] movable(Solution solution) {
        return solution.isPenalised()
                ? IntStream.range(0, problem.free().size()).toArray()
                : identifiability.movable();
    }

    /** Gives a solution's prediction for each of the table's rows, and NaN for those that the problem lacks. */
    double[] predict(Solution solution) {
        return Rows.spread(before.data().size(), rows, problem.predict(solution.point()));
    }

    List<Coefficient> coefficients(Solution solution) {
        return IntStream.range(0, problem.free().size())
                .mapToObj(j -> problem.free().get(j).withValue(solution.point()[j]))
                .toList();
    }

    /** Sums up predictions of the problem's rows. */
    Statistics statistics(double[] predicted) {
        return balance().statistics(predicted, problem.measured());
    }

    Balance balance() {
        return before.data().balance().select(rows);
    }

    /** Gives the weights that leave in only those of the table's rows that pass a test. */
    double[] weights(IntPredicate wanted) {
        return IntStream.range(0, rows.length)
                .mapToDouble(i -> wanted.test(rows[i]) ? problem.weights()[i] : 0)
                .toArray();
    }
}
