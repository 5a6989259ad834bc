package org.pifit.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.pifit.base.Rows;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Cause;
import org.pifit.stats.Effects;

/**
 * How much of a model's deviation the uncertainty of the measurements would explain. All are in per cent.
 *
 * @param expected the root mean square deviation that a perfect model would show
 * @param observed the model's own
 * @param share of the mean square, at most 100
 * @param common the 95 % uncertainty of the mean deviation, from the instruments' errors, which all rows share
 */
public record MeasurementShare(double expected, double observed, double share, double common) {
    /** Gives nothing if the data have no uncertainty. */
    public static Optional<MeasurementShare> of(Prediction prediction) {
        if (!prediction.data().isUncertain() || !prediction.isMeasured()) {
            return Optional.empty();
        }
        // A perfect model predicts what is measured, so both errors count relative to their own values.
        Effects relative = prediction
                .deviationEffects()
                .times(row -> prediction.measured()[row] / prediction.predicted()[row]);
        int[] rows = Rows.where(prediction.pairedRows(), row -> Double.isFinite(relative.standard(row)));
        double expected = Math.sqrt(Arrays.stream(rows)
                .mapToDouble(row -> relative.covariance(relative, row))
                .average()
                .orElse(0));
        double observed = prediction.statistics().rms();
        double common = 2
                * Math.sqrt(relative.byCause().entrySet().stream()
                        .filter(cause -> cause.getKey().kind() != Cause.Kind.SCATTER)
                        .mapToDouble(cause -> Math.pow(Rows.mean(cause.getValue(), rows), 2))
                        .sum());
        return expected > 0
                ? Optional.of(new MeasurementShare(
                        expected, observed, Math.min(100, 100 * Math.pow(expected / observed, 2)), common))
                : Optional.empty();
    }
}
