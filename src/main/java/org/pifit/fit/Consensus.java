package org.pifit.fit;

import java.util.List;
import java.util.Optional;
import org.pifit.correlation.Model;
import org.pifit.correlation.Residual;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Statistics;

/**
 * Every suitable model refitted, and the trimmed mean of the best.
 *
 * @param entries by validated error, the best first
 * @param prediction of the saved consensus, on the same table
 * @param validation of the whole procedure: without each fold, the members are chosen anew
 */
public record Consensus(
        List<Entry> entries,
        List<String> members,
        Residual residual,
        ValidationScheme scheme,
        Prediction prediction,
        Optional<Refit.Validation> validation,
        Transfer transfer,
        List<FitCaution> cautions)
        implements Fitted {
    /**
     * One model's refit.
     *
     * @param validation absent if one of its folds found no minimum
     */
    public record Entry(String id, Statistics before, Statistics after, Optional<Statistics> validation, Model saved) {}
}
