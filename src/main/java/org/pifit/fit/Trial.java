package org.pifit.fit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pifit.base.Rows;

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
