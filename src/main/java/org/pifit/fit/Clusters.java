package org.pifit.fit;

import java.util.Optional;
import org.pifit.data.Labels;
import org.pifit.prediction.TestMatrix;

/**
 * Rows that share an unknown offset, as those of one source or one rig do. In a plain fit the offsets only widen the
 * standard errors. In a safe refit they are its levels.
 *
 * @param codes each row's cluster
 * @param count 0 if the rows are not kept apart
 * @param worth how much a row of each cluster counts, as a share of an independent one; empty if all count in full
 */
record Clusters(int[] codes, int count, double[] worth, Optional<Offsets> offsets) {
    static final Clusters NONE = new Clusters(new int[0], 0, new double[0], Optional.empty());

    /** Past so many there are few rows in each, and their offsets act as noise. */
    private static final int MOST = 2000;

    static Clusters ofSources(TestMatrix tests, int[] rows) {
        String column = tests.data().sourceColumn();
        if (!tests.canGroupBy(column)) {
            return NONE;
        }
        Labels sources = tests.groups(column).select(rows);
        int count = sources.names().size();
        return count < 2 || count > Math.min(MOST, rows.length / 2)
                ? NONE
                : new Clusters(sources.codes(), count, new double[0], Optional.empty());
    }

    double worth(int row) {
        return worth.length == 0 ? 1 : worth[codes[row]];
    }
}
