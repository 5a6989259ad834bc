package org.pifit.present;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pifit.base.Rows;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.document.Figure;
import org.pifit.prediction.Intermediate;
import org.pifit.stats.Effects;

/** The rows of a table as points: thinned, coloured by group, and each with its line and conditions for the pointer. */
final class Scatter {
    private static final int MOST_POINTS = 600;
    private static final int MOST_GROUPS = 12;
    private static final int NAMED_AMONG_MANY = 7;
    private static final int EXTREMES = 20;

    private final Map<Integer, String> hovers = new ConcurrentHashMap<>();
    private final Dataset data;
    private final View view;
    private final int[] rows;
    private final int total;
    private final int[] named;
    private final List<Intermediate> conditions;
    private final IntFunction<List<String>> results;

    /**
     * Chooses the points.
     *
     * @param deviation what marks the rows that thinning must keep, by being far above or below zero
     * @param results what to say of a row after its conditions
     */
    Scatter(
            Dataset data,
            View view,
            int[] all,
            IntToDoubleFunction deviation,
            Function<int[], List<Intermediate>> conditions,
            IntFunction<List<String>> results) {
        this.data = data;
        this.view = view;
        this.total = all.length;
        this.named = largest(view.groups());
        this.rows = all.length <= MOST_POINTS ? all : thin(all, view.groups(), deviation);
        this.conditions = conditions.apply(rows);
        this.results = results;
    }

    /** Takes an even spread of each group, and the rows that deviate most either way. */
    private static int[] thin(int[] all, Labels labels, IntToDoubleFunction deviations) {
        BitSet kept = new BitSet();
        BitSet groups = new BitSet();
        double[] extreme = new double[2 * EXTREMES];
        int[] extremeRow = new int[2 * EXTREMES];
        Arrays.fill(extremeRow, all[0]);
        new SplittableRandom(1).ints(MOST_POINTS - 2 * EXTREMES, 0, all.length).forEach(i -> kept.set(all[i]));
        for (int i = 0; i < all.length; i++) {
            int row = all[i];
            int group = Math.min(labels.codes()[row], MOST_GROUPS);
            if (!groups.get(group)) {
                kept.set(row);
                groups.set(group);
            }
            double deviation = deviations.applyAsDouble(row);
            int slot = 2 * (i % EXTREMES);
            if (deviation < extreme[slot] || deviation > extreme[slot + 1]) {
                slot += deviation > 0 ? 1 : 0;
                extreme[slot] = deviation;
                extremeRow[slot] = row;
            }
        }
        Arrays.stream(extremeRow).forEach(kept::set);
        return kept.stream().toArray();
    }

    int[] rows() {
        return rows;
    }

    List<Intermediate> conditions() {
        return conditions;
    }

    /** Gives the sentence to add to a caption, or nothing. */
    String thinned() {
        return rows.length == total
                ? ""
                : " Thinned to " + rows.length + " of " + total
                        + " points, with the largest deviations kept; the statistics use all.";
    }

    /** Has a thinned plot say so on itself. */
    Figure.Panel marked(Figure.Panel panel) {
        return panel.withProvisos(
                rows.length == total ? List.of() : List.of(rows.length + " of " + total + " points shown"));
    }

    List<Figure.Series> byGroup(IntToDoubleFunction x, IntToDoubleFunction y) {
        return byGroup(x, y, Effects.NONE, Effects.NONE);
    }

    /** Gives one series of points for each group, with error bars in the axes' units. Of many groups, only the largest are named. */
    List<Figure.Series> byGroup(IntToDoubleFunction x, IntToDoubleFunction y, Effects alongX, Effects alongY) {
        int[] codes = view.groups().codes();
        List<Figure.Series> series = new ArrayList<>();
        for (int i = 0; i < named.length; i++) {
            int code = named[i];
            int[] members = Rows.where(rows, row -> codes[row] == code);
            if (members.length > 0) {
                series.add(series(view.printed(code), Figure.Style.POINTS, i, members, x, y)
                        .with(bars(members, alongX, alongY)));
            }
        }
        int[] rest = Rows.where(rows, row -> Arrays.binarySearch(named, codes[row]) < 0);
        if (rest.length > 0) {
            series.add(series(
                    view.groups().names().size() - named.length + " others", Figure.Style.OTHERS, 0, rest, x, y));
        }
        return series;
    }

    private static int[] largest(Labels groups) {
        int[] sizes = new int[groups.names().size()];
        for (int code : groups.codes()) {
            sizes[code]++;
        }
        return IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingInt(code -> -sizes[code]))
                .limit(sizes.length > MOST_GROUPS ? NAMED_AMONG_MANY : MOST_GROUPS)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    static Figure.Bars bars(int[] members, Effects alongX, Effects alongY) {
        Function<Effects, double[]> halves = effects -> effects.isEmpty()
                ? new double[0]
                : Arrays.stream(members).mapToDouble(effects::expanded).toArray();
        return new Figure.Bars(halves.apply(alongX), halves.apply(alongY));
    }

    Figure.Series series(
            String label, Figure.Style style, int colour, int[] members, IntToDoubleFunction x, IntToDoubleFunction y) {
        return new Figure.Series(
                label,
                style,
                colour,
                at(members, x),
                at(members, y),
                Figure.Bars.NONE,
                i -> hover(members[i]),
                i -> data.address(members[i]));
    }

    private static double[] at(int[] members, IntToDoubleFunction value) {
        double[] values = new double[members.length];
        Arrays.setAll(values, i -> value.applyAsDouble(members[i]));
        return values;
    }

    private String hover(int row) {
        return hovers.computeIfAbsent(row, this::describe);
    }

    private String describe(int row) {
        List<String> parts =
                new ArrayList<>(List.of(data.sheets().size() > 1 ? data.where(row) : "line " + data.line(row)));
        if (!view.by().isEmpty()) {
            parts.add(view.groups().get(row));
        }
        conditions.stream()
                .limit(4)
                .forEach(input -> parts.add(
                        input.quantity().name() + " " + view.units().format(input.quantity(), input.si()[row])));
        parts.addAll(results.apply(row));
        return String.join(", ", parts);
    }
}
