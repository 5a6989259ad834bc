package org.pifit.present;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pifit.analysis.Ranking;
import org.pifit.base.Numbers;
import org.pifit.document.Block;
import org.pifit.document.Cell;
import org.pifit.document.Grid;
import org.pifit.document.Typeset;
import org.pifit.stats.Statistics;

/** The table that papers print: models down, groups across, and the best of each column in bold. */
final class JournalTable {
    /** So many groups fit across a page; further ones continue in further tables. */
    private static final int ACROSS = 4;

    private static final int MOST_TABLES = 10;

    private record Score(int n, double mae, double average, double within, boolean fitted) {}

    private record Group(String name, List<Score> scores) {}

    private JournalTable() {}

    /**
     * Lays out one ranking.
     *
     * @param byGroup each entry's statistics, with the usual bands
     */
    static List<Block> of(
            String name,
            Ranking ranking,
            List<Ranking.Entry> entries,
            Function<Ranking.Entry, Map<String, Statistics>> byGroup,
            View view) {
        List<Integer> bands = view.bandsFor(entries.get(0).statistics());
        int band = bands.get(bands.size() - 1);
        List<Group> groups = new ArrayList<>(List.of(new Group(
                "All data",
                entries.stream()
                        .map(entry -> new Score(
                                entry.statistics().n(),
                                entry.statistics().mae(),
                                entry.statistics().average(),
                                entry.prediction().within(band),
                                entry.validated().isPresent()))
                        .toList())));
        int count = view.groups().names().size();
        if (count > 1 && count < ACROSS * MOST_TABLES) {
            List<List<Statistics>> found = entries.stream()
                    .map(entry -> List.copyOf((Statistics.BANDS.contains(band)
                                    ? byGroup.apply(entry)
                                    : entry.prediction().statistics(view.groups(), List.of(band)))
                            .values()))
                    .toList();
            IntStream.range(0, count)
                    .forEach(g -> groups.add(new Group(
                            view.printed(g),
                            IntStream.range(0, entries.size())
                                    .mapToObj(i -> {
                                        Statistics own = found.get(i).get(g);
                                        return new Score(
                                                own.n(),
                                                own.mae(),
                                                own.average(),
                                                own.within().getOrDefault(band, Double.NaN),
                                                entries.get(i).validated().isPresent());
                                    })
                                    .toList())));
        }
        boolean tied = entries.stream().anyMatch(ranking::isTied);
        List<Cell> names = entries.stream()
                .map(entry -> Cell.named(
                        entry.id(),
                        entry.prediction().model().correlation().citation()
                                + (ranking.isTied(entry) ? " †" : "")
                                + (entry.validated().isPresent() ? " ‡" : "")))
                .toList();
        List<Block> blocks = new ArrayList<>();
        int across = groups.size() == ACROSS + 1 ? ACROSS + 1 : ACROSS;
        for (int first = 0; first < groups.size(); first += across) {
            blocks.add(grid(
                    first == 0 ? name : name + "-" + (first / across + 1),
                    names,
                    groups.subList(first, Math.min(groups.size(), first + across)),
                    band));
        }
        blocks.add(new Block.Text(
                "MAE is the mean absolute deviation, and bias the mean deviation, both in per cent of the measurement. The third column is the per cent of the points within ±"
                        + band + " %. The best of each column is bold."
                        + (entries.get(0).prediction().data().balance().isNone()
                                ? ""
                                : " The points are weighted, as the methods state.")
                        + (tied ? " † Not to be told apart from the first model at 95 % confidence." : "")
                        + entries.stream()
                                .filter(entry -> entry.validated().isPresent())
                                .map(entry ->
                                        Double.isNaN(entry.error()) ? "unknown" : Deviations.percent(entry.error()))
                                .reduce((a, b) -> a + " and " + b)
                                .map(errors ->
                                        " ‡ Fitted to these points, and so never bold; on points left out, the MAE is "
                                                + errors + ".")
                                .orElse("")));
        return blocks;
    }

    private static Grid grid(String name, List<Cell> names, List<Group> groups, int band) {
        List<String> headers = new ArrayList<>(List.of("Correlation"));
        List<String> over = new ArrayList<>(List.of(""));
        List<List<Cell>> rows = names.stream()
                .<List<Cell>>map(cell -> new ArrayList<>(List.of(cell)))
                .toList();
        for (Group group : groups) {
            int most = group.scores.stream().mapToInt(Score::n).max().orElse(0);
            BiConsumer<String, Function<Score, Cell>> column = (header, cell) -> {
                headers.add(header);
                over.add(group.name + " (" + Typeset.symbol("n") + " = " + most + ")");
                IntStream.range(0, rows.size()).forEach(i -> rows.get(i).add(cell.apply(group.scores.get(i))));
            };
            if (group.scores.stream().anyMatch(score -> score.n < most)) {
                column.accept("n", score -> Cell.count(score.n));
            }
            column.accept("MAE [%]", best(group, most, Score::mae, 1, Math::abs));
            column.accept("Bias [%]", best(group, most, Score::average, 1, Math::abs));
            column.accept("Within ±" + band + " %", best(group, most, Score::within, 0, share -> -share));
        }
        return new Grid(name, headers, rows, over);
    }

    /** Values that print alike are bold alike. A model that can use too few of a group's rows is never bold. */
    private static Function<Score, Cell> best(
            Group group, int most, ToDoubleFunction<Score> value, int decimals, DoubleUnaryOperator badness) {
        ToDoubleFunction<Score> printed = score -> score.fitted || score.n == 0 || !Ranking.covers(score.n, most)
                ? Double.POSITIVE_INFINITY
                : badness.applyAsDouble(Numbers.parse(Numbers.fixed(value.applyAsDouble(score), decimals)));
        double best = group.scores.stream().mapToDouble(printed).min().orElse(0);
        return score -> Cell.fixed(value.applyAsDouble(score), decimals)
                .bold(group.scores.size() > 1 && Double.isFinite(best) && printed.applyAsDouble(score) == best);
    }
}
