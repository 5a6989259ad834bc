package org.pifit.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pifit.correlation.Peer;
import org.pifit.correlation.Residual;
import org.pifit.correlation.Uncertainty;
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
    /** The ways of refitting, from none to the freest. */
    public enum Way {
        UNCHANGED,
        CONSTANT_ONLY,
        SAFE,
        FREE
    }
    /** One way of refitting. Either figure is absent if a fit found no minimum. */
    public record Rung(Way way, List<String> moved, Optional<Statistics> fitted, Optional<Statistics> validated) {}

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
            double[] unseen) {}

    /** Lists the correlations that were refitted beside it, for its intervals. */
    public List<Peer> peers() {
        return after.model().uncertainty().map(Uncertainty::peers).orElse(List.of());
    }

    /** Gives the sign that the starting model should be kept, if there is one. */
    public Optional<FitCaution.WorseThanStart> worseThanStart() {
        return cautions.stream()
                .filter(FitCaution.WorseThanStart.class::isInstance)
                .map(FitCaution.WorseThanStart.class::cast)
                .findFirst();
    }

    public Statistics statisticsBefore() {
        return before.statistics();
    }

    public Statistics statisticsAfter() {
        return after.statistics();
    }
}
