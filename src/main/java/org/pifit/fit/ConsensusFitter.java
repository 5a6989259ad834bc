package org.pifit.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pifit.base.ConvergenceException;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Parallel;
import org.pifit.base.Place;
import org.pifit.base.Progress;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Model;
import org.pifit.correlation.Origin;
import org.pifit.correlation.Residual;
import org.pifit.correlation.Verdict;
import org.pifit.data.RowSet;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;
import org.pifit.stats.Statistics;

/** Refits every suitable model safely, and joins the best into one model. */
public final class ConsensusFitter {
    private final TestMatrix tests;
    private final RefitOptions options;
    private final Progress progress;
    private final List<FitCaution> cautions = new ArrayList<>();
    private final List<String> failed = new ArrayList<>();
    private final Population population;
    private final Committee committee;
    private final Residual residual;

    /**
     * Prepares the models, for which the data must have every column.
     *
     * @param guests equations of the user's own, which compete with them
     */
    ConsensusFitter(TestMatrix tests, List<Model> models, List<Model> guests, RefitOptions options, Progress progress) {
        this.tests = tests;
        this.options = options.forAnyModel();
        this.progress = progress;
        options.requireFluidsIn(tests);
        List<Prediction> published = ofOneProcess(starts(models));
        Prediction first = published.get(0);
        List<Prediction> own = new ArrayList<>();
        for (Model guest : guests) {
            try {
                own.add(guest(guest, first));
            } catch (InputException unsuited) {
                cautions.add(new FitCaution.NotJoined(guest.id(), unsuited.refusal()));
            }
        }
        List<Prediction> starts =
                Stream.concat(published.stream(), own.stream()).toList();
        this.residual = ProblemBuilder.residual(first, this.options, true);
        this.population = new Population(tests, starts, residual);
        if (population.all().size() <= Policy.FEWEST_ROWS) {
            throw Fault.TOO_FEW_TO_CHOOSE.in(
                    tests.data().source(),
                    Policy.FEWEST_ROWS + 1,
                    population.all().size());
        }
        List<SafeRefit> prepared = new ArrayList<>();
        Set<SafeRefit> ofGuests = new HashSet<>();
        for (Prediction start : starts) {
            boolean guest = own.contains(start);
            try {
                SafeRefit model = new SafeRefit(
                        Candidate.safe(population, start, this.options, residual), population, options.loss(), guest);
                prepared.add(model);
                if (guest) {
                    ofGuests.add(model);
                }
            } catch (InputException unsuited) {
                failed.add(start.model().id());
            }
            progress.at("preparing", starts.indexOf(start) + 1, starts.size());
        }
        this.committee = new Committee(prepared, ofGuests, options.learns(residual, true));
    }

    public static Consensus of(
            TestMatrix tests, List<Model> models, List<Model> guests, RefitOptions options, Progress progress) {
        return new ConsensusFitter(tests, models, guests, options, progress).run();
    }

    Committee committee() {
        return committee;
    }

    Population population() {
        return population;
    }

    /** Runs those of the models that these data allow to be refitted. */
    private List<Prediction> starts(List<Model> models) {
        List<Prediction> starts = new ArrayList<>();
        List<Model> unsuited = new ArrayList<>();
        for (Model model : models) {
            try {
                starts.add(Candidate.start(tests, model, options));
            } catch (InputException refused) {
                unsuited.add(model);
            }
        }
        if (starts.isEmpty()) {
            // This gives the first model's own reason.
            Candidate.start(tests, models.get(0), options);
        }
        unsuited.forEach(model -> failed.add(model.id()));
        return starts;
    }

    /** Takes a user's equation without what an earlier fit added to it. */
    private Prediction guest(Model given, Prediction rival) {
        if (given.correlation().form().equals(Origin.Consensus.ID)) {
            throw Fault.CONSENSUS_AS_MEMBER.of();
        }
        Prediction start = Candidate.start(tests, Levels.without(given.withoutCalibration()), options);
        if (!start.model()
                        .correlation()
                        .predicts()
                        .equals(rival.model().correlation().predicts())
                || start.model().correlation().propertiesAtInlet()
                        != rival.model().correlation().propertiesAtInlet()) {
            throw Fault.MEMBER_OF_OTHER_QUANTITY.of(rival.model().correlation().predicts());
        }
        return start;
    }

    /** Keeps one measured quantity, and boiling or condensation. */
    private List<Prediction> ofOneProcess(List<Prediction> starts) {
        String target = starts.get(0).target().name();
        List<String> targets =
                starts.stream().map(start -> start.target().name()).distinct().toList();
        if (targets.size() > 1) {
            cautions.add(new FitCaution.TargetChosen(target, targets.subList(1, targets.size())));
        }
        List<Prediction> alike = starts.stream()
                .filter(start -> start.target().name().equals(target))
                .toList();
        Optional<FitCaution.FamilyChosen> process = ProcessChoice.of(alike);
        process.ifPresent(cautions::add);
        List<String> others = process.map(FitCaution.FamilyChosen::others).orElse(List.of());
        return alike.stream()
                .filter(start -> !others.contains(ProcessChoice.family(start)))
                .toList();
    }

    private Consensus run() {
        RowSet all = population.all();
        Appraisal appraisal = new Appraisal(population, options, true, true);
        Folds folds = appraisal.mainFolds().orElseThrow();
        List<SafeRefit> models = committee.ofOneFamily(all);
        Map<SafeRefit, Refitted> refits = new LinkedHashMap<>();
        Parallel.map(models, model -> Refitted.of(model, all, folds), "refits", progress)
                .forEach(found -> found.ifPresent(refit -> refits.put(refit.model, refit)));
        List<Committee.Seat> seats = committee.choose(all);
        if (seats.isEmpty()) {
            throw new ConvergenceException(
                    Fault.NONE_REFITTED.with().at(Place.of(tests.data().source())));
        }
        noteWhatIsLeftOut(models, refits.keySet());
        if (all.size() < population.usable().size()) {
            cautions.add(new FitCaution.Sampled(all.size(), population.usable().size()));
        }
        Prediction best = Collections.min(
                models.stream()
                        .filter(model -> !committee.guests().contains(model))
                        .map(model -> model.candidate().before())
                        .toList(),
                Comparator.comparing((Prediction start) -> isPartial(start.statistics()))
                        .thenComparingDouble(start -> start.statistics().mae()));
        Appraisal.Findings findings =
                appraisal.of(committee, Optional.empty(), Optional.of(best.predicted()), progress);
        if (findings.main().isEmpty()) {
            cautions.add(new FitCaution.NoValidation(folds.scheme()));
        }
        List<SafeFit> fits = seats.stream()
                .map(seat -> Objects.requireNonNull(refits.get(seat.model())).fit)
                .toList();
        List<Committee.Seat> near = seats.stream().filter(Committee.Seat::near).toList();
        Prediction after = tests.bind(SavedModel.consensus(
                        population,
                        committee,
                        seats,
                        fits,
                        findings.verdict(best.model().id())))
                .predict();
        Candidate first = seats.get(0).model().candidate();
        cautions.addAll(Suspects.of(
                first.before(), all, Influence.of(fits.get(0).solution(), first.rows()), after.predicted(), committee));
        Transfer transfer = new Transfer(
                SafeFit.levels(fits.subList(0, near.size()), committee.learned()),
                population.training(all).confounded(),
                findings.outlooks(),
                findings.focus());
        cautions.addAll(0, FitCaution.WorseThanStart.of(best.model().id(), transfer));
        return new Consensus(
                refits.values().stream()
                        .map(refit -> entry(refit, appraisal.mainUse()))
                        .sorted(Comparator.comparing((Consensus.Entry entry) -> isPartial(entry.before()))
                                .thenComparingDouble(entry ->
                                        entry.validation().map(Statistics::mae).orElse(Double.NaN)))
                        .toList(),
                ids(near.stream()),
                ids(seats.stream().filter(Committee.Seat::far)),
                residual,
                folds.scheme(),
                best,
                after,
                findings.main(),
                transfer,
                List.copyOf(cautions));
    }

    private static List<String> ids(Stream<Committee.Seat> seats) {
        return seats.map(seat -> seat.model().candidate().id()).toList();
    }

    private boolean isPartial(Statistics published) {
        return published.n() < Policy.RANKED_COVERS * population.usable().size();
    }

    private void noteWhatIsLeftOut(List<SafeRefit> models, Set<SafeRefit> refitted) {
        String family = Committee.family(models.get(0));
        List<String> others = committee.models().stream()
                .filter(model -> !models.contains(model))
                .map(Committee::family)
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            cautions.add(new FitCaution.FamilyChosen(family, others, FitCaution.Clue.PUBLISHED_ERRORS));
        }
        failed.removeIf(id -> Catalogue.has(id) && !Catalogue.find(id).family().equals(family));
        models.stream()
                .filter(model -> !refitted.contains(model))
                .forEach(model -> failed.add(model.candidate().id()));
        if (!failed.isEmpty()) {
            cautions.add(new FitCaution.NotRefitted(List.copyOf(failed)));
        }
    }

    /** One model's refit to all rows, and its equation's validation. */
    private record Refitted(SafeRefit model, SafeFit fit, Statistics fitted, Optional<Statistics> validated) {
        static Optional<Refitted> of(SafeRefit model, RowSet all, Folds folds) {
            return model.fit(all)
                    .map(fit -> new Refitted(
                            model,
                            fit,
                            model.candidate().statistics(fit.equation().trained(false, Optional.empty())),
                            Validation.crossValidate(model.learner(false), folds.judging(model::has))
                                    .map(Validation::pooled)));
        }
    }

    private Consensus.Entry entry(Refitted refit, Verdict.Use use) {
        Candidate candidate = refit.model.candidate();
        boolean own = committee.guests().contains(refit.model);
        Statistics before = candidate.before().statistics();
        Optional<Verdict> verdict = refit.validated.map(found -> new Verdict(
                candidate.id(), List.of(new Verdict.Check(use, found.mae(), own ? Double.NaN : before.mae()))));
        return new Consensus.Entry(
                candidate.before().model(),
                own,
                before,
                refit.fitted,
                refit.validated,
                () -> SavedModel.safe(refit.model, refit.fit, population.groups(), false, verdict)
                        .text());
    }
}
