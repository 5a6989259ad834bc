package org.pifit.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pifit.correlation.Model;
import org.pifit.prediction.Intermediate;
import org.pifit.prediction.Intermediates;
import org.pifit.prediction.ModelCaution;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.PredictionIntervals;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/**
 * One model's predictions, with the numbers behind them.
 *
 * @param intervals present if the model is a saved refit
 */
public record Predictions(
        Prediction prediction,
        Map<String, Intermediate> intermediates,
        Optional<PredictionIntervals> intervals,
        List<ModelCaution> cautions,
        Optional<TeeProfile> tee) {
    public static Predictions of(TestMatrix tests, Model model) {
        Prediction prediction = tests.bind(model.requireValues()).predict().requireRows(false);
        return new Predictions(
                prediction,
                prediction.intermediates(),
                prediction.intervals(),
                prediction.cautionsWithIntervals(),
                TeeProfile.of(prediction));
    }

    /** Gives the dimensionless groups and the parts of a drop, as the model has them. */
    public List<Intermediate> groups() {
        return intermediates.values().stream()
                .filter(column -> {
                    Quantity quantity = column.quantity();
                    return Vocabulary.find(quantity.name()).isEmpty()
                            && !quantity.name().endsWith(Intermediates.OF_MEASUREMENT)
                            && (quantity.dimension().isNone() || quantity.name().startsWith("dp_"));
                })
                .toList();
    }
}
