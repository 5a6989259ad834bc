package org.pifit.fit;

import java.util.Optional;
import org.pifit.correlation.Verdict;
import org.pifit.stats.Statistics;

/**
 * What to expect in one use of a fit, from rows that it did not see. If the fit is for one fluid, they are that fluid's.
 *
 * @param original the same rows by the model that could be kept instead, if there is one
 * @param learned by the same refit with its misses, if it has left those out
 */
public record Outlook(
        Verdict.Use use,
        ValidationScheme scheme,
        Statistics validated,
        Optional<Statistics> original,
        Optional<Statistics> learned) {
    Verdict.Check check() {
        return new Verdict.Check(
                use, validated.mae(), original.map(Statistics::mae).orElse(Double.NaN));
    }

    public boolean keepsOriginal() {
        return check().keepsOriginal();
    }
}
