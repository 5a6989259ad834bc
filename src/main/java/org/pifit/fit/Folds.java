package org.pifit.fit;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.Rows;
import org.pifit.data.Balance;
import org.pifit.data.Labels;
import org.pifit.prediction.TestMatrix;
import org.pifit.stats.Statistics;
import org.pifit.units.Vocabulary;

/**
 * Rows dealt into sets, each of which is left out in turn.
 *
 * @param fold each row's set
 * @param groups the groups that were kept whole; absent if the rows were dealt at random
 */
public record Folds(int[] fold, int count, ValidationScheme scheme, Optional<Labels> groups) {
    /** No validation has more folds than this, whatever is asked for. */
    public static final int MOST = 200;

    private static final int FEWEST_GROUPS = 3;

    /** A fit to fewer rows says little of how one to the whole table would do. */
    private static final int ENOUGH_ALONE = 20;

    /** Deals as a user asks, into at most so many folds. */
    public static Folds of(TestMatrix tests, int[] rows, ValidationScheme scheme, int most, long seed) {
        // A column may have a number for its name.
        if (scheme instanceof ValidationScheme.KFold dealt && !tests.data().has(String.valueOf(dealt.folds()))) {
            return random(rows.length, Math.min(most, dealt.folds()), seed);
        }
        String column = scheme instanceof ValidationScheme.LeaveOneOut by
                ? by.column()
                : String.valueOf(((ValidationScheme.KFold) scheme).folds());
        Labels groups = groups(tests, rows, column);
        int count = groups.names().size();
        if (count <= most) {
            return new Folds(groups.codes(), count, new ValidationScheme.LeaveOneOut(column), Optional.of(groups));
        }
        int folds = Math.min(most, 10);
        int[] ofGroup = random(count, folds, seed).fold;
        return new Folds(
                Arrays.stream(groups.codes()).map(code -> ofGroup[code]).toArray(),
                folds,
                new ValidationScheme.GroupFolds(column, count, folds),
                Optional.of(groups));
    }

    /** Leaves out whole fluids, or else whole sources, where there are three or more; else it deals at random. */
    public static Folds usual(TestMatrix tests, int[] rows, int most, long seed) {
        return of(tests, rows, usualScheme(tests, rows, most), most, seed);
    }

    static ValidationScheme usualScheme(TestMatrix tests, int[] rows, int most) {
        return Stream.of(Vocabulary.FLUID, tests.data().sourceColumn())
                .filter(column -> tests.canGroupBy(column)
                        && tests.groups(column).select(rows).names().size() >= FEWEST_GROUPS)
                .<ValidationScheme>map(ValidationScheme.LeaveOneOut::new)
                .findFirst()
                .orElseGet(() -> hasTwoLaboratories(tests, rows)
                        ? new ValidationScheme.LeaveOneOut(tests.data().sourceColumn())
                        : new ValidationScheme.KFold(most));
    }

    /** Gives the groups of these rows, of which there must be several. */
    public static Labels groups(TestMatrix tests, int[] rows, String column) {
        Labels groups = tests.groups(column).select(rows);
        if (groups.names().size() < 2) {
            throw Fault.ONE_GROUP.in(tests.data().source(), column);
        }
        return groups;
    }

    /** Deals the rows at random, evenly. */
    public static Folds random(int rows, int wanted, long seed) {
        int count = Math.min(rows, wanted);
        int[] fold = new int[rows];
        SplittableRandom random = new SplittableRandom(seed);
        for (int row = 0; row < rows; row++) {
            int other = random.nextInt(row + 1);
            fold[row] = fold[other];
            fold[other] = row % count;
        }
        return new Folds(fold, count, new ValidationScheme.KFold(count), Optional.empty());
    }

    /** Gives the weights with one set left out. */
    public double[] without(int left, double[] weights) {
        double[] kept = weights.clone();
        for (int row = 0; row < kept.length; row++) {
            kept[row] = fold[row] == left ? 0 : kept[row];
        }
        return kept;
    }

    /**
     * Sums up predictions of rows that were left out.
     *
     * @param rows the table's rows that were dealt; the other arrays are of the whole table
     */
    Refit.Validation validation(TestMatrix tests, int[] rows, double[] unseen, double[] measured) {
        Balance balance = tests.data().balance().select(rows);
        Function<Optional<Labels>, Map<String, Statistics>> by =
                found -> found.filter(labels -> labels.names().size() <= MOST)
                        .map(labels -> balance.statistics(
                                Rows.pick(unseen, rows), Rows.pick(measured, rows), labels, Statistics.BANDS))
                        .orElse(Map.of());
        return new Refit.Validation(
                scheme,
                balance.statistics(Rows.pick(unseen, rows), Rows.pick(measured, rows)),
                by.apply(groups),
                by.apply(Optional.of(Vocabulary.FLUID)
                        .filter(tests::canGroupBy)
                        .map(column -> tests.groups(column).select(rows))),
                unseen);
    }

    private static boolean hasTwoLaboratories(TestMatrix tests, int[] rows) {
        int[][] sources = tests.data().namesSources()
                ? tests.groups(tests.data().sourceColumn()).select(rows).members()
                : new int[0][];
        return sources.length == 2 && Math.min(sources[0].length, sources[1].length) >= ENOUGH_ALONE;
    }
}
