package org.pifit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pifit.base.ConvergenceException;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Fitting;
import org.pifit.correlation.LearnedFormula;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Model;
import org.pifit.correlation.Origin;
import org.pifit.correlation.Residual;
import org.pifit.correlation.Verdict;
import org.pifit.data.Labels;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.RowMarks;
import org.pifit.prediction.TestMatrix;
import org.pifit.stats.Statistics;

/** Carries out the refit of one model: the fit itself, its errors, and its validation. */
public final class Refitter {
    private final TestMatrix tests;
    private final RefitOptions options;
    private final Progress progress;
    private final List<FitCaution> cautions = new ArrayList<>();

    /**
     * What either kind of fit has found.
     *
     * @param learner the same way of fitting, for other rows
     */
    private record Found(
            Candidate candidate,
            Solution solution,
            StandardErrors errors,
            Learner learner,
            Model saved,
            Optional<Validation> validation,
            Transfer transfer,
            Optional<SafeFit> safe,
            List<Refit.Rung> ladder) {}

    private Refitter(TestMatrix tests, RefitOptions options, Progress progress) {
        this.tests = tests;
        this.options = options;
        this.progress = progress;
    }

    public static Refit refit(TestMatrix tests, Model model, RefitOptions options, Progress progress) {
        return new Refitter(tests, options, progress).run(model, true);
    }

    /** Refits without the ladder, and with no validation but the one that the options name. */
    public static Refit refitAlone(TestMatrix tests, Model model, RefitOptions options, Progress progress) {
        return new Refitter(tests, options, progress).run(model, false);
    }

    /**
     * Gives the standard deviations of the safe refit's usual prior, for a model whose every row has a prediction.
     *
     * @param level that of the overall factor, as a share of it
     */
    public static double[] priorSpread(Prediction prediction, int[] free, double level) {
        Model model = prediction.model();
        int[] rows = prediction.predictedRows();
        double[] start = Rows.pick(model.values(), free);
        double[][] slopes = prediction.slopes(free);
        IntToDoubleFunction effects = j -> Math.sqrt(Arrays.stream(rows)
                .mapToDouble(row -> Math.pow(slopes[j][row] / prediction.predicted()[row], 2))
                .average()
                .orElse(0));
        int factor = Identifiability.factor(prediction.binding().predictor(rows, free), model, free);
        double[] units = Prior.of(Prior.Role.of(prediction.binding(), free), rows, start, factor, effects, 1)
                .units();
        return IntStream.range(0, free.length)
                .mapToDouble(j -> j == factor ? level * Math.abs(start[j]) : Policy.USUAL_WIDTH * units[j])
                .toArray();
    }

    private Refit run(Model model, boolean inFull) {
        options.requireFluidsIn(tests);
        boolean safe = options.isSafeFor(model);
        if (options.wanted().isPresent() && !safe) {
            throw Fault.FOR_OF_PLAIN_FIT.of();
        }
        if (options.learn().orElse(false) && !safe) {
            throw Fault.NOTHING_TO_LEARN_ON.of(true);
        }
        Prediction before = Candidate.start(tests, safe ? unspent(model) : model, options);
        if (LearnedFormula.isNeededBy(before.model().correlation())) {
            cautions.add(new FitCaution.Unlearned(before.model().id()));
        }
        return complete(safe ? safely(before, options.hasOwnValues(model), inFull) : plainly(before));
    }

    private Found plainly(Prediction before) {
        Candidate candidate = Candidate.plain(tests, before, options);
        Optional<Folds> folds = options.validation()
                .map(scheme -> Folds.of(
                        tests, before.measured(), candidate.rows(), scheme, Policy.MOST_FOLDS, options.seed()));
        Solution solution = Minimiser.multiStart(
                        candidate.problem(), candidate.identifiability(), options.starts(), options.seed(), progress)
                .flatMap(found -> candidate.robust(found, options.loss()))
                .orElseThrow(() -> NoMinimum.of(candidate, true));
        Learner learner = plainLearner(candidate, options);
        Optional<Validation> validation = folds.flatMap(dealt -> Validation.crossValidate(learner, dealt, progress));
        if (folds.isPresent() && validation.isEmpty()) {
            cautions.add(new FitCaution.NoValidation(folds.get().scheme()));
        }
        Correlation form = before.model().correlation();
        // A file of the user's own has no starting values worth keeping.
        Optional<Statistics> original =
                form.isPublished() && !form.isBareForm() ? Optional.of(before.statistics()) : Optional.empty();
        Optional<Outlook> outlook = validation.map(
                found -> new Outlook(Verdict.Use.OTHER, found.scheme(), found.pooled(), original, Optional.empty()));
        StandardErrors errors = new StandardErrors(solution, candidate, options, Optional.empty());
        Model saved = SavedModel.plain(
                candidate, solution, errors, outlook.map(found -> new Verdict(candidate.id(), List.of(found.check()))));
        return new Found(
                candidate,
                solution,
                errors,
                learner,
                saved,
                validation,
                new Transfer(Levels.NONE, List.of(), outlook.stream().toList(), Optional.empty()),
                Optional.empty(),
                List.of());
    }

    /** Each fit starts afresh, since a start from the whole table's minimum would have seen the rows left out. */
    static Learner plainLearner(Candidate candidate, RefitOptions options) {
        return candidate.learner(training -> Minimiser.multiStart(
                        training, Identifiability.of(training), options.starts(), options.seed(), Progress.SILENT)
                .flatMap(found -> candidate.robust(found, options.loss())));
    }

    private Found safely(Prediction before, boolean ownValues, boolean inFull) {
        Residual residual = ProblemBuilder.residual(before, options, true);
        boolean learned = options.learns(residual, false);
        Population population = new Population(tests, List.of(before), residual);
        Appraisal appraisal = new Appraisal(population, options, false, inFull);
        Candidate candidate = Candidate.safe(population, before, options, residual);
        SafeRefit method = new SafeRefit(candidate, population, options.loss(), ownValues);
        SafeFit fit = method.fit(population.all()).orElseThrow(() -> NoMinimum.of(candidate, false));
        Appraisal.Findings findings = appraisal.of(
                method.learner(learned),
                learned || residual != Residual.LOG ? Optional.empty() : Optional.of(method.learner(true)),
                ownValues || before.model().correlation().isBareForm()
                        ? Optional.empty()
                        : Optional.of(before.predicted()),
                progress);
        Optional<Folds> folds = appraisal.mainFolds();
        if (folds.isPresent() && findings.main().isEmpty()) {
            cautions.add(new FitCaution.NoValidation(folds.get().scheme()));
        }
        Ladder ladder = inFull ? Ladder.of(method, options.loss(), folds) : new Ladder(List.of(), false);
        if (ladder.freeFitStopped()) {
            cautions.add(new FitCaution.FreeFitStopped());
        }
        return new Found(
                candidate,
                fit.solution(),
                new StandardErrors(fit.solution(), candidate, options, Optional.of(fit)),
                method.learner(learned),
                SavedModel.model(
                        SavedModel.safe(method, fit, population.groups(), learned, findings.verdict(candidate.id())),
                        candidate.id() + Origin.Refitted.SUFFIX),
                findings.main(),
                new Transfer(
                        SafeFit.levels(List.of(fit), learned),
                        population.training(population.all()).confounded(),
                        findings.outlooks(),
                        findings.focus()),
                Optional.of(fit),
                ladder.rungs());
    }

    private Refit complete(Found found) {
        Candidate candidate = found.candidate;
        Solution solution = found.solution;
        Prediction before = candidate.before();
        Prediction after = tests.bind(found.saved).predict();
        cautions.addAll(found.errors.cautions());
        InputErrors.bias(candidate, solution, found.errors.coefficients()).ifPresent(cautions::add);
        Optional<Bootstrap> bootstrap = bootstrap(candidate, solution);
        if (after.pairedRows().length != before.pairedRows().length) {
            cautions.add(new FitCaution.OtherRows(before.pairedRows().length, after.pairedRows().length));
        }
        List<Influence> influences = Influence.of(solution, candidate.rows());
        cautions.addAll(Suspects.of(before, candidate.all(), influences, after.predicted(), found.learner));
        if (options.free().isEmpty() || options.free().contains("all")) {
            ProblemBuilder.constants(before.model())
                    .values()
                    .forEach(why -> cautions.add(new FitCaution.HeldConstant(why)));
        }
        cautions.addAll(0, FitCaution.WorseThanStart.of(candidate.id(), found.transfer));
        int rows = candidate.rows().length;
        double squares = solution.sumOfSquares();
        double misfit = options.uncertainty().isEmpty() ? rows * Math.log(squares / rows) : squares;
        double paid = solution.effectiveCoefficients();
        return new Refit(
                options,
                found.safe.isPresent(),
                candidate.problem().residual(),
                found.safe.map(SafeFit::width).orElse(Double.POSITIVE_INFINITY),
                before,
                after,
                found.errors.coefficients(),
                Rounding.of(after, found.errors.coefficients()),
                found.errors.covariance(),
                found.errors.correlations(),
                squares,
                misfit + 2 * paid,
                misfit + paid * Math.log(rows),
                found.ladder,
                found.validation,
                found.transfer,
                bootstrap,
                influences,
                List.copyOf(cautions));
    }

    private Optional<Bootstrap> bootstrap(Candidate candidate, Solution solution) {
        if (options.bootstrap() == 0 || solution.moving().length == 0) {
            return Optional.empty();
        }
        Labels units = options.bootstrapBy()
                .map(column -> Folds.groups(tests, candidate.rows(), column))
                .orElseGet(() -> Labels.of(candidate.rows().length, String::valueOf));
        Bootstrap bootstrap = Bootstrap.of(
                solution,
                units,
                options,
                drawn -> Minimiser.solve(
                                drawn,
                                solution.point(),
                                candidate.movable(solution),
                                candidate.identifiability().factor())
                        .flatMap(again -> candidate.robust(again, options.loss())),
                progress);
        if (bootstrap.failed() > 0) {
            cautions.add(new FitCaution.FailedResamples(bootstrap.failed(), bootstrap.resamples()));
        }
        if (units.names().size() < 10) {
            cautions.add(new FitCaution.FewResamplingUnits(units.names().size()));
        }
        if (solution.isPenalised()) {
            cautions.add(new FitCaution.BootstrapOfPrior());
        }
        return Optional.of(bootstrap);
    }

    /** A safe refit takes its start for independent knowledge, which a refit to the same rows is not. */
    private Model unspent(Model model) {
        Correlation saved = model.correlation();
        int shared = saved.isRefit() && !options.hasOwnValues(model)
                ? RowMarks.shared(tests.bind(model).require(true).predict())
                : 0;
        if (shared == 0) {
            return model;
        }
        if (!Catalogue.has(saved.form())) {
            throw Fault.FITTED_TWICE.of(model.id(), shared);
        }
        cautions.add(new FitCaution.Restarted(model.id(), saved.form(), shared, (int)
                saved.fitting().orElseThrow().deviations().n()));
        return model.asPublished();
    }

    /** Gives a saved refit's error on rows that it had not seen. Where it keeps none, it is made again on this table; NaN if that fails. */
    public static double validatedError(TestMatrix tests, Model saved) {
        Fitting fit = saved.correlation().fitting().orElseThrow();
        if (fit.verdict().isPresent()) {
            return fit.verdict().get().validated();
        }
        RefitOptions options = RefitOptions.DEFAULT
                .withFree(fit.method() == Fitting.Method.PLAIN ? fit.free().toArray(String[]::new) : new String[0])
                .withResidual(fit.residual())
                .withValidation(
                        Folds.usualScheme(tests, tests.bind(saved).predict().pairedRows(), 10));
        try {
            return refitAlone(tests, saved, options, Progress.SILENT)
                    .validation()
                    .map(found -> found.pooled().mae())
                    .orElse(Double.NaN);
        } catch (InputException | ConvergenceException cannotBeRepeated) {
            return Double.NaN;
        }
    }
}
