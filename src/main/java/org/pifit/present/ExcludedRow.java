package org.pifit.present;

import java.util.List;
import org.pifit.document.JsonObject;
import org.pifit.prediction.Prediction;

/** A row that was left out, as the JSON has it. */
record ExcludedRow(String source, int line, String reason) {
    static List<ExcludedRow> of(Prediction prediction) {
        int[] rows = prediction.excludedRows();
        return JsonObject.array(
                rows.length,
                i -> new ExcludedRow(
                        prediction.data().source(rows[i]),
                        prediction.data().line(rows[i]),
                        prediction.whyNot(rows[i])));
    }
}
