package org.pifit.fit;

import org.pifit.base.Rows;
import org.pifit.data.RowSet;

/** What a learner has made of its rows. */
public interface Trained {
    /** Gives a value for each of these rows, in their order, and NaN where it has none. */
    double[] predict(RowSet rows);

    /** Gives the one that has these predictions for the table's rows. */
    static Trained of(double[] predicted) {
        return rows -> Rows.pick(predicted, rows.rows());
    }
}
