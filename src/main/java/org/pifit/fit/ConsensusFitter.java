package org.pifit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.pifit.base.ConvergenceException;
import org.pifit.base.Fault;
import org.pifit.base.Place;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.correlation.Combination;
import org.pifit.correlation.Draft;
import org.pifit.correlation.Fitting;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Model;
import org.pifit.correlation.Origin;
import org.pifit.correlation.Residual;
import org.pifit.correlation.Uncertainty;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;
import org.pifit.stats.Statistics;

/** Refits every suitable model safely, ranks the refits by validated error, and joins the best into one model. */
public final class ConsensusFitter {

    private static final int USUAL_FOLDS = 5;
    /** The refits grow with the square of the folds. */
    private static final int MOST_FOLDS = 10;

    private static final double RANKED_COVERS = 0.9;
    private static final int FEWEST_ROWS = 4;

    private final TestMatrix tests;
    private final RefitOptions options;
    private final List<FitCaution> cautions = new ArrayList<>();

    private ConsensusFitter(TestMatrix tests, RefitOptions options) {
        this.tests = tests;
        this.options = options;
        options.requireFluidsIn(tests);
    }

    /** Refits these models, for which the data must have every column. */
    public static Consensus of(TestMatrix tests, List<Model> models, RefitOptions options, Progress progress) {
        return new ConsensusFitter(tests, options).run(models, progress);
    }

    private Consensus run(List<Model> models, Progress progress) {
        List<Candidate> prepared = new ArrayList<>();
        for (Model model : models) {
            Peers.prepare(tests, model, options).ifPresent(prepared::add);
            progress.at("preparing", models.indexOf(model) + 1, models.size());
        }
        if (prepared.isEmpty()) {
            // This gives the first model's own reason.
            prepared.add(Candidate.of(tests, models.get(0), options.forAnyModel()));
        }
        List<Candidate> candidates = ofOneFamily(prepared);
        int[] rows = candidates.stream()
                .flatMapToInt(candidate -> Arrays.stream(candidate.rows()))
                .distinct()
                .sorted()
                .toArray();
        if (rows.length < FEWEST_ROWS) {
            throw Fault.TOO_FEW_TO_CHOOSE.in(tests.data().source(), FEWEST_ROWS, rows.length);
        }
        Folds folds = options.validation()
                .map(scheme -> Folds.of(tests, rows, scheme, MOST_FOLDS, options.seed()))
                .orElseGet(() -> Folds.usual(tests, rows, USUAL_FOLDS, options.seed()));
        int[] fold = Selection.spread(folds, rows, tests.data().size());
        Predicate<Candidate> joinable =
                candidate -> Peers.canBePeer(candidate.model().correlation());
        double typical = Peers.typical(candidates.stream());
        List<Trial> trials = Trials.of(candidates, fold, folds.count(), joinable, options.loss(), progress);
        Residual residual = candidates.get(0).problem().residual();
        Selection selection = new Selection(
                trials.stream()
                        .filter(trial -> joinable.test(trial.candidate()))
                        .toList(),
                Selection.ways(options, residual, folds),
                folds,
                fold,
                options.loss());
        Selection.Final chosen = selection.settle(
                selection
                        .choose(-1)
                        .orElseThrow(() -> new ConvergenceException(Fault.NONE_REFITTED
                                .with()
                                .at(Place.of(tests.data().source())))),
                tests,
                options);
        Choice choice = chosen.choice();
        List<Trial> members = choice.members();
        Set<String> family = candidates.stream()
                .map(candidate -> candidate.model().correlation().family())
                .collect(Collectors.toSet());
        List<String> failed = models.stream()
                .filter(model -> family.contains(model.correlation().family())
                        && model.correlation()
                                .predicts()
                                .equals(members.get(0)
                                        .candidate()
                                        .model()
                                        .correlation()
                                        .predicts()))
                .map(Model::id)
                .filter(id -> trials.stream().noneMatch(trial -> trial.id().equals(id)))
                .toList();
        if (!failed.isEmpty()) {
            cautions.add(new FitCaution.NotRefitted(failed));
        }
        List<Peers.Refitted> peers = trials.stream()
                .filter(trial -> Peers.canBePeer(trial.candidate().model().correlation())
                        && trial.candidate().rows().length >= RANKED_COVERS * rows.length)
                .map(trial -> Peers.refitted(trial.candidate(), trial.whole()))
                .toList();
        List<Consensus.Entry> entries = trials.stream()
                .map(trial -> entry(
                        trial,
                        trial.whole().byWay().containsKey(choice.way()) || choice.way() == Refit.Way.UNCHANGED
                                ? choice.way()
                                : Refit.Way.SAFE,
                        fold,
                        peers,
                        typical))
                .sorted(Comparator.comparing(
                                (Consensus.Entry entry) -> entry.before().n() < RANKED_COVERS * rows.length)
                        .thenComparingDouble(
                                entry -> entry.validation().map(Statistics::mae).orElse(Double.NaN)))
                .toList();
        Optional<Refit.Validation> validation = selection
                .unseen()
                .map(unseen ->
                        folds.validation(tests, rows, unseen, choice.leveller().measured()));
        Consensus.Entry asPublished = Collections.min(
                entries,
                Comparator.comparing((Consensus.Entry entry) -> entry.before().n() < RANKED_COVERS * rows.length)
                        .thenComparingDouble(entry -> entry.before().mae()));
        // The best of many is partly lucky, so the consensus is set against picking the best without the fold too.
        double toBeat = Math.max(asPublished.before().mae(), pickedBlind(selection, folds, rows));
        Optional<Fitting.Verdict> verdict = validation.map(
                found -> new Fitting.Verdict(found.pooled().mae(), asPublished.id(), toBeat, false, typical));
        Prediction prediction = tests.bind(save(choice, peers, verdict)).predict();
        Candidate first = members.get(0).candidate();
        cautions.addAll(Suspects.of(
                first,
                Influence.of(first.solution(members.get(0).whole(), Refit.Way.SAFE), first.rows()),
                choice.leveller()
                        .apply(
                                choice.shape(member -> Optional.of(member.whole()))
                                        .orElseThrow(),
                                choice.way(),
                                row -> true),
                kept -> choice.predict(kept, options.loss()).orElse(new double[0])));
        verdict.filter(Fitting.Verdict::keepsOriginal)
                .ifPresent(found -> cautions.add(
                        0, new FitCaution.WorseThanStart(asPublished.id(), folds.scheme(), toBeat, found.validated())));
        if (validation.isEmpty()) {
            cautions.add(new FitCaution.NoValidation(folds.scheme()));
        }
        return new Consensus(
                entries,
                members.stream().map(Trial::id).toList(),
                residual,
                folds.scheme(),
                prediction,
                validation,
                new Transfer(
                        choice.way(),
                        prediction.model().uncertainty().orElseThrow().levels(),
                        choice.leveller().strata().confounded(),
                        chosen.focus()),
                List.copyOf(cautions));
    }

    /** Keeps one measured quantity and one family. Where the columns do not settle that, the median error of the published forms does. */
    private List<Candidate> ofOneFamily(List<Candidate> prepared) {
        String target = prepared.get(0).before().target().name();
        Map<String, List<Candidate>> families = prepared.stream()
                .filter(candidate -> candidate.before().target().name().equals(target))
                .collect(Collectors.groupingBy(
                        candidate -> ProcessChoice.family(candidate.before()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        ProcessChoice.of(families.values().stream()
                        .map(family -> family.get(0).before())
                        .toList())
                .ifPresent(process -> {
                    cautions.add(process);
                    process.others().forEach(families::remove);
                });
        String chosen = Collections.min(
                        families.entrySet(),
                        Comparator.comparingDouble(family -> new Median()
                                .evaluate(family.getValue().stream()
                                        .mapToDouble(candidate ->
                                                candidate.before().statistics().mae())
                                        .toArray())))
                .getKey();
        if (families.size() > 1) {
            cautions.add(new FitCaution.FamilyChosen(
                    chosen,
                    families.keySet().stream()
                            .filter(other -> !other.equals(chosen))
                            .toList(),
                    FitCaution.Clue.PUBLISHED_ERRORS));
        }
        List<String> others = prepared.stream()
                .map(candidate -> candidate.before().target().name())
                .filter(other -> !other.equals(target))
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            cautions.add(new FitCaution.TargetChosen(target, others));
        }
        return Objects.requireNonNull(families.get(chosen));
    }

    /** Gives the error of taking the published model that did best on the other folds. */
    private double pickedBlind(Selection selection, Folds folds, int[] rows) {
        List<Optional<Candidate>> picked = IntStream.range(0, folds.count())
                .mapToObj(hidden -> Choice.of(selection.trials(), Refit.Way.UNCHANGED, hidden)
                        .map(choice -> choice.members().get(0).candidate()))
                .toList();
        return tests.data()
                .balance()
                .select(rows)
                .statistics(
                        IntStream.range(0, rows.length)
                                .mapToDouble(i -> picked.get(folds.fold()[i])
                                        .map(candidate -> candidate.before().predicted()[rows[i]])
                                        .orElse(Double.NaN))
                                .toArray(),
                        Rows.pick(selection.trials().get(0).candidate().before().measured(), rows))
                .mae();
    }

    private Consensus.Entry entry(Trial trial, Refit.Way way, int[] fold, List<Peers.Refitted> peers, double typical) {
        Candidate candidate = trial.candidate();
        Solution solution = candidate.solution(trial.whole(), way);
        Function<double[], Statistics> statistics = predicted ->
                tests.data().balance().statistics(predicted, candidate.before().measured());
        Optional<Statistics> validation = trial.unseen(way, fold).map(statistics);
        return new Consensus.Entry(
                trial.id(),
                candidate.before().statistics(),
                statistics.apply(candidate.leveller().apply(candidate.predict(solution), way, row -> true)),
                validation,
                SavedModel.of(
                        candidate,
                        solution,
                        way,
                        new StandardErrors(solution, candidate, options, way),
                        Peers.best(peers.stream()
                                .filter(other -> !other.peer().id().equals(trial.id()))),
                        validation.map(found -> new Fitting.Verdict(
                                found.mae(),
                                trial.id(),
                                candidate.before().statistics().mae(),
                                way == Refit.Way.UNCHANGED,
                                typical))));
    }

    /** The members' coefficients were fitted apart, so they have no joint covariance; their number widens the scatter. */
    private Model save(Choice choice, List<Peers.Refitted> peers, Optional<Fitting.Verdict> verdict) {
        Function<Trial, Solution> solution = member -> member.candidate().solution(member.whole(), choice.way());
        Draft draft = Combination.draft(choice.members().stream()
                .map(member ->
                        member.candidate().model().with(member.candidate().coefficients(solution.apply(member))))
                .toList());
        Prediction bare = tests.bind(draft.model(Origin.Consensus.ID)).predict();
        Residual residual = choice.members().get(0).candidate().problem().residual();
        int[] rows = Rows.where(
                bare.pairedRows(), row -> Double.isFinite(residual.of(bare.predicted()[row], bare.measured()[row])));
        Leveller leveller = choice.leveller();
        Levels levels = leveller.levels(bare.predicted(), choice.way(), row -> true);
        levels.applyTo(draft);
        Uncertainty uncertainty = leveller.uncertainty(
                        bare.predicted(),
                        residual,
                        levels,
                        choice.members().stream()
                                .map(solution)
                                .mapToDouble(Solution::effectiveCoefficients)
                                .average()
                                .orElseThrow())
                .withPeers(peers.size() > 1 ? Peers.best(peers.stream()) : List.of());
        return SavedModel.of(
                Origin.Consensus.ID,
                draft,
                bare,
                rows,
                new SavedModel.Summary(
                        Fitting.Method.CONSENSUS,
                        residual,
                        tests.data()
                                .balance()
                                .statistics(
                                        leveller.apply(bare.predicted(), choice.way(), row -> true), bare.measured()),
                        List.of(),
                        verdict),
                Optional.of(uncertainty),
                fitting -> new Origin.Consensus(
                        choice.members().stream().map(Trial::id).toList(), fitting));
    }
}
