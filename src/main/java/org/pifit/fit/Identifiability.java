package org.pifit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pifit.correlation.Coefficient;
import org.pifit.correlation.Model;
import org.pifit.correlation.Predictor;
import org.pifit.formula.Evaluator;

/**
 * What the data can tell apart, wherever the coefficients are.
 *
 * @param factor the coefficient that multiplies the whole prediction, or -1
 * @param movable the coefficients that a plain fit can find; the others stay at their starts
 * @param confounded for each of those others, the coefficients with which it is confounded; none if it has no effect
 */
record Identifiability(int factor, int[] movable, Map<Integer, List<Integer>> confounded) {
    private static final int PROBED_ROWS = 32;

    static Identifiability of(Problem problem) {
        return of(problem, "");
    }

    /**
     * Looks at the start and near it, since a start of 0 or 1 can hide a coefficient's effect.
     *
     * @param held the name of a coefficient that is not to move, or nothing
     */
    static Identifiability of(Problem problem, String held) {
        double[] start = problem.start();
        double[] near = near(problem.free());
        IncrementalQr atNear = problem.plain().reduce(near);
        int found = factor(
                problem.predictor(),
                problem.free(),
                problem.coefficients(atNear.isFinite() ? near : start),
                problem.places());
        int factor = found >= 0 && problem.free().get(found).name().equals(held) ? -1 : found;
        Identifiability second = at(atNear, factor, problem, held);
        if (atNear.isFinite() && second.confounded.isEmpty()) {
            return second;
        }
        Identifiability first = at(problem.plain().reduce(start), factor, problem, held);
        return atNear.isFinite() && second.movable.length >= first.movable.length ? second : first;
    }

    private static Identifiability at(IncrementalQr qr, int factor, Problem problem, String held) {
        List<Integer> kept = new ArrayList<>();
        Map<Integer, List<Integer>> confounded = new LinkedHashMap<>();
        for (int j : IntStream.concat(
                        IntStream.of(factor), IntStream.range(0, problem.free().size()))
                .filter(j -> j >= 0)
                .distinct()
                .toArray()) {
            int last = kept.size();
            IncrementalQr tried = qr.select(IntStream.concat(kept.stream().mapToInt(Integer::intValue), IntStream.of(j))
                    .toArray());
            if (problem.free().get(j).min() == problem.free().get(j).max()
                    || problem.free().get(j).name().equals(held)) {
                continue;
            }
            if (tried.isIndependent(last) || !qr.isFinite()) {
                kept.add(j);
            } else {
                double[] shares = tried.solve(last);
                confounded.put(
                        j,
                        IntStream.range(0, last)
                                .filter(i -> Math.abs(shares[i]) * tried.norm(i) > 1e-5 * tried.norm(last))
                                .mapToObj(kept::get)
                                .toList());
            }
        }
        return new Identifiability(
                factor, kept.stream().mapToInt(Integer::intValue).sorted().toArray(), confounded);
    }

    private static double[] near(List<Coefficient> free) {
        SplittableRandom random = new SplittableRandom(1);
        double[] near = new double[free.size()];
        for (int j = 0; j < near.length; j++) {
            double value = free.get(j).value();
            double step = (value == 0 ? 1 : Math.abs(value)) * random.nextDouble(0.02, 0.06);
            near[j] = value + (value + step <= free.get(j).max() ? step : -step);
        }
        return near;
    }

    /** Finds, among some of a model's coefficients, the one that multiplies its whole prediction; -1 if none does. */
    static int factor(Predictor predictor, Model model, int[] places) {
        List<Coefficient> free =
                Arrays.stream(places).mapToObj(model.coefficients()::get).toList();
        double[] near = near(free);
        double[] values = model.values();
        for (int j = 0; j < places.length; j++) {
            values[places[j]] = near[j];
        }
        return factor(predictor, free, values, places);
    }

    private static int factor(Predictor predictor, List<Coefficient> free, double[] values, int[] places) {
        int count = Math.min(predictor.size(), Evaluator.BLOCK);
        double[][] block = predictor.worker().run(0, count, values);
        return IntStream.range(0, places.length)
                .filter(j -> free.get(j).value() != 0
                        && IntStream.range(0, count)
                                .allMatch(i -> Math.abs(values[places[j]] * block[j + 1][i] - block[0][i])
                                        <= 1e-9 * Math.abs(block[0][i])))
                .findFirst()
                .orElse(-1);
    }

    /** Finds the coefficients in which the prediction's logarithm is linear, as it is in the exponents of a power law. */
    static BitSet powers(Problem problem) {
        int count = Math.min(problem.size(), PROBED_ROWS);
        double[][] atStart = problem.predictor().worker().run(0, count, problem.coefficients(problem.start()));
        double[][] atNear = problem.predictor().worker().run(0, count, problem.coefficients(near(problem.free())));
        BitSet powers = new BitSet();
        for (int j = 0; j < problem.free().size(); j++) {
            double[] first = atStart[j + 1];
            double[] second = atNear[j + 1];
            powers.set(
                    j,
                    IntStream.range(0, count)
                            .allMatch(i -> Math.abs(first[i] / atStart[0][i] - second[i] / atNear[0][i]) < 1e-8));
        }
        return powers;
    }

    /** Tells whether the data leave a coefficient's value open, alone or together with others. */
    boolean isUndetermined(int j) {
        return confounded.containsKey(j) || confounded.values().stream().anyMatch(others -> others.contains(j));
    }
}
