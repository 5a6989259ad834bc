package org.pifit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pifit.data.Dataset;
import org.pifit.data.RowSet;
import org.pifit.prediction.RowMarks;

/** Names the rows that make a fit's statements doubtful: repeats, outliers, and rows that steer it. */
final class Suspects {
    private Suspects() {}

    /**
     * Gives the cautions.
     *
     * @param predicted the fit's prediction of each of the table's rows
     * @param without the same, from a fit to only the rows that pass a test; empty if there is none
     */
    static List<FitCaution> of(
            Candidate candidate,
            List<Influence> influences,
            double[] predicted,
            Function<IntPredicate, double[]> without) {
        List<FitCaution> cautions = new ArrayList<>();
        Dataset data = candidate.before().data();
        int[] repeats = RowMarks.repeats(candidate.before(), candidate.rows());
        if (repeats.length > 0) {
            cautions.add(new FitCaution.Repeats(new RowSet(data, repeats), candidate.rows().length));
        }
        int[] outliers = influences.stream()
                .filter(Influence::outlier)
                .mapToInt(Influence::row)
                .toArray();
        if (outliers.length > 0) {
            double[] clean = without.apply(row -> Arrays.binarySearch(outliers, row) < 0);
            cautions.add(new FitCaution.Outliers(
                    new RowSet(data, outliers),
                    IntStream.range(0, clean.length)
                            .mapToDouble(row -> 100 * Math.abs(clean[row] / predicted[row] - 1))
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
