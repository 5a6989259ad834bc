package org.pifit.discover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.pifit.base.Cancellation;
import org.pifit.base.Rows;
import org.pifit.data.Balance;

/**
 * Finds the best power law for each number of groups. In logarithms a law is linear, so the sums of products of each
 * fold are all that fitting and cross-validating it need, however many rows there are.
 */
final class Search {
    private static final int BEAM = 60;

    /** A group that the others explain to within this share of its variance would get a wild exponent. */
    private static final double LEAST_OWN_VARIANCE = 1e-4;

    /** So would one whose logarithm has a smaller standard deviation of its own. */
    private static final double LEAST_OWN_SPREAD = 0.04;

    /** A law with more groups must have a cross-validated sum of squares at most this share of a simpler one's. */
    private static final double WORTH_A_TERM = 0.9;

    private static final double FALSE_ALARMS = 0.05;

    /** A scale and some groups, by their places. */
    record Law(int scale, List<Integer> groups, double error) {}

    private final Candidates candidates;
    private final int groups;
    private final double[] centres;
    private final List<double[][]> folds = new ArrayList<>();
    private final double[][] total;
    private final int one;

    /**
     * Sums the rows.
     *
     * @param fold each row's fold, or -1 to leave it out altogether
     */
    Search(Candidates candidates, int[] fold, Balance balance) {
        double[] weights = balance.weights(fold.length, row -> fold[row] >= 0);
        this.candidates = candidates;
        this.groups = candidates.groups().size();
        double[][] logs = candidates.logs();
        this.one = logs.length;
        this.centres = Stream.of(logs)
                .mapToDouble(column -> Rows.mean(column, Rows.where(fold.length, row -> fold[row] >= 0)))
                .toArray();
        this.total = new double[one + 1][one + 1];
        Map<Integer, double[][]> sums = new TreeMap<>();
        double[] values = new double[one + 1];
        for (int row = 0; row < fold.length; row++) {
            if (fold[row] >= 0) {
                double[][] sum = sums.computeIfAbsent(fold[row], any -> new double[one + 1][one + 1]);
                for (int a = 0; a <= one; a++) {
                    values[a] = a == one ? 1 : logs[a][row] - centres[a];
                }
                for (int a = 0; a <= one; a++) {
                    for (int b = 0; b <= one; b++) {
                        sum[a][b] += weights[row] * values[a] * values[b];
                        total[a][b] += weights[row] * values[a] * values[b];
                    }
                }
            }
        }
        folds.addAll(sums.values());
    }

    /** Gives the best law with no group, with one, and so on, by a beam search for each scale. */
    List<Law> bestPerSize(int most) {
        List<Law> best = new ArrayList<>();
        for (int scale = 0; scale < candidates.scales().size(); scale++) {
            List<Law> beam = List.of(law(scale, List.of()));
            for (int size = 0; !beam.isEmpty(); size++) {
                if (best.size() == size) {
                    best.add(beam.get(0));
                } else if (beam.get(0).error < best.get(size).error * (1 - 1e-6)) {
                    best.set(size, beam.get(0));
                }
                beam = size < most && 3 * (size + 2) <= total[one][one] ? widen(beam) : List.of();
            }
        }
        return best;
    }

    private List<Law> widen(List<Law> beam) {
        Cancellation.check();
        Set<List<Integer>> sets = new LinkedHashSet<>();
        for (Law law : beam) {
            for (int group = 0; group < groups; group++) {
                if (!law.groups.contains(group)) {
                    sets.add(Stream.concat(law.groups.stream(), Stream.of(group))
                            .sorted()
                            .toList());
                }
            }
        }
        // Laws that are the same but for rounding are ranked by how early their groups are listed.
        return sets.stream()
                .map(set -> law(beam.get(0).scale, set))
                .filter(law -> Double.isFinite(law.error))
                .sorted(Comparator.comparingDouble((Law law) -> Math.rint(1e6 * Math.log(law.error)))
                        .thenComparingInt(law ->
                                law.groups.stream().mapToInt(Integer::intValue).sum()))
                .limit(BEAM)
                .toList();
    }

    /** Picks the simplest law that no larger one clearly beats. */
    Law pick(List<Law> bestPerSize) {
        Law pick = bestPerSize.get(0);
        for (Law law : bestPerSize) {
            boolean better = law.error < pick.error * Math.pow(WORTH_A_TERM, law.groups.size() - pick.groups.size());
            pick = better && beatsChance(law, bestPerSize.get(0)) ? law : pick;
        }
        return pick;
    }

    /** An F test against no group at all, with Bonferroni's allowance for every law of this size that could have been found. */
    boolean beatsChance(Law law, Law constant) {
        int size = law.groups.size();
        return size == 0
                || LogFit.chance(constant.error, law.error, size, (int) Math.round(total[one][one]) - size - 1)
                                * CombinatoricsUtils.binomialCoefficientDouble(groups, size)
                        < FALSE_ALARMS;
    }

    private Law law(int scale, List<Integer> set) {
        int[] columns = columns(scale, set);
        double error = 1e-12 * total[one][one];
        for (double[][] fold : folds) {
            double[] weights = weights(columns, fold);
            for (int a = 0; a < columns.length; a++) {
                for (int b = 0; b < columns.length; b++) {
                    error += weights[a] * fold[columns[a]][columns[b]] * weights[b];
                }
            }
        }
        return new Law(scale, set, error);
    }

    /** The constant, the groups, the scale and the target. */
    private int[] columns(int scale, List<Integer> set) {
        int[] columns = new int[set.size() + 3];
        columns[0] = one;
        for (int i = 0; i < set.size(); i++) {
            columns[i + 1] = set.get(i);
        }
        columns[set.size() + 1] = groups + scale;
        columns[set.size() + 2] = one - 1;
        return columns;
    }

    /** Fits without a fold, and gives the columns' weights in the residual; NaN if the groups are collinear. */
    private double[] weights(int[] columns, double[][] without) {
        int p = columns.length - 2;
        double[][] system = new double[p][p + 1];
        for (int a = 0; a < p; a++) {
            for (int b = 0; b < p + 2; b++) {
                system[a][Math.min(b, p)] +=
                        (b == p ? -1 : 1) * (total[columns[a]][columns[b]] - without[columns[a]][columns[b]]);
            }
        }
        for (int k = 0; k < p; k++) {
            double pivot = system[k][k]
                            > Math.max(
                                    LEAST_OWN_VARIANCE * total[columns[k]][columns[k]],
                                    LEAST_OWN_SPREAD * LEAST_OWN_SPREAD * system[0][0])
                    ? system[k][k]
                    : Double.NaN;
            for (int a = 0; a < p; a++) {
                double share = system[a][k] / pivot;
                for (int b = k; a != k && b <= p; b++) {
                    system[a][b] -= share * system[k][b];
                }
            }
        }
        double[] weights = new double[p + 2];
        Arrays.setAll(weights, a -> a < p ? system[a][p] / system[a][a] : a == p ? 1 : -1);
        return weights;
    }

    /** Gives a law's constant and exponents, fitted to all of this search's rows. */
    double[] coefficients(Law law) {
        int[] columns = columns(law.scale, law.groups);
        double[] weights = weights(columns, new double[one + 1][one + 1]);
        double constant = weights[0];
        for (int a = 1; a < columns.length; a++) {
            constant -= weights[a] * centres[columns[a]];
        }
        weights[0] = Math.exp(constant);
        return Arrays.copyOf(weights, law.groups.size() + 1);
    }

    /** Predicts every row, whether this search saw it or not. */
    double[] predict(Law law) {
        double[] coefficients = coefficients(law);
        double[][] logs = candidates.logs();
        return IntStream.range(0, logs[0].length)
                .mapToDouble(row -> {
                    double sum = logs[groups + law.scale][row];
                    for (int i = 0; i < law.groups.size(); i++) {
                        sum += coefficients[i + 1] * logs[law.groups.get(i)][row];
                    }
                    return coefficients[0] * Math.exp(sum);
                })
                .toArray();
    }
}
