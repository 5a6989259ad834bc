package org.pifit.discover;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pifit.base.Diagnostic;
import org.pifit.fit.Refit;
import org.pifit.fit.ValidationScheme;
import org.pifit.prediction.Prediction;
import org.pifit.stats.Statistics;
import org.pifit.units.Quantity;

/**
 * What a search found.
 *
 * @param piGroups Buckingham's groups, by the variable that each is for
 * @param groups the formulas of all the groups that the search chose among, by name
 * @param laws the best of each size
 * @param refit of the pick, on the rows that were searched
 * @param prediction of the pick, on all rows
 * @param validation of the whole search
 * @param base of the model that the law corrects
 */
public record DiscoveredLaw(
        Quantity target,
        List<Quantity> variables,
        List<String> repeating,
        Map<String, String> piGroups,
        Map<String, String> groups,
        List<Law> laws,
        Refit refit,
        Prediction prediction,
        ValidationScheme scheme,
        Statistics validation,
        Optional<Prediction> base,
        List<Diagnostic> cautions) {
    /** A law with so many groups. */
    public record Law(int terms, String formula, Statistics fitted, Statistics validated, boolean picked) {}
}
