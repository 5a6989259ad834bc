package org.pifit.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifit.Fixtures;
import org.pifit.base.Progress;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Model;
import org.pifit.correlation.Residual;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.PredictionIntervals;
import org.pifit.prediction.TestMatrix;
import org.pifit.stats.Statistics;
import org.pifit.units.Vocabulary;

/** Seeded simulations, in which the truth is known. docs/methods.md has their figures. */
@Tag("long")
class SimulationTest {
    private static final Model CHOI = Model.of("choi-2003");

    private static double[] uniform(Random random, int rows, double from, double to) {
        return random.doubles(rows, from, to).toArray();
    }

    private static Refit refit(Dataset data, Model model, RefitOptions options) {
        return Refitter.refitAlone(Fixtures.tests(data), model, options, Progress.SILENT);
    }

    /** The truth is another model than the one refitted, so no choice of coefficients is exactly right. */
    @ParameterizedTest
    @ValueSource(strings = {"capillary-hem", "wolf-1995", "melo-1999", "choi-2003"})
    void theSafeRefitHoldsOutsideItsData(String id) {
        Model truth = Model.of(id);
        Map<String, DescriptiveStatistics> errors = new LinkedHashMap<>();
        DescriptiveStatistics loss = new DescriptiveStatistics();
        TestMatrix another = Fixtures.tests(Campaigns.small("R134a"));
        double[] ofAnother = another.bind(truth).predict().predicted();
        ToDoubleFunction<Model> onAnother = model -> {
            Statistics found = Statistics.of(another.bind(model).predict().predicted(), ofAnother);
            return found.n() == 0 ? Double.POSITIVE_INFINITY : found.mae();
        };
        for (String fluid : List.of("R290", "R32", "R1234yf", "R454B", "R600a")) {
            double[] exact =
                    Fixtures.tests(Campaigns.wider(fluid)).bind(truth).predict().predicted();
            ToDoubleFunction<Model> mae = model -> Statistics.of(
                            Fixtures.tests(Campaigns.wider(fluid))
                                    .bind(model)
                                    .predict()
                                    .predicted(),
                            exact)
                    .mae();
            for (int seed = 0; seed < 8; seed++) {
                Dataset data =
                        Campaigns.noisy(Campaigns.small(fluid), truth, 0.03, new Random(31L * seed + fluid.hashCode()));
                Map<String, Double> found = new LinkedHashMap<>(Map.of("published", mae.applyAsDouble(CHOI)));
                Model safe = refit(data, CHOI, RefitOptions.DEFAULT.withValidation(new ValidationScheme.KFold(2)))
                        .after()
                        .model();
                found.put(
                        "constant only",
                        mae.applyAsDouble(refit(data, CHOI, RefitOptions.DEFAULT.withFree("C"))
                                .after()
                                .model()));
                found.put("safe", mae.applyAsDouble(safe));
                Model free = allFree(data);
                found.put("all free", mae.applyAsDouble(free));
                found.put("all free, on R134a", onAnother.applyAsDouble(free));
                found.put("safe, on R134a", onAnother.applyAsDouble(safe));
                found.forEach((method, error) -> errors.computeIfAbsent(method, any -> new DescriptiveStatistics())
                        .addValue(error));
                loss.addValue(found.get("safe") - found.get("published"));
            }
        }
        errors.forEach((method, all) -> System.out.printf(
                "truth %s, %s: median MAE %.3g, worst %.3g, %d fits%n",
                id, method, all.getPercentile(50), all.getMax(), all.getN()));
        System.out.printf("truth %s: safe is worse than published by at most %.1f%n", id, loss.getMax());
        assertThat(errors.get("safe").getPercentile(50)).isLessThan(5);
        assertThat(errors.get("safe").getMax())
                .isLessThan(errors.get("all free").getMax());
        assertThat(errors.get("safe, on R134a").getPercentile(50))
                .isLessThan(errors.get("all free, on R134a").getPercentile(50) / 2);
        // Twice the noise, which a fit cannot avoid where the published form is the truth.
        assertThat(loss.getMax()).isLessThan(6);
    }

    /** Gives the plain fit where it gets to, as the ladder does, since most of these reach no minimum. */
    private static Model allFree(Dataset data) {
        TestMatrix tests = Fixtures.tests(data);
        RefitOptions options = RefitOptions.DEFAULT.withFree("all");
        Candidate candidate = Candidate.plain(tests, Candidate.start(tests, CHOI, options), options);
        LevenbergMarquardt descent = Ladder.freeDescent(candidate.problem(), "");
        descent.run();
        return CHOI.with(candidate.coefficients(descent.solution()));
    }

    private static Dataset tube(Random random, int rows) {
        return Dataset.blank("simulated", rows)
                .set("fluid=R134a")
                .set("D=1.5mm")
                .set("T_sat=40C")
                .with(Vocabulary.get("G"), uniform(random, rows, 200, 800))
                .with(Vocabulary.get("x"), uniform(random, rows, 0.05, 0.95));
    }

    @ParameterizedTest
    @CsvSource({"all, LOG, 0.04", "all, RELATIVE, 0.04", "'', RELATIVE, 0.04", "'', , 0.15"})
    void intervalsCoverNinetyFivePerCent(String free, Residual residual, double noise) {
        Model traviss = Model.of("traviss");
        Map<String, Double> values = Map.of("C", 2.4, "n", 0.58, Levels.FACTOR, 1.0);
        Model truth = traviss.with(traviss.coefficients().stream()
                .filter(own -> values.containsKey(own.name()))
                .map(own -> own.withValue(values.get(own.name())))
                .toList());
        RefitOptions method = free.isEmpty() ? RefitOptions.DEFAULT : RefitOptions.DEFAULT.withFree(free);
        RefitOptions options = residual == null ? method : method.withResidual(residual);
        Random random = new Random(1);
        Map<String, DescriptiveStatistics> covered = new TreeMap<>();
        BiConsumer<String, Boolean> count =
                (name, inside) -> covered.computeIfAbsent(name, any -> new DescriptiveStatistics())
                        .addValue(inside ? 100 : 0);
        DescriptiveStatistics widths = new DescriptiveStatistics();
        for (int trial = 0; trial < 1000; trial++) {
            Refit refit = refit(
                    Campaigns.noisy(tube(random, 25), truth, noise, random),
                    traviss,
                    free.isEmpty() ? options.withValidation(new ValidationScheme.KFold(2)) : options);
            refit.coefficients()
                    .forEach(fitted -> count.accept(
                            fitted.name(),
                            fitted.low() <= values.get(fitted.name()) && values.get(fitted.name()) <= fitted.high()));
            Prediction fresh = Fixtures.tests(Campaigns.noisy(tube(random, 5), truth, noise, random))
                    .bind(refit.after().model())
                    .predict();
            PredictionIntervals ends = fresh.intervals().orElseThrow();
            widths.addValue(Math.log(ends.high()[0] / ends.low()[0]) / (2 * 1.96 * noise));
            IntStream.range(0, 5)
                    .forEach(row -> count.accept(
                            "a new point",
                            ends.low()[row] <= fresh.measured()[row] && fresh.measured()[row] <= ends.high()[row]));
        }
        covered.forEach((name, all) ->
                System.out.printf("free '%s', %s: %s covered %.1f %%%n", free, residual, name, all.getMean()));
        System.out.printf("free '%s', %s: %.2f times as wide as the noise%n", free, residual, widths.getPercentile(50));
        // A safe refit allows for a wrong form, which this truth has not. It may cover more, so its width is what is
        // bounded.
        assertThat(covered)
                .containsKeys("C", "n", "a new point")
                .allSatisfy(
                        (name, all) -> assertThat(all.getMean()).as(name).isBetween(93.0, free.isEmpty() ? 100 : 97.0));
        assertThat(widths.getPercentile(50)).isBetween(1.0, free.isEmpty() && noise < 0.1 ? 1.6 : 1.15);
    }

    /** Each source has an offset of 8 % beside noise of 4 %, and its own span of the Reynolds number. */
    @ParameterizedTest
    @CsvSource({"all, 4", "'', 4", "'', 8"})
    void coefficientIntervalsAllowForTheOffsetsOfSources(String free, int sources) {
        Random random = new Random(2);
        int[] covered = new int[2];
        int trials = 400;
        for (int trial = 0; trial < trials; trial++) {
            double[] offsets =
                    DoubleStream.generate(random::nextGaussian).limit(sources).toArray();
            double[] centres = uniform(random, sources, 9.5, 11);
            double[] reynolds = IntStream.range(0, 20 * sources)
                    .mapToDouble(row -> Math.exp(centres[row / 20] + random.nextDouble(-0.7, 0.7)))
                    .toArray();
            Dataset data = Dataset.blank("simulated", reynolds.length)
                    .with(Dataset.SOURCE, Labels.of(reynolds.length, row -> "lab " + row / 20))
                    .with(Vocabulary.get("Re"), reynolds)
                    .with(
                            Vocabulary.get("f"),
                            IntStream.range(0, reynolds.length)
                                    .mapToDouble(row -> 0.3
                                            / Math.pow(reynolds[row], 0.24)
                                            * Math.exp(0.08 * offsets[row / 20] + 0.04 * random.nextGaussian()))
                                    .toArray());
            List<FittedCoefficient> fitted = refit(
                            data,
                            Model.of("blasius"),
                            (free.isEmpty() ? RefitOptions.DEFAULT : RefitOptions.DEFAULT.withFree(free))
                                    .withValidation(new ValidationScheme.KFold(2)))
                    .coefficients();
            double[] truth = {0.3, 0.24};
            IntStream.range(0, 2)
                    .forEach(j -> covered[j] += fitted.get(j).low() <= truth[j]
                                    && truth[j] <= fitted.get(j).high()
                            ? 1
                            : 0);
        }
        System.out.printf(
                "free '%s', %d sources: covered %.1f and %.1f %%%n",
                free, sources, 100.0 * covered[0] / trials, 100.0 * covered[1] / trials);
        assertThat(covered).matches(counts -> Arrays.stream(counts).allMatch(count -> count >= 0.9 * trials));
    }

    @Test
    void aCollinearCampaignIsCalledSoInPlainWords() {
        Refit refit = Refitter.refit(
                Fixtures.tests(Campaigns.noisy(Campaigns.small("R290"), Model.of("wolf-1995"), 0.03, new Random(1))),
                CHOI,
                RefitOptions.DEFAULT,
                Progress.SILENT);
        assertThat(refit.ladder()).extracting(Refit.Rung::way).containsExactly(Refit.Way.values());
        assertThat(refit.ladder().get(1).constant()).isEqualTo("C");
        assertThat(refit.ladder()).allMatch(rung -> rung.validated().isPresent());
        // Only L / D varies on its own: every group of properties follows the inlet temperature.
        assertThat(refit.coefficients())
                .filteredOn(fitted -> fitted.status() == FittedCoefficient.Status.DETERMINED)
                .extracting(FittedCoefficient::name)
                .contains("n4")
                .doesNotContain("n5", "n6", "n8");
        assertThat(Fixtures.notes(Fixtures.tests(Campaigns.wider("R290"))
                        .bind(refit.after().model())
                        .predict()
                        .rangeCheck()
                        .cautions()))
                .anyMatch(note -> note.contains("extrapolated") && note.contains("D 1 mm to 1.3 mm"));
    }
}
