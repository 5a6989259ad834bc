package org.pifit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pifit.base.ConvergenceException;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Numbers;
import org.pifit.base.Place;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.base.Words;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Family;
import org.pifit.correlation.Fitting;
import org.pifit.correlation.Model;
import org.pifit.correlation.Peer;
import org.pifit.correlation.Residual;
import org.pifit.data.Labels;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.PredictionIntervals;
import org.pifit.prediction.RowMarks;
import org.pifit.prediction.TestMatrix;

/** Carries out a refit: the fit itself, its errors, and the checks that were asked for. */
public final class Refitter {
    /** Past this many rows a validation has fewer folds, and says the same. */
    private static final int MANY_ROWS = 20_000;
    /** The others then inflate a coefficient's variance so many times over. */
    private static final double COLLINEAR = 1000;

    /** With more groups than this, one of them hardly sways the choice, and the pairs are many. */
    private static final int MOST_NESTED = 6;

    private final TestMatrix tests;
    private final RefitOptions options;
    private final Progress progress;
    private final Candidate candidate;
    private final Problem problem;
    private final Identifiability identifiability;
    private final Optional<SafeRefit> safe;
    private final int[] rows;
    private final List<FitCaution> cautions = new ArrayList<>();

    private Refitter(TestMatrix tests, Model model, RefitOptions options, Progress progress) {
        this.tests = tests;
        this.options = options;
        this.progress = progress;
        options.requireFluidsIn(tests);
        if (options.wanted().isPresent() && !options.isSafeFor(model)) {
            throw Fault.FOR_OF_PLAIN_FIT.of();
        }
        this.candidate = Candidate.of(tests, unspent(tests, model, options, cautions), options);
        this.problem = candidate.problem();
        this.identifiability = candidate.identifiability();
        this.safe = candidate.safe();
        this.rows = candidate.rows();
    }

    public static Refit refit(TestMatrix tests, Model model, RefitOptions options, Progress progress) {
        return new Refitter(tests, model, options, progress).run(true);
    }

    /** Refits without the peers, which take most of the time, where the intervals outside the data are of no interest. */
    public static Refit refitAlone(TestMatrix tests, Model model, RefitOptions options, Progress progress) {
        return new Refitter(tests, model, options, progress).run(false);
    }

    /**
     * Gives the standard deviations of the safe refit's usual prior, for a model whose every row has a prediction.
     *
     * @param level that of the overall factor, as a share of it
     */
    public static double[] priorSpread(Prediction prediction, int[] free, double level) {
        Model model = prediction.model();
        int[] rows = prediction.predictedRows();
        double[] weights = new double[rows.length];
        Arrays.fill(weights, 1);
        Problem problem = new Problem(
                prediction.binding().predictor(rows, free),
                Rows.pick(prediction.predicted(), rows),
                Residual.RELATIVE,
                model.values(),
                free,
                Arrays.stream(free).mapToObj(model.coefficients()::get).toList(),
                weights,
                new double[free.length],
                Clusters.NONE,
                new double[0]);
        double[] units = Prior.of(
                        prediction, rows, problem, Identifiability.of(problem).factor())
                .units();
        return IntStream.range(0, free.length)
                .mapToDouble(j ->
                        Double.isFinite(units[j]) ? Prior.USUAL_WIDTH * units[j] : level * Math.abs(problem.start()[j]))
                .toArray();
    }

    private Refit run(boolean withPeers) {
        Optional<Folds> folds = options.validation()
                .map(scheme -> Folds.of(tests, rows, scheme, Folds.MOST, options.seed()))
                .or(() -> safe.filter(any -> rows.length > 2)
                        .map(any -> Folds.usual(tests, rows, rows.length > MANY_ROWS ? 3 : 10, options.seed())));
        Labels units = options.bootstrapBy()
                .map(column -> Folds.groups(tests, rows, column))
                .orElseGet(() -> Labels.of(options.bootstrap() == 0 ? 0 : rows.length, String::valueOf));
        Found outcome = safe.isPresent() ? safely(folds) : plainly(folds);
        Solution solution = outcome.solution;
        Refit.Way way = outcome.transfer.way();
        StandardErrors errors = new StandardErrors(solution, candidate, options, way);
        cautions.addAll(errors.cautions());
        InputErrors.bias(candidate, solution, errors.coefficients()).ifPresent(cautions::add);
        Optional<Refit.Validation> validation = outcome.unseen.map(predicted -> folds.orElseThrow()
                .validation(tests, rows, predicted, candidate.before().measured()));
        folds.filter(any -> validation.isEmpty())
                .ifPresent(dealt -> cautions.add(new FitCaution.NoValidation(dealt.scheme())));
        Optional<Bootstrap> bootstrap = options.bootstrap() == 0 || solution.moving().length == 0
                ? Optional.empty()
                : Optional.of(bootstrap(solution, units));
        Prediction before = candidate.before();
        Peers.Found rivals =
                safe.isPresent() && withPeers ? Peers.of(tests, candidate, options, progress) : Peers.Found.NONE;
        List<Peer> peers = rivals.peers();
        Correlation form = before.model().correlation();
        // A file of the user's own has no starting values worth keeping.
        Optional<Fitting.Verdict> verdict = validation.map(found -> new Fitting.Verdict(
                found.pooled().mae(),
                before.model().id(),
                (safe.isPresent() || form.isPublished()) && !form.isBareForm()
                        ? before.statistics().mae()
                        : Double.NaN,
                way == Refit.Way.UNCHANGED,
                rivals.typical()));
        Prediction after = tests.bind(SavedModel.of(candidate, solution, way, errors, peers, verdict))
                .predict();
        if (after.pairedRows().length != before.pairedRows().length) {
            cautions.add(new FitCaution.OtherRows(before.pairedRows().length, after.pairedRows().length));
        }
        Optional<Ladder> ladder = outcome.trial.map(trial -> Ladder.of(trial, options.loss(), folds));
        ladder.filter(Ladder::freeFitStopped).ifPresent(any -> cautions.add(new FitCaution.FreeFitStopped()));
        List<Influence> influences = Influence.of(solution, rows);
        cautions.addAll(Suspects.of(
                candidate,
                influences,
                after.predicted(),
                kept -> (outcome.trial.isPresent()
                                ? new Choice(way, List.of(outcome.trial.get())).predict(kept, options.loss())
                                : again(problem.weighted(candidate.weights(kept)), solution)
                                        .flatMap(this::robust)
                                        .map(candidate::predict))
                        .orElse(new double[0])));
        if (options.free().isEmpty() || options.free().contains("all")) {
            ProblemBuilder.constants(before.model())
                    .values()
                    .forEach(why -> cautions.add(new FitCaution.HeldConstant(why)));
        }
        validation
                .filter(any -> verdict.orElseThrow().keepsOriginal())
                .ifPresent(found -> cautions.add(
                        0,
                        new FitCaution.WorseThanStart(
                                before.model().id(),
                                found.scheme(),
                                before.statistics().mae(),
                                found.pooled().mae())));
        if (peers.size() < PredictionIntervals.FEWEST_PEERS
                && safe.isPresent()
                && withPeers
                && !Family.of(form).transfers().contains(form.form())) {
            cautions.add(new FitCaution.NoPeers());
        }
        double squares = solution.sumOfSquares();
        double misfit = options.uncertainty().isEmpty() ? rows.length * Math.log(squares / rows.length) : squares;
        double paid = solution.effectiveCoefficients();
        return new Refit(
                options,
                safe.isPresent(),
                problem.residual(),
                outcome.trial
                        .filter(any -> way == Refit.Way.SAFE)
                        .map(trial -> trial.whole().width())
                        .orElse(Double.POSITIVE_INFINITY),
                before,
                after,
                errors.coefficients(),
                Rounding.of(after, errors.coefficients()),
                errors.covariance(),
                errors.correlations(),
                squares,
                misfit + 2 * paid,
                misfit + paid * Math.log(rows.length),
                ladder.map(Ladder::rungs).orElse(List.of()),
                validation,
                outcome.transfer,
                bootstrap,
                influences,
                List.copyOf(cautions));
    }

    /** A solution, and each of the table's rows as predicted without its fold. */
    private record Found(Solution solution, Optional<double[]> unseen, Transfer transfer, Optional<Trial> trial) {}

    private Found plainly(Optional<Folds> folds) {
        Solution whole = Minimiser.multiStart(problem, identifiability, options.starts(), options.seed(), progress)
                .flatMap(this::robust)
                .orElseThrow(this::failure);
        return new Found(
                whole,
                folds.flatMap(dealt -> CrossValidation.predict(
                                problem,
                                dealt,
                                training -> again(training, whole).flatMap(this::robust),
                                progress))
                        .map(unseen -> Rows.spread(tests.data().size(), rows, unseen)),
                Transfer.PLAIN,
                Optional.empty());
    }

    private Found safely(Optional<Folds> folds) {
        Folds dealt = folds.orElseGet(() -> Folds.random(rows.length, 1, 1));
        int[] fold = Selection.spread(dealt, rows, tests.data().size());
        // A bound, a start or a bootstrap shows that the user wants the coefficients themselves.
        List<Refit.Way> ways =
                options.bootstrap() + options.bounds().size() + options.start().size() > 0
                                || candidate.model().correlation().isBareForm()
                        ? List.of(Refit.Way.SAFE)
                        : Selection.ways(options, problem.residual(), dealt);
        List<Trial> trials = Trials.of(
                List.of(candidate),
                fold,
                folds.map(Folds::count).orElse(0),
                any -> ways.size() > 1 && dealt.groups().isPresent() && dealt.count() <= MOST_NESTED,
                options.loss(),
                progress);
        if (trials.isEmpty()) {
            throw failure();
        }
        Selection selection = new Selection(trials, ways, dealt, fold, options.loss());
        Selection.Final chosen =
                selection.settle(selection.choose(-1).orElse(new Choice(Refit.Way.SAFE, trials)), tests, options);
        Refit.Way way = chosen.choice().way();
        Solution solution = candidate.solution(trials.get(0).whole(), way);
        return new Found(
                solution,
                folds.flatMap(any -> selection.unseen()),
                new Transfer(
                        way,
                        candidate.leveller().levels(candidate.predict(solution), way, row -> true),
                        candidate.leveller().strata().confounded(),
                        chosen.focus()),
                Optional.of(trials.get(0)));
    }

    private Optional<Solution> robust(Solution solution) {
        return candidate.robust(solution, options.loss());
    }

    /** Starts from the whole table's minimum. What only the missing rows determined goes back to its start. */
    private static Optional<Solution> again(Problem training, Solution whole) {
        Identifiability own = Identifiability.of(training);
        double[] start = own.confounded().isEmpty() ? whole.point() : training.start();
        return Minimiser.solve(training, start, own.movable(), own.factor());
    }

    private Bootstrap bootstrap(Solution solution, Labels units) {
        Bootstrap bootstrap = Bootstrap.of(
                solution,
                units,
                options,
                drawn -> Minimiser.solve(drawn, solution.point(), candidate.movable(solution), identifiability.factor())
                        .flatMap(this::robust),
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
        return bootstrap;
    }

    private ConvergenceException failure() {
        LevenbergMarquardt descent = new LevenbergMarquardt(
                problem, problem.start(), identifiability.movable(), identifiability.factor(), 100);
        descent.run();
        String last = Words.and(Arrays.stream(identifiability.movable())
                .mapToObj(j -> problem.free().get(j).name() + " = " + Numbers.brief(descent.point()[j]))
                .toList());
        List<String> collinear = safe.isPresent() ? List.of() : collinear();
        return new ConvergenceException(
                (collinear.size() > 1 ? Fault.NO_MINIMUM_COLLINEAR.with(collinear, last) : Fault.NO_MINIMUM.with(last))
                        .at(new Place.Fit(candidate.model().id(), tests.data().source())));
    }

    /** Names the coefficients with a huge variance inflation at the start, where the overall factor is free too. */
    private List<String> collinear() {
        IncrementalQr start = problem.plain().reduce(problem.start());
        int[] movable = identifiability.movable();
        int factor = identifiability.factor();
        double[][] together = start.select(movable).inverse();
        return IntStream.range(0, movable.length)
                .filter(i -> movable[i] != factor
                        && together[i][i]
                                > COLLINEAR
                                        * start.select(
                                                        factor < 0
                                                                ? new int[] {movable[i]}
                                                                : new int[] {movable[i], factor})
                                                .inverse()[0][0])
                .mapToObj(i -> problem.free().get(movable[i]).name())
                .toList();
    }

    /** A safe refit takes its start for independent knowledge, which a refit to the same rows is not. */
    private static Model unspent(TestMatrix tests, Model model, RefitOptions options, List<FitCaution> cautions) {
        Correlation saved = model.correlation();
        int shared = saved.isRefit() && options.isSafeFor(model)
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
        try {
            return fit.verdict()
                    .map(Fitting.Verdict::validated)
                    .or(() -> refitAlone(
                                    tests,
                                    saved,
                                    RefitOptions.DEFAULT
                                            .withFree(
                                                    fit.method() == Fitting.Method.PLAIN
                                                            ? fit.free().toArray(String[]::new)
                                                            : new String[0])
                                            .withResidual(fit.residual())
                                            .withValidation(Folds.usualScheme(
                                                    tests,
                                                    tests.bind(saved).predict().pairedRows(),
                                                    10)),
                                    Progress.SILENT)
                            .validation()
                            .map(found -> found.pooled().mae()))
                    .orElse(Double.NaN);
        } catch (InputException | ConvergenceException cannotBeRepeated) {
            return Double.NaN;
        }
    }
}
