package org.pifit.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.pifit.base.Rows;
import org.pifit.correlation.Uncertainty;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.fit.Folds;
import org.pifit.prediction.Intermediate;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Domain;
import org.pifit.units.Vocabulary;

/**
 * Whether the first model of a ranking is really better than each other one. Rows of one source or one test series err alike,
 * so whole sources or series are resampled, and each pair of models is compared on the rows that both can use.
 *
 * @param column the column whose groups were resampled, if the unit is that
 * @param differences by the models' ids
 */
public record Ties(Unit unit, String column, int count, Map<String, Difference> differences) {
    public static final int RESAMPLES = 2000;

    /** With fewer groups, resampling tells nothing. */
    private static final int FEWEST = 5;
    /** More groups than this are pooled at random, which keeps the variance of their mean. */
    private static final int MOST = 120;

    private static final int LEVELS = 101;

    /** What is resampled. */
    public enum Unit {
        GROUPS,
        SERIES,
        ROWS
    }

    /** The first model's MAE less another's, in points, with its interval of 95 %. */
    public record Difference(double points, double low, double high) {
        Difference plus(double more) {
            return new Difference(points + more, low + more, high + more);
        }

        public boolean tied() {
            return !(high < 0);
        }
    }

    private record Clusters(Unit unit, String column, Labels labels) {}

    /**
     * Compares the first of these with all.
     *
     * @param chosen the column whose groups the user wants resampled
     * @param others columns to fall back on, where the data have too few sources
     */
    static Ties of(
            TestMatrix tests, List<Ranking.Entry> ranked, Optional<String> chosen, List<String> others, long seed) {
        Prediction best = ranked.get(0).prediction();
        if (ranked.size() == 1) {
            return new Ties(Unit.ROWS, "", 0, Map.of(ranked.get(0).id(), new Difference(0, 0, 0)));
        }
        Clusters clusters = clusters(tests, best, chosen, others);
        int found = clusters.labels.names().size();
        int count = Math.min(found, MOST);
        int[] pool = Folds.deal(found, count, seed);
        int[] codes = new int[tests.data().size()];
        Arrays.setAll(codes, row -> pool[clusters.labels.codes()[row]]);
        SplittableRandom random = new SplittableRandom(seed);
        int[] draws = new int[RESAMPLES * count];
        Arrays.setAll(draws, i -> random.nextInt(count));
        Map<String, Difference> differences = new LinkedHashMap<>();
        double[] levels = MeasurementShare.of(best)
                .filter(share -> share.common() > 0)
                .map(share -> levels(share.common() / 200))
                .orElse(new double[] {1});
        ranked.forEach(entry -> differences.put(
                entry.id(),
                difference(best, entry.prediction(), codes, count, draws, levels)
                        .plus(ranked.get(0).flattery() - entry.flattery())));
        return new Ties(clusters.unit, clusters.column, found, differences);
    }

    private static Clusters clusters(TestMatrix tests, Prediction best, Optional<String> chosen, List<String> others) {
        if (chosen.isPresent()) {
            return new Clusters(
                    Unit.GROUPS,
                    chosen.get(),
                    Folds.groups(tests, IntStream.range(0, tests.data().size()).toArray(), chosen.get()));
        }
        return Stream.concat(
                        Stream.concat(Stream.of(tests.data().sourceColumn()), others.stream()), Stream.of("series"))
                .filter(tests::canGroupBy)
                .map(column -> new Clusters(Unit.GROUPS, column, tests.groups(column)))
                .filter(found -> found.labels.names().size() >= FEWEST)
                .findFirst()
                .or(() -> Optional.of(new Clusters(Unit.SERIES, "", series(tests, best)))
                        .filter(found -> found.labels.names().size() >= FEWEST))
                .orElseGet(
                        () -> new Clusters(Unit.ROWS, "", Labels.of(tests.data().size(), String::valueOf)));
    }

    /** A test series is the rows of one file and fluid that agree, to about a tenth, in all that is set but the quality. */
    private static Labels series(TestMatrix tests, Prediction best) {
        Dataset data = tests.data();
        long[] keys = new long[data.size()];
        for (String column : Stream.of(data.sourceColumn(), Vocabulary.FLUID)
                .filter(tests::canGroupBy)
                .toList()) {
            int[] codes = tests.groups(column).codes();
            Arrays.setAll(keys, row -> 1009 * keys[row] + codes[row]);
        }
        for (Intermediate condition : Survey.conditions(best)) {
            double[] si = condition.si();
            if (condition.quantity().domain() != Domain.FRACTION
                    && !Set.of("subcooling", "Re", "q", "dT_wall")
                            .contains(condition.quantity().name())) {
                boolean temperature = condition.quantity().domain() == Domain.ABSOLUTE_TEMPERATURE;
                Arrays.setAll(
                        keys,
                        row -> 1009 * keys[row]
                                + Math.round(temperature ? (si[row] - 273.15) / 5 : 10 * Math.log(Math.abs(si[row]))));
            }
        }
        Map<Long, String> names = new HashMap<>();
        return Labels.of(keys.length, row -> names.computeIfAbsent(keys[row], String::valueOf));
    }

    /** The instruments err alike in all rows, which no resampling shows. So each resample also has the level at one of these quantiles. */
    private static double[] levels(double standard) {
        NormalDistribution normal = new NormalDistribution(1, standard);
        return IntStream.range(0, LEVELS)
                .mapToDouble(i -> normal.inverseCumulativeProbability((i + 0.5) / LEVELS))
                .toArray();
    }

    private static Difference difference(
            Prediction best, Prediction other, int[] codes, int count, int[] draws, double[] levels) {
        IntPredicate shared = row -> !Double.isNaN(best.deviation(row) + other.deviation(row));
        double[] weights = best.data().balance().isNone()
                ? new double[0]
                : best.data().balance().weights(codes.length, shared);
        double[][] byLevel = new double[levels.length][count];
        double[] sizes = new double[count];
        for (int row = 0; row < codes.length; row++) {
            double first = 100 + best.deviation(row);
            double second = 100 + other.deviation(row);
            if (!Double.isNaN(first + second)) {
                double weight = weights.length == 0 ? 1 : weights[row];
                for (int level = 0; level < levels.length; level++) {
                    byLevel[level][codes[row]] +=
                            weight * (Math.abs(first * levels[level] - 100) - Math.abs(second * levels[level] - 100));
                }
                sizes[codes[row]] += weight;
            }
        }
        double[] means = new double[RESAMPLES];
        int kept = 0;
        for (int start = 0; start < draws.length; start += count) {
            double[] sums = byLevel[start / count % levels.length];
            double sum = 0;
            double size = 0;
            for (int i = start; i < start + count; i++) {
                sum += sums[draws[i]];
                size += sizes[draws[i]];
            }
            if (size > 0) {
                means[kept++] = sum / size;
            }
        }
        double points = Arrays.stream(byLevel[levels.length / 2]).sum()
                / Arrays.stream(sizes).sum();
        int units = Rows.where(count, cluster -> sizes[cluster] > 0).length;
        if (units < 2) {
            return new Difference(points, Double.NaN, Double.NaN);
        }
        // The usual percentiles of few groups are too narrow, so they are expanded as Student's interval is
        // (Hesterberg, 2015).
        double tail = 50 * Erf.erfc(Uncertainty.t95(units - 1.0) * Math.sqrt(units / (2 * (units - 1.0))));
        Percentile percentile = new Percentile();
        percentile.setData(means, 0, kept);
        return new Difference(points, percentile.evaluate(Math.max(tail, 1e-3)), percentile.evaluate(100 - tail));
    }

    public Difference of(Ranking.Entry entry) {
        return Objects.requireNonNull(differences.get(entry.id()));
    }
}
