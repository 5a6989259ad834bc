package org.pifit.discover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Diagnostic;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.base.Setting;
import org.pifit.correlation.Coefficient;
import org.pifit.correlation.DerivedColumn;
import org.pifit.correlation.Draft;
import org.pifit.correlation.Model;
import org.pifit.correlation.Residual;
import org.pifit.data.Balance;
import org.pifit.data.Dataset;
import org.pifit.data.RowSet;
import org.pifit.fit.Folds;
import org.pifit.fit.Learner;
import org.pifit.fit.Refit;
import org.pifit.fit.RefitOptions;
import org.pifit.fit.Refitter;
import org.pifit.fit.Trained;
import org.pifit.fit.Validation;
import org.pifit.fit.ValidationScheme;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;
import org.pifit.stats.Statistics;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** Searches for a power law, and judges the whole search on rows that it did not see. */
public final class Discovery {
    private static final int MOST_FOLDS = 30;

    /**
     * What to search for. An empty list leaves the choice to the search.
     *
     * @param terms the most groups in a law
     * @param derived the columns that the user has derived, in order
     * @param base the model to correct
     */
    public record Request(
            Optional<String> target,
            List<String> variables,
            List<String> repeating,
            int terms,
            Optional<ValidationScheme> validation,
            long seed,
            List<DerivedColumn> derived,
            Optional<Model> base) {}

    private final TestMatrix tests;
    private final Request request;
    private final Candidates candidates;
    private final double[] measured;
    private final Folds folds;
    private final Balance balance;
    private final Optional<Base> base;
    private final Map<RowSet, Searched> searches = new ConcurrentHashMap<>();

    public static DiscoveredLaw of(TestMatrix tests, Request request, Progress progress) {
        return new Discovery(tests, request).run(progress);
    }

    Discovery(TestMatrix tests, Request request) {
        this.tests = tests;
        this.request = request;
        Dataset data = tests.data();
        this.base = request.base.map(model -> Base.of(tests, model));
        List<String> usual = base.map(
                        model -> List.of(model.prediction().target().name()))
                .orElseGet(() -> Stream.of("dpdz", "h", "void", "f", "dp", "m_dot")
                        .filter(data::has)
                        .toList());
        if (request.target.isEmpty() && usual.size() != 1) {
            throw Fault.NO_TARGET.in(data.source());
        }
        Quantity target = Variables.named(
                tests.conditions(false),
                request.target
                        .filter(name -> base.isEmpty() || Vocabulary.find(name).isEmpty())
                        .orElseGet(() -> usual.get(0)));
        if (!target.name().matches("[\\p{L}_][\\p{L}\\p{N}_]*")) {
            throw Fault.TARGET_NAME.of(Setting.TARGET.given(target.name()));
        }
        Set<String> fromTarget = new HashSet<>(Set.of(target.name()));
        request.derived.stream()
                .filter(column -> column.reads(fromTarget))
                .forEachOrdered(column -> fromTarget.add(column.name()));
        this.candidates = Candidates.of(
                tests,
                target,
                request.variables,
                request.repeating.stream().map(Vocabulary::canonical).toList(),
                fromTarget,
                base);
        int[] rows = candidates.rows();
        this.balance = data.balance().select(rows);
        this.measured = Arrays.stream(candidates.logs()[candidates.logs().length - 1])
                .map(Math::exp)
                .toArray();
        boolean fluids = data.has(Vocabulary.FLUID)
                && tests.groups(Vocabulary.FLUID).select(rows).names().size() > 2;
        boolean sources = base.isPresent()
                && tests.canGroupBy(data.sourceColumn())
                && tests.groups(data.sourceColumn()).select(rows).names().size() > 2;
        this.folds = Folds.of(
                tests,
                Rows.spread(data.size(), rows, measured),
                rows,
                request.validation.orElse(
                        fluids || sources
                                ? new ValidationScheme.LeaveOneOut(fluids ? Vocabulary.FLUID : data.sourceColumn())
                                : new ValidationScheme.KFold(10)),
                MOST_FOLDS,
                request.seed);
    }

    /** A search on some rows, with its best law of each size. */
    private record Searched(Search search, List<Search.Law> best) {}

    /** Searches on some rows, which it deals as the validation does. With a single group left, it can only deal them at random. */
    private Searched search(RowSet training) {
        return searches.computeIfAbsent(training, any -> {
            int[] rows = candidates.rows();
            BitSet kept = new BitSet();
            Arrays.stream(training.rows()).forEach(kept::set);
            int[] inner = training.size() < rows.length && folds.count() < 3
                    ? Folds.deal(rows.length, 5, request.seed)
                    : folds.fold();
            Search search = new Search(
                    candidates,
                    IntStream.range(0, rows.length)
                            .map(i -> kept.get(rows[i]) ? inner[i] : -1)
                            .toArray(),
                    balance);
            return new Searched(search, search.bestPerSize(request.terms));
        });
    }

    /** Gives the whole search as a learner; with a size, it keeps to laws of so many groups. */
    Learner learner(OptionalInt size) {
        return training -> {
            Searched found = search(training);
            Search.Law law = size.isPresent()
                    ? found.best.get(Math.min(size.getAsInt(), found.best.size() - 1))
                    : found.search.pick(found.best);
            return Optional.of(
                    Trained.of(Rows.spread(tests.data().size(), candidates.rows(), found.search.predict(law))));
        };
    }

    Folds folds() {
        return folds;
    }

    private Statistics validated(OptionalInt size, Progress progress) {
        return Validation.crossValidate(learner(size), folds, progress)
                .map(Validation::pooled)
                .orElseGet(() -> Statistics.of(new double[0], new double[0]));
    }

    private DiscoveredLaw run(Progress progress) {
        Searched all = search(new RowSet(tests.data(), candidates.rows()));
        Search whole = all.search;
        List<Search.Law> best = all.best;
        Statistics ofSearch = validated(OptionalInt.empty(), progress);
        List<Statistics> bySize = IntStream.range(0, best.size())
                .mapToObj(size -> validated(OptionalInt.of(size), Progress.SILENT))
                .toList();
        // The search's own errors flatter its larger laws, so the validation may veto a size. The figure reported for
        // the whole search is without that veto, and so gains nothing from it.
        Search.Law pick =
                best.get(IntStream.rangeClosed(0, whole.pick(best).groups().size())
                        .filter(size -> whole.beatsChance(best.get(size), best.get(0)))
                        .boxed()
                        .min(Comparator.comparingDouble(size -> bySize.get(size).mae()))
                        .orElseThrow());
        List<DiscoveredLaw.Law> laws = new ArrayList<>();
        for (int size = 0; size < best.size(); size++) {
            Search.Law law = best.get(size);
            double[] coefficients = whole.coefficients(law);
            laws.add(new DiscoveredLaw.Law(
                    size,
                    formula(law, i -> Numbers.significant(coefficients[i], 4)),
                    balance.statistics(whole.predict(law), measured),
                    bySize.get(size),
                    law.equals(pick)));
        }

        base.ifPresent(model -> model.requireSameIn(
                tests.bind(model(best.get(0), new double[] {1})).predict()));
        Refit refit = Refitter.refit(
                tests.on(tests.data().select(candidates.rows())),
                model(pick, whole.coefficients(pick)),
                RefitOptions.DEFAULT.withFree("all").withResidual(Residual.LOG),
                Progress.SILENT);
        Prediction prediction = tests.bind(refit.after().model()).predict();
        List<Diagnostic> cautions = new ArrayList<>(candidates.notes());
        Screening.of(candidates, pick).ifPresent(found -> cautions.add(0, found));
        cautions.addAll(prediction.cautions());
        cautions.add(new SearchCaution.ChosenGroups(folds.scheme()));

        return new DiscoveredLaw(
                candidates.target(),
                candidates.variables(),
                candidates.repeating(),
                candidates.piGroups(),
                candidates.groups(),
                laws,
                refit,
                prediction,
                folds.scheme(),
                ofSearch,
                base.map(Base::prediction),
                cautions);
    }

    private List<String> names(Search.Law law) {
        List<String> all = List.copyOf(candidates.groups().keySet());
        return law.groups().stream().map(all::get).toList();
    }

    private String formula(Search.Law law, IntFunction<String> coefficient) {
        List<String> names = names(law);
        String scale = candidates.scales().get(law.scale());
        return coefficient.apply(0)
                + IntStream.range(0, names.size())
                        .mapToObj(i -> " * " + names.get(i) + "^" + coefficient.apply(i + 1))
                        .collect(Collectors.joining())
                + (scale.equals("1") ? "" : scale.startsWith("1 /") ? scale.substring(1) : " * " + scale);
    }

    private Model model(Search.Law law, double[] values) {
        List<String> names = names(law);
        boolean taken = candidates.variables().stream()
                        .anyMatch(variable -> variable.name().equals("C"))
                || candidates.target().name().equals("C");
        IntFunction<String> coefficient = i -> i > 0 ? "n_" + names.get(i - 1) : taken ? "C_0" : "C";
        Map<String, String> equations =
                new LinkedHashMap<>(base.map(Base::equations).orElse(Map.of()));
        names.stream()
                .filter(name -> !name.equals(candidates.groups().get(name)))
                .forEach(name -> equations.put(name, candidates.groups().get(name)));
        equations.put(candidates.target().name(), formula(law, coefficient));
        Draft draft = candidates.draft(
                Set.copyOf(Arrays.asList(String.join(" ", equations.values()).split("[^\\p{L}\\p{N}_]+", -1))));
        draft.title = "A power law for " + candidates.target().name();
        base.ifPresent(model -> model.addTo(draft));
        IntStream.range(0, values.length).forEach(i -> draft.add(Coefficient.of(coefficient.apply(i), values[i])));
        draft.equations.putAll(equations);
        return draft.model("the discovered law");
    }
}
