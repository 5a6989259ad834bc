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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.pifit.base.ConvergenceException;
import org.pifit.base.Fault;
import org.pifit.base.Parallel;
import org.pifit.base.Place;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.correlation.Combination;
import org.pifit.correlation.Draft;
import org.pifit.correlation.Fitting;
import org.pifit.correlation.Model;
import org.pifit.correlation.Origin;
import org.pifit.correlation.Residual;
import org.pifit.correlation.Uncertainty;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;

/** Refits every suitable model safely, ranks the refits by validated error, and joins the best into one model. */
public final class ConsensusFitter {
    private static final int MEMBERS = 6;
    /** A model with more than this many times the best one's error would only pull the mean away. */
    private static final double WORST_MEMBER = 3;

    private static final int USUAL_FOLDS = 5;
    /** The refits grow with the square of the folds. */
    private static final int MOST_FOLDS = 10;
    /** A member must cover this share of the rows, since the consensus has no value where one of them has none. */
    private static final double MEMBER_COVERS = 0.98;

    private static final double RANKED_COVERS = 0.9;
    private static final int FEWEST_ROWS = 4;

    private final TestMatrix tests;
    private final RefitOptions options;
    private final List<FitCaution> cautions = new ArrayList<>();

    private ConsensusFitter(TestMatrix tests, RefitOptions options) {
        this.tests = tests;
        this.options = options.forAnyModel();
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
            prepared.add(Candidate.of(tests, models.get(0), options));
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
        int[] fold = new int[tests.data().size()];
        Arrays.fill(fold, -1);
        IntStream.range(0, rows.length).forEach(i -> fold[rows[i]] = folds.fold()[i]);
        List<Trial> trials = Parallel.map(
                        candidates,
                        candidate -> Trial.of(candidate, fold, folds.count(), options.loss()),
                        "refits",
                        progress)
                .stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(
                                (Trial trial) -> trial.candidate().rows().length < RANKED_COVERS * rows.length)
                        .thenComparingDouble(trial -> trial.error(-1)))
                .toList();
        List<Trial> members = members(trials, -1);
        if (members.isEmpty()) {
            throw new ConvergenceException(
                    Fault.NONE_REFITTED.with().at(Place.of(tests.data().source())));
        }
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
        List<Consensus.Entry> entries =
                trials.stream().map(trial -> entry(trial, peers)).toList();
        Optional<Refit.Validation> validation = validate(trials, folds, rows);

        Consensus.Entry asPublished = Collections.min(
                entries,
                Comparator.comparing((Consensus.Entry entry) -> entry.before().n() < RANKED_COVERS * rows.length)
                        .thenComparingDouble(entry -> entry.before().mae()));
        Prediction prediction = tests.bind(save(
                        members,
                        peers,
                        validation.map(found -> new Fitting.Verdict(
                                found.pooled().mae(),
                                asPublished.id(),
                                asPublished.before().mae()))))
                .predict();
        cautions.addAll(Suspects.of(
                members.get(0).candidate(),
                Influence.of(members.get(0).whole(), members.get(0).candidate().rows()),
                prediction.predicted(),
                kept -> {
                    List<double[]> without = members.stream()
                            .flatMap(member ->
                                    member
                                            .candidate()
                                            .refit(kept, options.loss())
                                            .map(member.candidate()::predict)
                                            .stream())
                            .toList();
                    return IntStream.range(0, fold.length)
                            .mapToDouble(row -> Combination.trimmedMean(without.stream()
                                    .mapToDouble(values -> values[row])
                                    .toArray()))
                            .toArray();
                }));
        validation
                .filter(found -> found.pooled().mae() > asPublished.before().mae())
                .ifPresent(found -> cautions.add(
                        0,
                        new FitCaution.WorseThanStart(
                                asPublished.id(),
                                folds.scheme(),
                                asPublished.before().mae(),
                                found.pooled().mae())));
        if (validation.isEmpty()) {
            cautions.add(new FitCaution.NoValidation(folds.scheme()));
        }
        return new Consensus(
                entries,
                members.stream().map(Trial::id).toList(),
                members.get(0).whole().problem().residual(),
                folds.scheme(),
                prediction,
                validation,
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

    /** Chooses without looking at one fold; -1 hides none. */
    private static List<Trial> members(List<Trial> trials, int hidden) {
        List<Trial> usable = trials.stream()
                .filter(trial -> Peers.canBePeer(trial.candidate().model().correlation())
                        && Double.isFinite(trial.error(hidden)))
                .toList();
        int most = usable.stream()
                .mapToInt(trial -> trial.candidate().rows().length)
                .max()
                .orElse(0);
        List<Trial> best = usable.stream()
                .filter(trial -> trial.candidate().rows().length >= MEMBER_COVERS * most)
                .sorted(Comparator.comparingDouble(trial -> trial.error(hidden)))
                .limit(MEMBERS)
                .toList();
        return best.stream()
                .filter(trial ->
                        trial.error(hidden) <= WORST_MEMBER * best.get(0).error(hidden))
                .toList();
    }

    private static Optional<Refit.Validation> validate(List<Trial> trials, Folds folds, int[] rows) {
        List<List<Trial>> chosen = IntStream.range(0, folds.count())
                .mapToObj(hidden -> members(trials, hidden))
                .toList();
        if (chosen.stream().anyMatch(List::isEmpty)) {
            return Optional.empty();
        }
        double[] unseen = IntStream.range(0, rows.length)
                .mapToDouble(i -> Combination.trimmedMean(chosen.get(folds.fold()[i]).stream()
                        .mapToDouble(member -> member.unseen().orElseThrow()[rows[i]])
                        .toArray()))
                .toArray();
        return Optional.of(folds.validation(
                unseen,
                Rows.pick(trials.get(0).candidate().before().measured(), rows),
                trials.get(0).candidate().before().data().balance().select(rows)));
    }

    private Consensus.Entry entry(Trial trial, List<Peers.Refitted> peers) {
        Candidate candidate = trial.candidate();
        Optional<Uncertainty> uncertainty = new StandardErrors(
                        trial.whole(), candidate.identifiability(), options, candidate.safe())
                .uncertainty()
                .map(known -> known.withPeers(Peers.best(
                        peers.stream().filter(other -> !other.peer().id().equals(trial.id())))));
        return new Consensus.Entry(
                trial.id(),
                candidate.before().statistics(),
                tests.data()
                        .balance()
                        .statistics(
                                candidate.predict(trial.whole()),
                                candidate.before().measured()),
                trial.validation(),
                SavedModel.of(
                        candidate,
                        trial.whole(),
                        uncertainty,
                        trial.validation()
                                .map(found -> new Fitting.Verdict(
                                        found.mae(),
                                        trial.id(),
                                        candidate.before().statistics().mae()))));
    }

    /** The members' coefficients were fitted apart, so they have no joint covariance; their number widens the scatter. */
    private Model save(List<Trial> members, List<Peers.Refitted> peers, Optional<Fitting.Verdict> verdict) {
        Draft draft = Combination.draft(members.stream()
                .map(member ->
                        member.candidate().model().with(member.candidate().coefficients(member.whole())))
                .toList());
        Prediction bare = tests.bind(draft.model(Origin.Consensus.ID)).predict();
        Residual residual = members.get(0).whole().problem().residual();
        int[] rows = Rows.where(
                bare.pairedRows(), row -> Double.isFinite(residual.of(bare.predicted()[row], bare.measured()[row])));
        double paid = members.stream()
                .mapToDouble(member -> member.whole().effectiveCoefficients())
                .average()
                .orElseThrow();
        double freedom = Math.max(1, rows.length - paid);
        double squares = Arrays.stream(rows)
                .mapToDouble(row -> Math.pow(residual.of(bare.predicted()[row], bare.measured()[row]), 2))
                .sum();
        Uncertainty uncertainty = new Uncertainty(
                residual,
                Math.sqrt(squares / freedom * (1 + paid / rows.length)),
                freedom,
                List.of(),
                new double[0][],
                peers.size() > 1 ? Peers.best(peers.stream()) : List.of());
        return SavedModel.of(
                Origin.Consensus.ID,
                draft,
                bare,
                rows,
                new SavedModel.Summary(Fitting.Method.CONSENSUS, residual, bare.statistics(), List.of(), verdict),
                Optional.of(uncertainty),
                fitting -> new Origin.Consensus(members.stream().map(Trial::id).toList(), fitting));
    }
}
