package org.pifit.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.pifit.base.Rows;
import org.pifit.correlation.Residual;
import org.pifit.data.Labels;
import org.pifit.data.RowSet;
import org.pifit.fluid.Fluids;
import org.pifit.prediction.Binding;
import org.pifit.prediction.Locations;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.RowMarks;
import org.pifit.prediction.TestMatrix;

/**
 * The rows of a safe refit or a consensus, with their rigs and groups. Their order follows from their conditions, so
 * nothing depends on the order of the table, and no fold on a measurement.
 */
final class Population {
    private final TestMatrix tests;
    private final double[] measured;
    private final long[] marks;
    private final int[] usable;
    private final int[] rows;
    private final List<String> groups;
    private final Locations locations;
    private final Map<RowSet, Training> trainings = new ConcurrentHashMap<>();

    /** Gathers the rows that any of some models of one quantity can be fitted to. The first one's family gives the groups. */
    Population(TestMatrix tests, List<Prediction> starts, Residual residual) {
        this.tests = tests;
        this.measured = starts.get(0).measured();
        BitSet any = new BitSet();
        starts.forEach(
                start -> Arrays.stream(ProblemBuilder.rows(start, residual)).forEach(any::set));
        int[] unordered = any.stream().toArray();
        this.marks = RowMarks.ofConditions(starts);

        Binding first = starts.get(0).binding();
        List<String> wanted = Groups.of(starts.get(0), unordered);
        Locations all = Locations.of(first, wanted);
        int[] known = Rows.where(
                wanted.size(), i -> Arrays.stream(unordered).allMatch(row -> Double.isFinite(all.groups()[i][row])));
        this.groups = Arrays.stream(known).mapToObj(wanted::get).toList();
        this.locations = new Locations(
                Arrays.stream(known).mapToObj(i -> all.groups()[i]).toArray(double[][]::new),
                all.fluids(),
                all.sources(),
                all.named());
        this.usable = unordered;
        this.rows = thinned(ordered(unordered), starts.size() > 1 ? Policy.CONSENSUS_ROWS : unordered.length);
    }

    /** Sorts by the mark of the conditions, and repeats of those by their measurement, with the row in the last bits. */
    private int[] ordered(int[] unordered) {
        int rowBits = Integer.SIZE - Integer.numberOfLeadingZeros(measured.length);
        long rowMask = (1L << rowBits) - 1;
        long[] keys = new long[unordered.length];
        Arrays.setAll(keys, i -> {
            int row = unordered[i];
            long ofMeasurement = RowMarks.mixed(0, Double.doubleToLongBits(measured[row])) >>> Integer.SIZE;
            return (marks[row] >>> Integer.SIZE << Integer.SIZE) | (ofMeasurement & ~rowMask) | row;
        });
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) (key & rowMask)).toArray();
    }

    /** Keeps the first rows, which are a random sample, and a few of every rig. */
    private int[] thinned(int[] ordered, int most) {
        if (ordered.length <= most) {
            return ordered;
        }
        BitSet kept = new BitSet();
        Arrays.stream(ordered).limit(most).forEach(kept::set);
        new Training(locations, ordered)
                .rigs()
                .forEach(rig -> Arrays.stream(rig).limit((long) Policy.RIG_ROWS).forEach(kept::set));
        return Rows.where(ordered, kept::get);
    }

    /** Gives every row that could be fitted, of which a consensus may learn from a sample. */
    RowSet usable() {
        return new RowSet(tests.data(), usable);
    }

    TestMatrix tests() {
        return tests;
    }

    double[] measured() {
        return measured;
    }

    RowSet all() {
        return new RowSet(tests.data(), rows);
    }

    List<String> groups() {
        return groups;
    }

    /** Gives those of some rows that it has, in its own order. */
    int[] among(int[] some) {
        BitSet wanted = new BitSet();
        Arrays.stream(some).forEach(wanted::set);
        return Rows.where(rows, wanted::get);
    }

    Training training(RowSet some) {
        return trainings.computeIfAbsent(some, any -> new Training(locations, among(some.rows())));
    }

    /** Deals the tests of each rig evenly. Repeats of one test stay together, since a repeat is no new test. */
    Folds newTests(int most, long seed) {
        int[] ofRow = new int[measured.length];
        int dealt = 0;
        for (int[] rig : training(all()).rigs()) {
            IntToLongFunction shuffled = row -> RowMarks.mixed(marks[row], seed);
            long[] sorted = Arrays.stream(rig).mapToLong(shuffled).sorted().toArray();
            long[] tested = Arrays.stream(Rows.where(sorted.length, i -> i == 0 || sorted[i] != sorted[i - 1]))
                    .mapToLong(i -> sorted[i])
                    .toArray();
            for (int row : rig) {
                ofRow[row] = (dealt + Arrays.binarySearch(tested, shuffled.applyAsLong(row))) % most;
            }
            dealt += tested.length;
        }
        int count = Math.min(most, dealt);
        return new Folds(
                tests,
                measured,
                rows,
                Arrays.stream(rows).map(row -> ofRow[row]).toArray(),
                count,
                new ValidationScheme.KFold(count),
                row -> true);
    }

    IntPredicate isOf(String fluid) {
        Labels fluids = locations.fluids();
        int code = fluids.names().stream().map(Fluids::key).toList().indexOf(Fluids.key(fluid));
        return row -> fluids.codes()[row] == code;
    }

    /** Gives a fluid's name as the table has it. */
    String spelling(String fluid) {
        return locations.fluids().names().stream()
                .filter(name -> Fluids.key(name).equals(Fluids.key(fluid)))
                .findFirst()
                .orElse(fluid);
    }
}
