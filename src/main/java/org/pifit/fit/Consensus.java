package org.pifit.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pifit.correlation.Model;
import org.pifit.correlation.Residual;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Statistics;

/**
 * Every suitable model refitted, and the best of them joined.
 *
 * @param entries by validated error, the best first
 * @param members those that answer near the data, the most probable first
 * @param fallback those that answer far from them
 * @param before the best of the models as published, picked with hindsight
 * @param validation of the whole procedure: without each fold, the members are chosen anew
 */
public record Consensus(
        List<Entry> entries,
        List<String> members,
        List<String> fallback,
        Residual residual,
        ValidationScheme scheme,
        Prediction before,
        Prediction after,
        Optional<Validation> validation,
        Transfer transfer,
        List<FitCaution> cautions)
        implements Fitted {
    /**
     * One model's refitted equation, without what it misses.
     *
     * @param start the model that was refitted
     * @param own whether that is an equation of the user's, whose values were only a start
     * @param validation absent if one of its folds found no minimum
     * @param file the text of its model file
     */
    public record Entry(
            Model start,
            boolean own,
            Statistics before,
            Statistics after,
            Optional<Statistics> validation,
            Supplier<String> file) {
        public String id() {
            return start.id();
        }
    }
}
