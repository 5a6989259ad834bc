package org.pifit.fit;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pifit.base.Parallel;
import org.pifit.base.Progress;
import org.pifit.base.Rows;
import org.pifit.correlation.Residual;
import org.pifit.data.Balance;
import org.pifit.data.Labels;
import org.pifit.fluid.Fluids;
import org.pifit.prediction.TestMatrix;
import org.pifit.stats.Statistics;
import org.pifit.units.Vocabulary;

/**
 * Chooses by validation how far to refit and which models to join, and validates that choosing too.
 *
 * @param ways those to choose from, from the least to the freest
 * @param fold of each of the table's rows, or -1
 */
record Selection(List<Trial> trials, List<Refit.Way> ways, Folds folds, int[] fold, Loss loss) {
    /**
     * A way must bring the error down to this share to displace the usual one. On groups left out, the usual one is the
     * lesser. On random folds it is the safe refit, whose gain outside the tested conditions they cannot show.
     */
    private static final double CLEAR_GAIN = 0.9;

    /** Fewer rows, or fewer random folds, cannot tell the ways apart: each planned test is there since no other stands in for it. */
    private static final int ENOUGH_ROWS = 20;

    private static final int FEWEST_FOLDS = 5;

    private static final int MOST_TURNS = 10;

    /** Lists the ways that are open. Levels are ratios, so with another residual there is only the safe refit. */
    static List<Refit.Way> ways(RefitOptions options, Residual residual, Folds folds) {
        boolean telling =
                folds.groups().isPresent() || (folds.count() >= FEWEST_FOLDS && folds.fold().length >= ENOUGH_ROWS);
        return options.safe() || options.inputErrors() || residual != Residual.LOG || !telling
                ? List.of(Refit.Way.SAFE)
                : Trial.WAYS;
    }

    /** Gives each of a table's rows its fold, or -1. */
    static int[] spread(Folds folds, int[] rows, int size) {
        int[] fold = new int[size];
        Arrays.fill(fold, -1);
        IntStream.range(0, rows.length).forEach(i -> fold[rows[i]] = folds.fold()[i]);
        return fold;
    }

    private List<Choice> options(int hidden) {
        return ways.stream()
                .flatMap(way -> Choice.of(trials, way, hidden).stream())
                .toList();
    }

    /** Chooses without looking at one fold; -1 hides none. */
    Optional<Choice> choose(int hidden) {
        return best(
                options(hidden), choice -> choice.error(hidden), folds.groups().isPresent());
    }

    private static Optional<Choice> best(List<Choice> options, ToDoubleFunction<Choice> error, boolean byGroups) {
        return options.stream()
                .reduce((lesser, freer) -> error.applyAsDouble(freer)
                                < error.applyAsDouble(lesser)
                                        * (byGroups ? CLEAR_GAIN : freer.way() == Refit.Way.SAFE ? 1 / CLEAR_GAIN : 1)
                        ? freer
                        : lesser);
    }

    /** Predicts each of the table's rows by what would have been chosen and fitted without its fold. */
    Optional<double[]> unseen() {
        double[] unseen = Rows.spread(fold.length, new int[0], new double[0]);
        for (int hidden = 0; hidden < folds.count(); hidden++) {
            int left = hidden;
            Optional<double[]> predicted = choose(left)
                    .flatMap(choice -> choice.members().size() == 1
                            ? choice.members().get(0).unseen(choice.way(), fold)
                            : choice.shape(member -> member.parts().get(left).fits())
                                    .map(shape ->
                                            choice.leveller().apply(shape, choice.way(), row -> fold[row] != left)));
            if (predicted.isEmpty()) {
                return predicted;
            }
            Arrays.setAll(unseen, row -> fold[row] == left ? predicted.get()[row] : unseen[row]);
        }
        return Optional.of(unseen);
    }

    /** What is chosen in the end, and how it does on the wanted fluid. */
    record Final(Choice choice, Optional<Transfer.Focus> focus) {}

    /** Puts one fluid first, if the user wants one: its rows are left out in turn, and all at once. */
    Final settle(Choice usual, TestMatrix tests, RefitOptions options) {
        if (options.wanted().isEmpty()) {
            return new Final(usual, Optional.empty());
        }
        Labels fluids = tests.groups(Vocabulary.FLUID);
        String key = Fluids.key(options.wanted().get());
        Optional<String> name = fluids.names().stream()
                .filter(own -> Fluids.key(own).equals(key))
                .findFirst();
        int[] own =
                Rows.where(fold.length, row -> fold[row] >= 0 && fluids.get(row).equals(name.orElse(key)));
        if (own.length == 0) {
            return new Final(
                    usual,
                    Optional.of(new Transfer.Focus(
                            tests.fluids().get(options.wanted().get()).name(), 0, Optional.empty(), Optional.empty())));
        }
        Folds turns = Folds.random(own.length, MOST_TURNS, options.seed());
        int[] turn = spread(turns, own, fold.length);
        double[] measured = Rows.pick(usual.leveller().measured(), own);
        Function<double[], Statistics> statistics =
                predicted -> Balance.NONE.statistics(Rows.pick(predicted, own), measured);
        Map<Refit.Way, Optional<Statistics>> inTurn = new EnumMap<>(Refit.Way.class);
        List<Choice> open = own.length < ENOUGH_ROWS ? List.of(usual) : options(-1);
        for (Choice choice : open) {
            List<Optional<double[]>> each = Parallel.map(
                    IntStream.range(0, turns.count()).boxed().toList(),
                    left -> choice.predict(row -> turn[row] != left, loss),
                    "validation",
                    Progress.SILENT);
            inTurn.put(
                    choice.way(),
                    Optional.of(each)
                            .filter(all -> all.stream().allMatch(Optional::isPresent))
                            .map(all -> statistics.apply(IntStream.range(0, turn.length)
                                    .mapToDouble(row -> turn[row] < 0
                                            ? Double.NaN
                                            : all.get(turn[row]).orElseThrow()[row])
                                    .toArray())));
        }
        Function<Choice, Optional<Statistics>> validated =
                choice -> inTurn.getOrDefault(choice.way(), Optional.empty());
        Choice chosen = best(
                        open,
                        choice -> validated.apply(choice).map(Statistics::mae).orElse(Double.POSITIVE_INFINITY),
                        false)
                .orElse(usual);
        // With no other fluid's rows, what one would have had is the model as it was.
        Choice without = Rows.where(fold.length, row -> fold[row] >= 0).length > own.length
                ? usual
                : new Choice(Refit.Way.UNCHANGED, usual.members());
        return new Final(
                chosen,
                Optional.of(new Transfer.Focus(
                        name.orElseThrow(),
                        own.length,
                        validated.apply(chosen),
                        without.predict(row -> turn[row] < 0, loss).map(statistics))));
    }
}
