package org.pifit.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Vocabulary;

/**
 * A table's rows by fluid and source. Those of one stratum err together.
 *
 * @param codes each row's stratum
 * @param fluids each stratum's fluid
 * @param sources each stratum's source
 * @param worth how much a row of each stratum counts in a safe refit
 */
record Strata(int[] codes, Labels fluids, Labels sources, double[] worth) {
    /** The work grows with the cube of their number. Past this, sources are not told apart, and then neither are fluids. */
    private static final int MOST = 150;

    /** Among several laboratories, one fluid in one rig tells no more of the shape than so many independent rows would. */
    private static final double MOST_ROWS = 30;

    static Strata none(int rows) {
        Labels one = new Labels(new int[1], List.of(""));
        return new Strata(new int[rows], one, one, new double[] {1});
    }

    static Strata of(TestMatrix tests) {
        Dataset data = tests.data();
        Labels same = new Labels(new int[data.size()], List.of(""));
        Function<String, Labels> labels = column -> tests.canGroupBy(column) ? tests.groups(column) : same;
        Labels fluids = labels.apply(Vocabulary.FLUID);
        for (Labels sources : List.of(labels.apply(data.sourceColumn()), same)) {
            Labels crossed = sources.names().size() == 1
                    ? fluids
                    : Labels.of(data.size(), row -> fluids.codes()[row] + " " + sources.codes()[row]);
            if (crossed.names().size() <= Math.min(MOST, data.size() / 2)) {
                int[][] members = crossed.members();
                int[] first = Stream.of(members).mapToInt(rows -> rows[0]).toArray();
                // Two files are mostly one rig's, on the old fluid and on the new.
                boolean rigs = sources.names().size() > (data.namesSources() ? 1 : 2)
                        && data.balance().isNone();
                return new Strata(
                        crossed.codes(),
                        fluids.select(first),
                        sources.select(first),
                        Stream.of(members)
                                .mapToDouble(rows -> rigs ? Math.min(1, MOST_ROWS / rows.length) : 1)
                                .toArray());
            }
        }
        return none(data.size());
    }

    int count() {
        return worth.length;
    }

    Strata select(int[] rows) {
        return new Strata(Arrays.stream(rows).map(row -> codes[row]).toArray(), fluids, sources, worth);
    }

    /** Names the fluids that have one source, which has no other fluid. */
    List<String> confounded() {
        int[][] ofSource = sources.members();
        return Stream.of(fluids.members())
                .filter(own ->
                        fluids.names().size() > 1 && own.length == 1 && ofSource[sources.codes()[own[0]]].length == 1)
                .map(own -> fluids.get(own[0]))
                .toList();
    }

    /** Where each fluid is a source of its own, all is put down to the fluid, as it must be for two files of one rig. */
    boolean tellsSources() {
        return sources.names().size() > 1 && confounded().size() < count();
    }
}
