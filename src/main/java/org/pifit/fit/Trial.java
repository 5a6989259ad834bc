package org.pifit.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.pifit.base.Parallel;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.data.Balance;
import org.pifit.data.Dataset;
import org.pifit.stats.Statistics;

/**
 * One model's refits in every way: to all rows, without each fold, and perhaps without each pair of folds. The last
 * let a choice be validated without the fold that it is then judged on.
 *
 * @param parts the refit without each fold
 * @param pairs the refits without two folds
 */
record Trial(Candidate candidate, Candidate.Fits whole, List<Part> parts, List<Part> pairs) {
    static final List<Refit.Way> WAYS = List.of(Refit.Way.UNCHANGED, Refit.Way.CONSTANT_ONLY, Refit.Way.SAFE);

    /**
     * A refit without one or two folds.
     *
     * @param errors for each way that worked, the weighted sums of the absolute deviations in the two folds, and then of their weights
     * @param unseen for each way, the predictions of the rows left out; none if those are of two folds
     */
    record Part(
            int first,
            int second,
            Optional<Candidate.Fits> fits,
            Map<Refit.Way, double[]> errors,
            Map<Refit.Way, double[]> unseen) {}

    private record Task(Candidate candidate, int first, int second) {}

    /**
     * Refits those of the models that can be.
     *
     * @param fold of each of the table's rows, or -1
     * @param nested tells for which models the pairs are wanted
     */
    static List<Trial> of(
            List<Candidate> candidates,
            int[] fold,
            int count,
            Predicate<Candidate> nested,
            Loss loss,
            Progress progress) {
        List<Task> tasks = new ArrayList<>();
        for (Candidate candidate : candidates) {
            for (int a = -1; a < count; a++) {
                for (int b = a >= 0 && count > 2 && nested.test(candidate) ? 0 : a; b <= a; b++) {
                    tasks.add(new Task(candidate, a, b));
                }
            }
        }
        double[] weights = importance(candidates.get(0));
        List<Part> done = Parallel.map(tasks, task -> part(task, fold, weights, loss), "refits", progress);
        List<Trial> trials = new ArrayList<>();
        for (int from = 0, to = 1; from < tasks.size(); from = to++) {
            while (to < tasks.size() && tasks.get(to).first >= 0) {
                to++;
            }
            Candidate candidate = tasks.get(from).candidate;
            List<Part> own = done.subList(from + 1, to);
            done.get(from)
                    .fits
                    .ifPresent(whole -> trials.add(new Trial(
                            candidate,
                            whole,
                            own.stream()
                                    .filter(part -> part.first == part.second)
                                    .toList(),
                            own.stream()
                                    .filter(part -> part.first != part.second)
                                    .toList())));
        }
        return trials;
    }

    /** In a choice, each fluid of each source counts equally, unless the user has said what should. */
    private static double[] importance(Candidate candidate) {
        Dataset data = candidate.before().data();
        return (data.balance().isNone()
                        ? new Balance(candidate.leveller().strata().codes())
                        : data.balance())
                .weights(data.size(), row -> true);
    }

    private static Part part(Task task, int[] fold, double[] weights, Loss loss) {
        Candidate candidate = task.candidate;
        IntPredicate training = row -> task.first < 0 || (fold[row] != task.first && fold[row] != task.second);
        Optional<Candidate.Fits> fits = candidate.refit(training, loss);
        Map<Refit.Way, double[]> errors = new EnumMap<>(Refit.Way.class);
        Map<Refit.Way, double[]> unseen = new EnumMap<>(Refit.Way.class);
        int[] left = Rows.where(candidate.rows(), training.negate());
        for (Refit.Way way : task.first < 0 ? List.<Refit.Way>of() : WAYS) {
            candidate
                    .shape(fits.orElse(Candidate.Fits.NONE), way)
                    .map(shape -> candidate.leveller().apply(shape, way, training))
                    .ifPresent(predicted -> {
                        double[] sums = new double[4];
                        for (int row : left) {
                            double deviation = Math.abs(Statistics.deviation(
                                    predicted[row], candidate.before().measured()[row]));
                            int side = fold[row] == task.first ? 0 : 1;
                            sums[side] += Double.isNaN(deviation) ? 0 : weights[row] * deviation;
                            sums[side + 2] += Double.isNaN(deviation) ? 0 : weights[row];
                        }
                        errors.put(way, sums);
                        unseen.put(way, task.first == task.second ? Rows.pick(predicted, left) : new double[0]);
                    });
        }
        return new Part(task.first, task.second, fits.filter(any -> task.first == task.second), errors, unseen);
    }

    String id() {
        return candidate.model().id();
    }

    /** Gives each of the table's rows as predicted without its fold; nothing if one of those refits failed. */
    Optional<double[]> unseen(Refit.Way way, int[] fold) {
        if (parts.isEmpty() || parts.stream().anyMatch(part -> !part.unseen.containsKey(way))) {
            return Optional.empty();
        }
        List<double[]> byFold = parts.stream()
                .map(part -> Objects.requireNonNull(part.unseen.get(way)))
                .toList();
        int[] taken = new int[parts.size()];
        double[] predicted = Rows.spread(fold.length, new int[0], new double[0]);
        for (int row : candidate.rows()) {
            predicted[row] = byFold.get(fold[row])[taken[fold[row]]++];
        }
        return Optional.of(predicted);
    }

    /**
     * Gives the validated error that a choice may use which must not see one fold; -1 hides none. Without pairs, it is
     * that of the other folds. It is NaN if a refit failed.
     */
    double error(Refit.Way way, int hidden) {
        if (parts.stream().anyMatch(part -> !part.errors.containsKey(way))
                || (way != Refit.Way.UNCHANGED && !whole.byWay().containsKey(way))) {
            return Double.NaN;
        }
        boolean inner = hidden >= 0 && !pairs.isEmpty();
        double sum = 0;
        double weight = 0;
        for (Part part : inner ? pairs : parts) {
            if (inner ? part.first == hidden || part.second == hidden : part.first != hidden) {
                double[] sums = part.errors.getOrDefault(way, new double[] {Double.NaN, Double.NaN, 0, 0});
                int side = part.first == hidden ? 1 : 0;
                sum += sums[side];
                weight += sums[side + 2];
            }
        }
        return sum / weight;
    }
}
