package org.pifit.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Progress;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Correction;
import org.pifit.correlation.Exclusion;
import org.pifit.correlation.Model;
import org.pifit.data.RowSet;
import org.pifit.fit.FitCaution;
import org.pifit.fit.Policy;
import org.pifit.fit.ProcessChoice;
import org.pifit.fit.Refitter;
import org.pifit.prediction.Apparatus;
import org.pifit.prediction.Binding;
import org.pifit.prediction.ModelCaution;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.RangeCheck;
import org.pifit.prediction.RowMarks;
import org.pifit.prediction.TestMatrix;
import org.pifit.stats.Statistics;

/**
 * Models on one table, best first.
 *
 * @param passedOver the models that could not be ranked
 * @param ties for each measured quantity, once they have been looked for
 */
public record Ranking(
        List<Entry> entries,
        List<RankingCaution> passedOver,
        List<Ties> ties,
        Optional<FitCaution.FamilyChosen> process) {
    /**
     * One model.
     *
     * @param validated its MAE on rows that it had not seen, if it was fitted to these; NaN if that is not known
     */
    public record Entry(Prediction prediction, Statistics statistics, OptionalDouble validated) {
        /** Gives the MAE by which it is ranked. */
        public double error() {
            return validated.isPresent() ? Math.max(validated.getAsDouble(), statistics.mae()) : statistics.mae();
        }

        /** Gives the points by which its MAE here understates that. */
        double flattery() {
            return error() - statistics.mae();
        }

        public String id() {
            return prediction.model().id();
        }

        /** Gives the share of the predicted rows, in per cent, that lie in the model's range; NaN if it states none. */
        public double inRange() {
            RangeCheck range = prediction.rangeCheck();
            return range.stated()
                    ? 100 - 100.0 * range.outside().cardinality() / prediction.predictedRows().length
                    : Double.NaN;
        }

        public int leftOut() {
            return prediction.data().size() - statistics.n();
        }

        /** Gives the cautions that are this model's alone. */
        public List<ModelCaution> cautions() {
            return Stream.of(prediction.verdict(), prediction.rangeCheck().cautions(), prediction.approximations())
                    .flatMap(List::stream)
                    .toList();
        }
    }

    /** Tells whether a model predicts enough rows to be set against the one that predicts the most. */
    public static boolean covers(int rows, int most) {
        return rows >= Policy.RANKED_COVERS * most;
    }

    /** Gives a ranking for each measured quantity. */
    public List<List<Entry>> byTarget() {
        return List.copyOf(entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.prediction.target().name(), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Finds the models that cannot be told from the first, as {@link Ties#of} describes. */
    public Ranking withTies(TestMatrix tests, Optional<String> resampled, List<String> groupedBy, long seed) {
        return new Ranking(
                entries,
                passedOver,
                byTarget().stream()
                        .map(ranked -> Ties.of(tests, ranked, resampled, groupedBy, seed))
                        .toList(),
                process);
    }

    /** Gives the first model's MAE less this one's. */
    public Ties.Difference difference(Entry entry) {
        return ties.stream()
                .filter(found -> found.differences().containsKey(entry.id()))
                .findFirst()
                .orElseThrow()
                .of(entry);
    }

    /** Tells whether a model shares the first place for its quantity with another. */
    public boolean isTied(Entry entry) {
        return difference(entry).tied()
                && ties.stream()
                                .filter(found -> found.differences().containsKey(entry.id()))
                                .flatMap(found -> found.differences().values().stream())
                                .filter(Ties.Difference::tied)
                                .count()
                        > 1;
    }

    /** Gives the cautions on the ranking as a whole. A gap in the data costs many models the same rows, and is given once. */
    public List<RankingCaution> cautions() {
        List<RankingCaution> cautions = new ArrayList<>(passedOver);
        if (entries.stream()
                .map(entry -> entry.prediction.model().correlation().family())
                .toList()
                .containsAll(List.of("condensation", "flow boiling"))) {
            cautions.add(new RankingCaution.MixedProcesses());
        }
        entries.forEach(entry ->
                entry.validated.ifPresent(any -> cautions.add(new RankingCaution.OwnData(entry.id(), entry.error()))));
        Map<Exclusion, List<String>> shared = new LinkedHashMap<>();
        entries.forEach(entry -> entry.prediction
                .exclusions()
                .forEach(exclusion -> shared.computeIfAbsent(exclusion, any -> new ArrayList<>())
                        .add(entry.id())));
        shared.forEach((exclusion, ids) ->
                cautions.add(new RankingCaution.LeftOutBy(ids, ids.size() == entries.size(), exclusion)));
        return cautions;
    }

    /** Ranks these models; each must suit the data. */
    public static Ranking of(TestMatrix tests, List<Model> models, Progress progress) {
        return rank(
                tests,
                models.stream()
                        .map(model -> tests.bind(model.requireValues()).require(true))
                        .toList(),
                progress);
    }

    /**
     * Ranks those of the candidates for which the data have every column.
     *
     * @param guests ranked with them whatever their family; one that does not suit the data is named
     */
    public static Ranking ofSuitable(TestMatrix tests, List<Model> candidates, List<Model> guests, Progress progress) {
        Map<String, Model> joined = new LinkedHashMap<>();
        candidates.forEach(model -> joined.put(model.id(), model));
        List<RankingCaution> passedOver = new ArrayList<>();
        for (Model guest : guests) {
            try {
                tests.bind(guest.requireValues()).require(true);
                joined.putIfAbsent(guest.id(), guest);
            } catch (InputException e) {
                passedOver.add(new RankingCaution.NotJoined(guest.id(), e.refusal()));
            }
        }
        Ranking all = rank(tests, suitable(tests, List.copyOf(joined.values())), progress);
        Predicate<String> isGuest =
                id -> guests.stream().anyMatch(guest -> guest.id().equals(id));
        Optional<FitCaution.FamilyChosen> process = ProcessChoice.of(all.entries.stream()
                .filter(entry -> !isGuest.test(entry.id()))
                .map(Entry::prediction)
                .toList());
        List<String> others = process.map(FitCaution.FamilyChosen::others).orElse(List.of());
        Predicate<String> stays = id -> others.isEmpty()
                || isGuest.test(id)
                || !others.contains(Catalogue.find(id).family());
        all.passedOver.stream()
                .filter(caution -> caution instanceof RankingCaution.Unusable unusable && stays.test(unusable.model()))
                .forEach(passedOver::add);
        return new Ranking(
                all.entries.stream().filter(entry -> stays.test(entry.id())).toList(),
                List.copyOf(passedOver),
                List.of(),
                process);
    }

    /** Picks the candidates for which the data have every column, and refuses data that suit none. */
    public static List<Binding> suitable(TestMatrix tests, List<Model> candidates) {
        List<Binding> bindings = candidates.stream()
                .flatMap(model -> withCorrection(tests, model))
                .toList();
        List<Binding> suitable = bindings.stream()
                .filter(binding -> binding.isMeasured() && binding.lacking().isEmpty())
                .toList();
        if (suitable.isEmpty()) {
            bindings.stream()
                    .filter(Binding::isMeasured)
                    .min(Comparator.comparingInt(binding -> binding.lacking().size()))
                    .ifPresent(nearest -> nearest.require(true));
            if (!tests.target().isEmpty()) {
                throw tests.data().has(tests.target())
                        ? Fault.UNPREDICTED_TARGET.in(tests.data().source(), tests.target())
                        : tests.data().lacks(tests.target());
            }
            throw Fault.NO_MEASUREMENT.in(tests.data().source());
        }
        return suitable;
    }

    /** On a gliding blend, a model of heat transfer is ranked both as it is and corrected. */
    private static Stream<Binding> withCorrection(TestMatrix tests, Model model) {
        Binding plain = tests.bind(model);
        return Stream.concat(
                Stream.of(plain),
                Correction.lackedBy(model.correlation())
                        .filter(any -> plain.isMeasured() && Apparatus.gliding(plain.conditions()).length > 0)
                        .map(correction -> tests.bind(
                                new Model(Catalogue.find(model.id() + Correction.SIGN + correction), model.uses())))
                        .stream());
    }

    private static Ranking rank(TestMatrix tests, List<Binding> bindings, Progress progress) {
        List<Entry> entries = new ArrayList<>();
        List<RankingCaution> passedOver = new ArrayList<>();
        for (Binding binding : bindings) {
            Prediction prediction = binding.predict();
            Statistics statistics = prediction.statistics();
            if (statistics.n() > 0) {
                entries.add(new Entry(
                        prediction,
                        statistics,
                        RowMarks.shared(prediction) > 0
                                ? OptionalDouble.of(Refitter.validatedError(tests, binding.model()))
                                : OptionalDouble.empty()));
            } else {
                passedOver.add(new RankingCaution.Unusable(
                        binding.model().id(),
                        new RowSet(prediction.data(), new int[] {0}),
                        prediction.gap(0).orElseThrow()));
            }
            progress.at("ranking", entries.size() + passedOver.size(), bindings.size());
        }
        if (entries.isEmpty()) {
            bindings.get(0).predict().requireRows(true);
        }
        List<String> targets = entries.stream()
                .map(entry -> entry.prediction.target().name())
                .distinct()
                .toList();
        Map<String, Integer> most = entries.stream()
                .collect(Collectors.toMap(
                        entry -> entry.prediction.target().name(), entry -> entry.statistics.n(), Math::max));
        entries.sort(Comparator.comparingInt((Entry entry) ->
                        targets.indexOf(entry.prediction.target().name()))
                .thenComparing(entry -> !covers(
                        entry.statistics.n(),
                        most.getOrDefault(entry.prediction.target().name(), 0)))
                .thenComparingDouble(Entry::error));
        return new Ranking(List.copyOf(entries), List.copyOf(passedOver), List.of(), Optional.empty());
    }
}
