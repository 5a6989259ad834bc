package org.pifit.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.pifit.base.Fault;
import org.pifit.base.Rows;
import org.pifit.data.Labels;
import org.pifit.data.RowSet;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Vocabulary;

/**
 * Rows dealt into sets, each of which is left out in turn.
 *
 * @param measured for each of the table's rows
 * @param fold the set of each of {@code rows}
 * @param judged those of the table's rows whose predictions count
 */
public record Folds(
        TestMatrix tests,
        double[] measured,
        int[] rows,
        int[] fold,
        int count,
        ValidationScheme scheme,
        IntPredicate judged) {
    /** Deals as a user asks, into at most so many folds. */
    public static Folds of(
            TestMatrix tests, double[] measured, int[] rows, ValidationScheme scheme, int most, long seed) {
        Optional<String> column = column(tests, scheme);
        if (column.isEmpty()) {
            int count = Math.min(rows.length, Math.min(most, ((ValidationScheme.KFold) scheme).folds()));
            return new Folds(
                    tests,
                    measured,
                    rows,
                    deal(rows.length, count, seed),
                    count,
                    new ValidationScheme.KFold(count),
                    row -> true);
        }
        Labels groups = groups(tests, rows, column.get());
        int found = groups.names().size();
        if (found <= most) {
            return new Folds(
                    tests,
                    measured,
                    rows,
                    groups.codes(),
                    found,
                    new ValidationScheme.LeaveOneOut(column.get()),
                    row -> true);
        }
        int count = Math.min(most, 10);
        int[] ofGroup = deal(found, count, seed);
        return new Folds(
                tests,
                measured,
                rows,
                Arrays.stream(groups.codes()).map(code -> ofGroup[code]).toArray(),
                count,
                new ValidationScheme.GroupFolds(column.get(), found, count),
                row -> true);
    }

    /** Names the column whose groups a scheme leaves out. A column may have a number for its name. */
    static Optional<String> column(TestMatrix tests, ValidationScheme scheme) {
        return scheme instanceof ValidationScheme.KFold dealt
                ? Optional.of(String.valueOf(dealt.folds())).filter(tests.data()::has)
                : scheme.groupedBy();
    }

    /** Leaves out whole fluids, or else whole sources, where there are enough; else it deals at random. */
    static ValidationScheme usualScheme(TestMatrix tests, int[] rows, int most) {
        String source = tests.data().sourceColumn();
        for (String column : List.of(Vocabulary.FLUID, source)) {
            if (tests.canGroupBy(column)
                    && tests.groups(column).select(rows).names().size() >= Policy.FEWEST_GROUPS) {
                return new ValidationScheme.LeaveOneOut(column);
            }
        }
        int[][] sources =
                tests.data().namesSources() ? tests.groups(source).select(rows).members() : new int[0][];
        return sources.length == 2 && Math.min(sources[0].length, sources[1].length) >= Policy.ENOUGH_ALONE
                ? new ValidationScheme.LeaveOneOut(source)
                : new ValidationScheme.KFold(most);
    }

    /** Gives the groups of these rows, of which there must be several. */
    public static Labels groups(TestMatrix tests, int[] rows, String column) {
        Labels groups = tests.groups(column).select(rows);
        if (groups.names().size() < 2) {
            throw Fault.ONE_GROUP.in(tests.data().source(), column);
        }
        return groups;
    }

    /** Deals some things at random, evenly, and gives each one's set. */
    public static int[] deal(int things, int sets, long seed) {
        int[] fold = new int[things];
        SplittableRandom random = new SplittableRandom(seed);
        for (int thing = 0; thing < things; thing++) {
            int other = random.nextInt(thing + 1);
            fold[thing] = fold[other];
            fold[other] = thing % sets;
        }
        return fold;
    }

    /** Gives the same folds, of which only some rows are predicted. */
    Folds judging(IntPredicate wanted) {
        return new Folds(tests, measured, rows, fold, count, scheme, wanted);
    }

    /** Lists the judged rows in the table's order. */
    int[] judgedRows() {
        int[] judgedRows = Rows.where(rows, judged);
        Arrays.sort(judgedRows);
        return judgedRows;
    }

    public RowSet training(int set) {
        return where(i -> fold[i] != set);
    }

    public RowSet leftOut(int set) {
        return where(i -> fold[i] == set && judged.test(rows[i]));
    }

    private RowSet where(IntPredicate place) {
        int[] chosen = Rows.where(rows.length, place);
        Arrays.setAll(chosen, i -> rows[chosen[i]]);
        return new RowSet(tests.data(), chosen);
    }
}
