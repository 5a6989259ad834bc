package org.pifit.prediction;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.pifit.base.Diagnostic;
import org.pifit.base.Rows;
import org.pifit.correlation.Family;
import org.pifit.correlation.Model;
import org.pifit.data.Labels;
import org.pifit.data.RowSet;
import org.pifit.stats.Statistics;

/** The rows that lie past the onset of dryout, where a boiling correlation does not apply. */
public record Dryout(String model, RowSet past) implements Diagnostic {
    /** A column of this name tells "before" from "past", where a setting asks for it. */
    public static final String COLUMN = "dryout";

    private static final String BOILING = "flow boiling";

    /** Finds the rows, if the model is one of boiling and there are any. */
    public static Optional<Dryout> of(Prediction prediction) {
        String id = Family.of(prediction.model().correlation()).dryout();
        return Optional.of(id)
                .filter(any -> !id.isEmpty())
                .map(any -> prediction.binding().with(Model.of(id)))
                .filter(binding ->
                        binding.lacking().isEmpty() && binding.conditions().has("x"))
                .map(binding -> new Dryout(
                        id, new RowSet(prediction.data(), Rows.where(prediction.predictedRows(), past(binding)))))
                .filter(found -> found.past.size() > 0);
    }

    /** Labels every row of a table. */
    public static Labels labels(TestMatrix tests) {
        IntPredicate past = past(tests.bind(Model.of(Family.named(BOILING).dryout())));
        return Labels.of(tests.data().size(), row -> past.test(row) ? "past" : "before");
    }

    private static IntPredicate past(Binding onset) {
        double[] limit = onset.predict().predicted();
        double[] quality = onset.conditions().get("x").si();
        return row -> quality[row] > limit[row];
    }

    /** Gives the statistics of some predictions of the table, without those rows. */
    public Statistics before(double[] predicted, double[] measured) {
        double[] wet = predicted.clone();
        Arrays.stream(past.rows()).forEach(row -> wet[row] = Double.NaN);
        return past.data().balance().statistics(wet, measured);
    }
}
