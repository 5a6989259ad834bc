package org.pifit.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pifit.base.Parallel;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.data.Balance;
import org.pifit.data.Labels;
import org.pifit.prediction.TestMatrix;
import org.pifit.stats.Statistics;
import org.pifit.units.Vocabulary;

/**
 * Deviations of rows that each fit did not see: pooled, for each group left out, and for each fluid.
 *
 * @param unseen those predictions, for each of the table's rows
 */
public record Validation(
        ValidationScheme scheme,
        Statistics pooled,
        Map<String, Statistics> groups,
        Map<String, Statistics> fluids,
        double[] unseen) {
    public static Optional<Validation> crossValidate(Learner learner, Folds folds) {
        return crossValidate(learner, folds, Progress.SILENT);
    }

    /** Predicts each fold from the others. It gives nothing if a fit fails, since the rest alone would flatter the learner. */
    public static Optional<Validation> crossValidate(Learner learner, Folds folds, Progress progress) {
        List<Integer> judged = IntStream.range(0, folds.count())
                .filter(fold -> folds.leftOut(fold).size() > 0)
                .boxed()
                .toList();
        List<Optional<double[]>> predicted = Parallel.map(
                judged,
                fold -> learner.fit(folds.training(fold)).map(trained -> trained.predict(folds.leftOut(fold))),
                "validation",
                progress);
        double[] unseen = Rows.spread(folds.measured().length, new int[0], new double[0]);
        for (int i = 0; i < judged.size(); i++) {
            if (predicted.get(i).isEmpty()) {
                return Optional.empty();
            }
            int[] rows = folds.leftOut(judged.get(i)).rows();
            for (int j = 0; j < rows.length; j++) {
                unseen[rows[j]] = predicted.get(i).get()[j];
            }
        }
        int[] rows = folds.judgedRows();
        int answered = Rows.where(rows, row -> Double.isFinite(unseen[row])).length;
        return answered == 0 || answered < Policy.COVERS * rows.length
                ? Optional.empty()
                : Optional.of(summary(folds, rows, unseen));
    }

    private static Validation summary(Folds folds, int[] rows, double[] unseen) {
        TestMatrix tests = folds.tests();
        Balance balance = tests.data().balance().select(rows);
        double[] predicted = Rows.pick(unseen, rows);
        double[] measured = Rows.pick(folds.measured(), rows);
        Function<String, Map<String, Statistics>> by = column -> {
            Labels groups = tests.groups(column).select(rows);
            return groups.names().size() > Policy.MOST_FOLDS
                    ? Map.of()
                    : balance.statistics(predicted, measured, groups, Statistics.BANDS);
        };
        return new Validation(
                folds.scheme(),
                balance.statistics(predicted, measured),
                folds.scheme().groupedBy().map(by).orElse(Map.of()),
                tests.canGroupBy(Vocabulary.FLUID) ? by.apply(Vocabulary.FLUID) : Map.of(),
                unseen);
    }
}
