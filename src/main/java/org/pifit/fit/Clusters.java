package org.pifit.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifit.data.Labels;
import org.pifit.prediction.TestMatrix;

/**
 * Rows that share an unknown offset, as those of one source or one fluid do. In a plain fit the offsets only widen the
 * standard errors. A safe refit has strata, and is a generalised least-squares fit once their offsets are known.
 *
 * @param codes each row's cluster
 */
record Clusters(int[] codes, int count, Optional<Strata> strata, Optional<Offsets> offsets) {
    static final Clusters NONE = new Clusters(new int[0], 0, Optional.empty(), Optional.empty());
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
        return count > Math.min(MOST, rows.length / 2)
                ? NONE
                : new Clusters(crossed.codes(), count, Optional.empty(), Optional.empty());
    }

    static Clusters of(Strata strata) {
        return new Clusters(strata.codes(), strata.count(), Optional.of(strata), Optional.empty());
    }

    Clusters with(Optional<Offsets> known) {
        return new Clusters(codes, count, strata, known);
    }

    /** Gives how much a row counts, as a share of an independent one. */
    double worth(int row) {
        return strata.isPresent() ? strata.get().worth()[codes[row]] : 1;
    }
}
