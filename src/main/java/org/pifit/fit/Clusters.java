package org.pifit.fit;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.data.Labels;
import org.pifit.prediction.TestMatrix;

/**
 * Rows that share an unknown offset, as those of one source or one fluid do. The offsets widen the standard errors, but do
 * not move the fit: where a form is wrong, trends within the clusters alone would put its level far off.
 *
 * @param codes each row's cluster
 */
record Clusters(int[] codes, int count) {
    static final Clusters NONE = new Clusters(new int[0], 0);
    /** Past so many there are few rows in each, and their offsets act as noise. */
    private static final int MOST = 2000;

    /** Crosses those of the columns that the data have. */
    static Clusters of(TestMatrix tests, int[] rows, String... columns) {
        List<Labels> labels = Stream.of(columns)
                .filter(tests::canGroupBy)
                .map(column -> tests.groups(column).select(rows))
                .filter(found -> found.names().size() > 1)
                .toList();
        if (labels.isEmpty()) {
            return NONE;
        }
        Labels crossed = labels.size() == 1
                ? labels.get(0)
                : Labels.of(
                        rows.length,
                        row -> labels.stream().map(one -> one.get(row)).collect(Collectors.joining("\n")));
        int count = crossed.names().size();
        return count > Math.min(MOST, rows.length / 2) ? NONE : new Clusters(crossed.codes(), count);
    }
}
