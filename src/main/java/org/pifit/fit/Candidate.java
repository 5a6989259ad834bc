package org.pifit.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pifit.base.Fault;
import org.pifit.base.Rows;
import org.pifit.correlation.Coefficient;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Model;
import org.pifit.correlation.Residual;
import org.pifit.data.RowSet;
import org.pifit.formula.Evaluator;
import org.pifit.prediction.Binding;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;
import org.pifit.stats.Statistics;

/**
 * A model made ready for fits to a table. Making it is for one thread; its fits may then run on any.
 *
 * @param before the model as it was given
 * @param binding of the equations that are fitted, which may have gained an overall factor
 * @param rows the table's rows that the problem has, in its order
 */
record Candidate(
        Prediction before,
        Binding binding,
        int[] rows,
        Problem problem,
        Identifiability identifiability,
        Optional<InputErrors> inputErrors) {
    /** Runs a model as a fit starts from it, and refuses data that are too few. */
    static Prediction start(TestMatrix tests, Model given, RefitOptions options) {
        Model model = ProblemBuilder.adjusted(given, options);
        int[] free = ProblemBuilder.free(model, options.free());
        Prediction before = tests.bind(model).require(true).predict().requireRows(true);
        boolean safe = options.isSafeFor(given);
        int rows = ProblemBuilder.rows(before, ProblemBuilder.residual(before, options, safe)).length;
        if (rows < (safe ? Math.min(Policy.FEWEST_ROWS, free.length) : free.length)) {
            throw model.correlation().isMap() && options.free().size() < 2
                    ? Fault.TOO_FEW_FOR_MAP.in(before.data().source(), rows)
                    : Fault.TOO_FEW_ROWS.in(
                            before.data().source(),
                            free.length,
                            rows,
                            safe ? Policy.FEWEST_ROWS : "",
                            model.coefficients().get(free[0]).name());
        }
        return before;
    }

    /** Prepares a plain fit. Its errors stay those of the textbook, unless the data come from several sources. */
    static Candidate plain(TestMatrix tests, Prediction before, RefitOptions options) {
        Residual residual = ProblemBuilder.residual(before, options, false);
        int[] rows = ProblemBuilder.rows(before, residual);
        return of(before, equations(tests, before), rows, options, residual, Clusters.ofSources(tests, rows));
    }

    /** Prepares a safe refit. A form with no overall factor gains one, unless the user has said what may move, and how far. */
    static Candidate safe(Population population, Prediction before, RefitOptions options, Residual residual) {
        TestMatrix tests = population.tests();
        int[] rows = population.among(ProblemBuilder.rows(before, residual));
        Binding binding = equations(tests, before);
        boolean unconstrained = options.bounds().isEmpty()
                && (options.free().isEmpty() || options.free().contains("all"));
        if (unconstrained
                && residual == Residual.LOG
                && binding.model().index(Levels.FACTOR) < 0
                && !hasFactor(binding, rows)) {
            binding = tests.bind(Levels.withFactor(before.model().withoutCalibration()));
        }
        return of(before, binding, rows, options, residual, Clusters.NONE);
    }

    private static boolean hasFactor(Binding binding, int[] rows) {
        Model model = binding.model();
        int[] free = ProblemBuilder.free(model, List.of());
        int[] some = Arrays.copyOf(rows, Math.min(rows.length, Evaluator.BLOCK));
        return !binding.hasAcceleration() && Identifiability.factor(binding.predictor(some, free), model, free) >= 0;
    }

    /** What a saved model learned belongs to its own coefficients, so a refit starts from its equations alone. */
    private static Binding equations(TestMatrix tests, Prediction before) {
        return before.model().correlation().calibration().isEmpty()
                ? before.binding()
                : tests.bind(before.model().withoutCalibration());
    }

    private static Candidate of(
            Prediction before,
            Binding binding,
            int[] rows,
            RefitOptions options,
            Residual residual,
            Clusters clusters) {
        Problem problem = ProblemBuilder.problem(before, binding, rows, options, residual, clusters);
        Identifiability identifiability = Identifiability.of(problem);
        if (identifiability.movable().length == 0) {
            throw Fault.NO_EFFECT.in(
                    before.data().source(),
                    problem.free().stream().map(Coefficient::name).toList(),
                    before.model().id());
        }
        return new Candidate(
                before,
                binding,
                rows,
                problem,
                identifiability,
                options.inputErrors()
                        ? Optional.of(InputErrors.required(before, binding, rows, problem, options))
                        : Optional.empty());
    }

    /** Gives the equations that are fitted. */
    Model model() {
        return binding.model();
    }

    String id() {
        return before.model().id();
    }

    /** Gives the problem on some of the table's rows. */
    Problem on(RowSet training) {
        BitSet kept = new BitSet();
        Arrays.stream(training.rows()).forEach(kept::set);
        double[] weights = new double[rows.length];
        Arrays.setAll(weights, i -> kept.get(rows[i]) ? problem.weights()[i] : 0);
        return problem.weighted(weights);
    }

    /** Gives a learner from a way to solve its problem. */
    Learner learner(Function<Problem, Optional<Solution>> method) {
        return training -> Optional.of(on(training))
                .filter(kept -> kept.used() > 0)
                .flatMap(method)
                .map(solution ->
                        Trained.of(Rows.spread(before.data().size(), rows, problem.predict(solution.point()))));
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

    List<Coefficient> coefficients(Solution solution) {
        return IntStream.range(0, problem.free().size())
                .mapToObj(j -> problem.free().get(j).withValue(solution.point()[j]))
                .toList();
    }

    RowSet all() {
        return new RowSet(before.data(), rows);
    }

    /** Sums up how something trained predicts the problem's rows. */
    Statistics statistics(Trained trained) {
        return before.data().balance().select(rows).statistics(trained.predict(all()), problem.measured());
    }
}
