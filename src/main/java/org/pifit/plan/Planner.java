package org.pifit.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.LearnedFormula;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.derive.Conditions;
import org.pifit.fit.Refit;
import org.pifit.fit.RefitOptions;
import org.pifit.fit.Refitter;
import org.pifit.fluid.Fluids;
import org.pifit.prediction.Binding;
import org.pifit.prediction.ModelCaution;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Vocabulary;

/** Chooses the tests whose safe refit has the least mean error over an envelope, given any data so far. */
public final class Planner {
    private static final double USUAL_NOISE = 0.03;
    /** Fewer rows than this do not tell their own noise. */
    private static final int ROWS_FOR_NOISE = 12;
    /** How far a fluid is expected to lie off the others as a whole. */
    private static final double FLUID_OFFSET = 0.1;
    /** The overall factor is as good as unknown. */
    private static final double LEVEL = 1;

    private static final double MEAN_OF_NORMAL = Math.sqrt(2 / Math.PI);

    /**
     * What to plan.
     *
     * @param noise of a measurement, as a share; absent for that of the data, or the usual
     */
    public record Request(
            Model model, int runs, List<Variation> variations, OptionalDouble noise, long seed, DisplayUnits units) {
        public Request(Model model, int runs, List<Variation> variations, OptionalDouble noise, long seed) {
            this(model, runs, variations, noise, seed, DisplayUnits.METRIC);
        }
    }

    private final Request request;
    private final Model model;
    private final int[] free;
    private final double[] spread;
    private final List<String> fluids;
    private final double noise;

    private Planner(Request request, Model model, Prediction judged, Optional<Prediction> data, double noise) {
        this.request = request;
        this.model = model;
        this.noise = noise;
        this.free = IntStream.range(0, model.coefficients().size())
                .filter(j -> model.coefficients().get(j).isOwn())
                .toArray();
        this.fluids = Stream.concat(Stream.of(judged), data.stream())
                .flatMap(prediction -> prediction.binding().conditions().fluidsOn(prediction.predictedRows()).stream())
                .map(Fluids::key)
                .distinct()
                .toList();
        this.spread = Refitter.priorSpread(judged, free, LEVEL);
    }

    /**
     * Plans.
     *
     * @param constants one row, with what the tests have in common
     * @param data the measurements so far
     */
    public static TestPlan of(TestMatrix constants, Optional<TestMatrix> data, Request request, Progress progress) {
        Model given = request.model;
        List<Variation> variations = completed(constants, data, request);
        Envelope envelope = new Envelope(
                variations,
                name -> given.correlation()
                        .declared(name)
                        .or(() -> Vocabulary.find(name))
                        .orElseThrow(),
                constants.data(),
                request.units == DisplayUnits.IP ? DisplayUnits.IP : DisplayUnits.METRIC);
        // A calibration belongs to the coefficients that it was saved with.
        boolean learned = LearnedFormula.isNeededBy(given.correlation());
        Optional<TestMatrix> enough = data.filter(tests ->
                tests.bind(given).require(true).predict().requireRows(true).pairedRows().length >= ROWS_FOR_NOISE);
        Optional<Refit> refit = enough.filter(any -> !learned)
                .map(tests -> Refitter.refitAlone(tests, given, RefitOptions.DEFAULT.forAnyModel(), progress));
        double noise = request.noise.orElseGet(() -> refit.map(Refit::statisticsAfter)
                .or(() -> enough.map(tests -> tests.bind(given).predict().statistics()))
                .map(found -> Math.max(0.005, found.standard() / 100))
                .orElse(USUAL_NOISE));
        // The slopes are best taken where the coefficients are now known to be.
        Model model = refit.map(found -> given.withoutCalibration()
                        .with(found.after().model().ownCoefficients().stream()
                                .filter(fitted -> given.index(fitted.name()) >= 0)
                                .toList()))
                .orElse(given);
        Prediction everywhere = constants.on(envelope.judged()).bind(model).predict();
        Prediction judged = feasible(constants, everywhere);
        Prediction candidates = feasible(
                constants,
                constants.on(envelope.candidates(request.seed)).bind(model).predict());
        Optional<Prediction> measured = data.map(tests -> tests.on(
                        tests.data().select(tests.bind(model).predict().pairedRows()))
                .bind(model)
                .predict());
        Planner planner = new Planner(request, model, judged, measured, noise);
        return planner.plan(
                constants,
                judged,
                candidates,
                measured,
                1 - (double) judged.data().size() / everywhere.data().size(),
                progress);
    }

    /** What the request neither varies nor sets, but the data have, varies as it does in them. */
    private static List<Variation> completed(TestMatrix constants, Optional<TestMatrix> data, Request request) {
        Map<String, Variation> variations = new LinkedHashMap<>();
        for (Variation variation : request.variations) {
            if (variations.put(variation.name(), variation) != null
                    || constants.data().has(variation.name())) {
                throw Fault.VARIED_TWICE.of(variation.name());
            }
        }
        data.ifPresent(tests -> {
            Set<String> taken = new HashSet<>(variations.keySet());
            taken.addAll(constants.data().names());
            tests.bind(request.model).require(true).columnsRead().stream()
                    .filter(name -> !taken.contains(name)
                            && Conditions.sameState(name).stream().noneMatch(taken::contains))
                    .forEach(name -> {
                        double[] span = name.equals(Vocabulary.FLUID)
                                ? new double[0]
                                : Rows.span(tests.data()
                                        .values(request.model
                                                .correlation()
                                                .declared(name)
                                                .orElseGet(() -> Vocabulary.get(name))));
                        taken.add(name);
                        variations.put(
                                name,
                                span.length == 0
                                        ? new Variation.Refrigerants(tests.groups(name).names().stream()
                                                .filter(fluid -> !fluid.isEmpty())
                                                .toList())
                                        : span[0] < span[1]
                                                ? new Variation.Range(name, span[0], span[1])
                                                : new Variation.Choice(name, List.of(span[0])));
                    });
        });
        if (variations.isEmpty() || variations.size() > Envelope.MOST_VARIATIONS) {
            throw Fault.VARIATION_COUNT.of(Envelope.MOST_VARIATIONS);
        }
        return List.copyOf(variations.values());
    }

    /** Keeps the states at which the fluid exists, and the model gives a value and its assumptions hold. */
    private static Prediction feasible(TestMatrix tests, Prediction all) {
        BitSet doubted = new BitSet();
        all.rangeCheck()
                .cautions()
                .forEach(caution -> Arrays.stream(
                                caution instanceof ModelCaution.AssumptionFails failed
                                        ? failed.rows().rows()
                                        : caution instanceof ModelCaution.LargeDrop large
                                                ? large.rows().rows()
                                                : new int[0])
                        .forEach(doubted::set));
        // An assumption that fails everywhere, such as a missing fluid factor, says nothing of one state against
        // another.
        boolean telling = all.model().assumptions().isEmpty()
                || doubted.cardinality() < all.predictedRows().length
                || all.binding().conditions().has("p_out");
        int[] rows = Rows.where(
                all.requireRows(false).predictedRows(),
                row -> all.predicted()[row] != 0 && !(telling && doubted.get(row)));
        if (rows.length == 0) {
            throw Fault.ASSUMPTIONS_HOLD_NOWHERE.of(all.model().id());
        }
        return tests.on(all.data().select(rows)).bind(all.model()).predict();
    }

    /** Gives each row's slopes of the logarithm, by each coefficient and each fluid's offset, in units of the prior and the noise. */
    private double[][] rows(Prediction prediction) {
        double[][] slopes = prediction.slopes(free);
        double[][] rows = new double[prediction.data().size()][free.length + Math.max(1, fluids.size())];
        for (int row = 0; row < rows.length; row++) {
            for (int j = 0; j < free.length; j++) {
                double slope = slopes[j][row] / prediction.predicted()[row] * spread[j] / noise;
                rows[row][j] = Double.isFinite(slope) ? slope : 0;
            }
            rows[row][
                            free.length
                                    + Math.max(
                                            0,
                                            fluids.indexOf(
                                                    Fluids.key(prediction.data().text(Vocabulary.FLUID, row))))] =
                    fluids.size() > 1 ? FLUID_OFFSET / noise : 0;
        }
        return rows;
    }

    private TestPlan plan(
            TestMatrix tests,
            Prediction judged,
            Prediction candidates,
            Optional<Prediction> measured,
            double infeasible,
            Progress progress) {
        double[][] earlier = measured.map(this::rows).orElse(new double[0][]);
        List<Exchange.Truth> truths = Catalogue.ids().stream()
                .map(Catalogue::find)
                .filter(other -> other.family().equals(model.correlation().family())
                        && other.predicts().equals(model.correlation().predicts())
                        && !other.needsSolver()
                        && !other.isBareForm()
                        && !other.id().equals(model.correlation().form()))
                .map(other -> new Model(other, Map.of()))
                .map(other -> new Exchange.Truth(
                        other.id(),
                        misfit(judged, other),
                        misfit(candidates, other),
                        measured.map(rows -> misfit(rows, other)).orElse(new double[0])))
                .filter(Exchange.Truth::isWhole)
                .toList();
        Exchange exchange = new Exchange(rows(judged), rows(candidates), earlier, truths);
        double perCent = 100 * noise * MEAN_OF_NORMAL;
        int[] counts = IntStream.concat(
                        IntStream.of(request.runs),
                        DoubleStream.of(0.25, 0.5, 0.75, 1.5, 2)
                                .mapToInt(share -> (int) Math.ceil(share * request.runs)))
                .distinct()
                .sorted()
                .toArray();
        List<TestPlan.Outlook> outlook = new ArrayList<>();
        List<Integer> design = List.of();
        List<Integer> chosen = design;
        for (int count : counts) {
            design = exchange.design(design, count);
            chosen = count == request.runs ? design : chosen;
            outlook.add(new TestPlan.Outlook(
                    count,
                    perCent * Math.sqrt(exchange.variance(design)),
                    truths.isEmpty()
                            ? Double.NaN
                            : perCent * Math.sqrt(exchange.variance(design) + exchange.squaredBias(design))));
            progress.at("plans", outlook.size(), counts.length);
        }
        Dataset runs = candidates
                .data()
                .select(chosen.stream().mapToInt(Integer::intValue).sorted().toArray())
                .renumbered();
        List<String> conditions = runs.names().stream()
                .sorted(Comparator.comparing(name -> !name.equals(Vocabulary.FLUID)))
                .toList();
        return new TestPlan(
                tests.on(runs).bind(model).predict(),
                conditions,
                noise,
                earlier.length,
                outlook,
                infeasible,
                truths.stream().map(Exchange.Truth::id).toList());
    }

    private double[] misfit(Prediction own, Model other) {
        Binding binding = own.binding().with(other);
        if (!binding.lacking().isEmpty()) {
            return new double[] {Double.NaN};
        }
        double[] theirs = binding.predict().predicted();
        return IntStream.range(0, theirs.length)
                .mapToDouble(row -> Math.log(theirs[row] / own.predicted()[row]) / noise)
                .toArray();
    }
}
