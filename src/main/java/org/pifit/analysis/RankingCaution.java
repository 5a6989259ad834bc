package org.pifit.analysis;

import java.util.List;
import org.pifit.base.Diagnostic;
import org.pifit.base.Gap;
import org.pifit.base.Refusal;
import org.pifit.correlation.Exclusion;
import org.pifit.data.RowSet;

/** What limits the trust in a ranking. */
public sealed interface RankingCaution extends Diagnostic {
    /** A model suits the columns, but can use none of the rows. */
    record Unusable(String model, RowSet firstRow, Gap gap) implements RankingCaution {}

    /** A model that was to be ranked beside the catalogue's does not suit the table. */
    record NotJoined(String model, Refusal why) implements RankingCaution {}

    /** The columns suit both condensation and flow boiling. */
    record MixedProcesses() implements RankingCaution {}

    /** A refit is compared on rows that it was fitted to. Its validated MAE is NaN if it has none. */
    record OwnData(String model, double validated) implements RankingCaution {}

    record LeftOutBy(List<String> models, boolean all, Exclusion exclusion) implements RankingCaution {}
}
