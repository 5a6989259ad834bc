package org.pifit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pifit.base.Rows;
import org.pifit.data.Dataset;
import org.pifit.data.RowSet;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.RowMarks;

/** Names the rows that make a fit's statements doubtful: repeats, outliers, and rows that steer it. */
final class Suspects {
    private Suspects() {}

    /**
     * Gives the cautions.
     *
     * @param predicted the fit's prediction of each of the table's rows
     * @param learner the fit's own, to try it without the outliers
     */
    static List<FitCaution> of(
            Prediction start, RowSet rows, List<Influence> influences, double[] predicted, Learner learner) {
        List<FitCaution> cautions = new ArrayList<>();
        Dataset data = start.data();
        int[] repeats =
                RowMarks.repeats(start, Arrays.stream(rows.rows()).sorted().toArray());
        if (repeats.length > 0) {
            cautions.add(new FitCaution.Repeats(new RowSet(data, repeats), rows.size()));
        }
        int[] outliers = influences.stream()
                .filter(Influence::outlier)
                .mapToInt(Influence::row)
                .toArray();
        if (outliers.length > 0) {
            double[] clean = learner.fit(new RowSet(
                            data, Rows.where(rows.rows(), row -> Arrays.binarySearch(outliers, row) < 0)))
                    .map(trained -> trained.predict(rows))
                    .orElse(new double[0]);
            cautions.add(new FitCaution.Outliers(
                    new RowSet(data, outliers),
                    IntStream.range(0, clean.length)
                            .mapToDouble(i -> 100 * Math.abs(clean[i] / predicted[rows.rows()[i]] - 1))
                            .filter(Double::isFinite)
                            .max()
                            .orElse(Double.NaN)));
        }
        int[] steering = influences.stream()
                .filter(Influence::influential)
                .mapToInt(Influence::row)
                .toArray();
        if (steering.length > 0 && !Arrays.equals(steering, outliers)) {
            cautions.add(new FitCaution.InfluentialRows(new RowSet(data, steering)));
        }
        return cautions;
    }
}
