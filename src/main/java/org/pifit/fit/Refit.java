package org.pifit.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pifit.correlation.Residual;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Statistics;

/**
 * The result of a refit.
 *
 * @param after the saved model on the same table
 * @param priorWidth how far the safe refit expected an exponent to lie from its start; infinite for plain least squares
 * @param rounded the coefficients as they may be printed
 * @param covariance of the coefficients, in their order
 * @param correlations between the coefficients; NaN where there is no standard error
 * @param ladder empty unless the refit is the safe one
 */
public record Refit(
        RefitOptions options,
        boolean safe,
        Residual residual,
        double priorWidth,
        Prediction before,
        Prediction after,
        List<FittedCoefficient> coefficients,
        Map<String, Double> rounded,
        double[][] covariance,
        double[][] correlations,
        double sumOfSquares,
        double aic,
        double bic,
        List<Rung> ladder,
        Optional<Validation> validation,
        Transfer transfer,
        Optional<Bootstrap> bootstrap,
        List<Influence> influences,
        List<FitCaution> cautions)
        implements Fitted {
    /** The rungs of the ladder. */
    public enum Way {
        UNCHANGED,
        CONSTANT_ONLY,
        SAFE,
        FREE,
        /** The safe refit with what its form misses. */
        LEARNED
    }
    /**
     * One way of refitting. Either figure is absent if a fit found no minimum.
     *
     * @param constant the coefficient's name, if only that one moves
     */
    public record Rung(Way way, String constant, Optional<Statistics> fitted, Optional<Statistics> validated) {}

    public boolean isLearned() {
        return after.model().correlation().isLearned();
    }

    public Statistics statisticsBefore() {
        return before.statistics();
    }

    public Statistics statisticsAfter() {
        return after.statistics();
    }
}
