package org.pifit.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.InputException;
import org.pifit.base.Numbers;
import org.pifit.base.Rows;
import org.pifit.base.Words;
import org.pifit.correlation.DerivedColumn;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.prediction.TestMatrix;
import org.pifit.units.Amount;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/**
 * A table's rows in groups: by labels, by values, or by classes between edges, crossed and sorted.
 *
 * @param by what the rows are grouped by, as in "fluid, D"
 * @param parts for each group, what it is in each of the things that it is grouped by
 */
public record Grouping(String by, Labels labels, List<List<Part>> parts) {
    /** Past so many values, what is no column is put into four classes of about equal size. */
    private static final int MOST_VALUES = 8;

    /** A column, a property or a Pi-group, with the edges of its classes if it has any. */
    public record Key(String typed, String name, List<String> edges) {
        public static Key parse(String typed) {
            String[] sides = typed.split("=", 2);
            return new Key(
                    typed,
                    sides[0].strip(),
                    sides.length < 2
                            ? List.of()
                            : Stream.of(sides[1].split(",", -1))
                                    .map(String::strip)
                                    .toList());
        }
    }

    /** A group's place in one key. */
    public sealed interface Part {
        /** Gives it in plain text, as the JSON has it. */
        String text();
    }

    public record Label(String text) implements Part {}

    /** One value of a column, as it was typed. */
    public record Value(String column, String text, String unit) implements Part {}

    /** The values from one edge up to, but without, the next. The edges are as typed, and an open end has none. */
    public record Between(String column, Optional<Amount> from, Optional<Amount> to) implements Part {
        @Override
        public String text() {
            Function<Amount, String> edge = amount -> (Numbers.exact(amount.number()) + " " + amount.unit()).strip();
            return to.map(end ->
                            from.map(start -> edge.apply(start) + " <= ").orElse("") + column + " < " + edge.apply(end))
                    .orElseGet(() -> column + " >= " + edge.apply(from.orElseThrow()));
        }
    }

    private record Split(String name, int[] codes, List<Part> parts) {}

    public static Grouping none(int rows) {
        return of("", new Labels(new int[rows], List.of("")));
    }

    public static Grouping of(String by, Labels labels) {
        return new Grouping(
                by,
                labels,
                labels.names().stream()
                        .map(name -> List.<Part>of(new Label(name)))
                        .toList());
    }

    public static Grouping of(TestMatrix tests, List<Key> keys) {
        List<Split> splits = keys.stream().map(key -> split(tests, key)).toList();
        int[] codes = splits.size() == 1 ? splits.get(0).codes : crossed(splits);
        int[] first = new int[Arrays.stream(codes).max().orElse(0) + 1];
        Arrays.fill(first, -1);
        for (int row = codes.length - 1; row >= 0; row--) {
            first[codes[row]] = row;
        }
        int[] place = new int[first.length];
        List<List<Part>> parts = new ArrayList<>();
        for (int code : Rows.where(first.length, any -> first[any] >= 0)) {
            place[code] = parts.size();
            parts.add(splits.stream()
                    .map(split -> split.parts.get(split.codes[first[code]]))
                    .toList());
        }
        int[] placed = new int[codes.length];
        Arrays.setAll(placed, row -> place[codes[row]]);
        return new Grouping(
                splits.stream().map(Split::name).collect(Collectors.joining(", ")),
                new Labels(
                        placed,
                        parts.stream()
                                .map(group -> group.stream().map(Part::text).collect(Collectors.joining(", ")))
                                .toList()),
                parts);
    }

    private static int[] crossed(List<Split> splits) {
        int rows = splits.get(0).codes.length;
        String[] names =
                IntStream.range(0, splits.size()).mapToObj(i -> "key " + i).toArray(String[]::new);
        Table table = Table.create(IntColumn.indexColumn("row", rows, 0));
        IntStream.range(0, names.length)
                .forEach(i -> table.addColumns(IntColumn.create(names[i], splits.get(i).codes)));
        List<int[]> members = table.splitOn(names).getSlices().stream()
                .map(slice -> slice.asTable().intColumn("row").asIntArray())
                .sorted(Comparator.comparing(
                        group -> splits.stream()
                                .mapToInt(split -> split.codes[group[0]])
                                .toArray(),
                        Arrays::compare))
                .toList();
        int[] codes = new int[rows];
        IntStream.range(0, members.size())
                .forEach(group -> Arrays.stream(members.get(group)).forEach(row -> codes[row] = group));
        return codes;
    }

    private static Split split(TestMatrix tests, Key given) {
        Dataset data = tests.data();
        Key key = data.has(given.typed) ? new Key(given.typed, given.typed, List.of()) : given;
        String name = Vocabulary.canonical(key.name);
        boolean own = data.has(name) || !DerivedColumn.isDerivable(name);
        if (own && key.edges.isEmpty()) {
            return byLabel(key.name, tests.groups(name), data.column(name).filter(Column::isNumeric));
        }
        try {
            Dataset with = own ? data : DerivedColumn.addNamed(name, data, tests.fluids());
            Quantity quantity = with.quantity(name).orElseThrow(() -> data.lacks(name));
            double[] values = with.values(quantity);
            return key.edges.isEmpty() ? byValue(quantity, values) : byClass(quantity, values, key.edges);
        } catch (InputException e) {
            throw e.at("grouping by " + Words.quote(key.typed));
        }
    }

    private static Split byLabel(String name, Labels labels, Optional<Column> numeric) {
        List<String> texts = labels.names();
        List<String> sorted = numeric.isEmpty()
                ? texts
                : texts.stream()
                        .sorted(Comparator.comparingDouble(
                                text -> Amount.parse(text).map(Amount::number).orElse(Double.NaN)))
                        .toList();
        Map<String, Integer> places = new HashMap<>();
        sorted.forEach(text -> places.put(text, places.size()));
        int[] moved = texts.stream()
                .mapToInt(text -> Objects.requireNonNull(places.get(text)))
                .toArray();
        int[] codes = new int[labels.codes().length];
        Arrays.setAll(codes, row -> moved[labels.codes()[row]]);
        return new Split(
                name,
                codes,
                sorted.stream()
                        .<Part>map(text -> Double.isNaN(Numbers.parse(text))
                                ? new Label(text)
                                : new Value(
                                        name,
                                        text,
                                        numeric.map(Column::unitText).orElse("")))
                        .toList());
    }

    private static Split byValue(Quantity quantity, double[] si) {
        Unit unit = quantity.unit();
        Labels values =
                Labels.of(si.length, row -> Double.isNaN(si[row]) ? "" : Numbers.significant(unit.fromSi(si[row]), 4));
        String suffix = unit.equals(Unit.ONE) ? "" : unit.symbol();
        if (values.names().size() > MOST_VALUES) {
            DoubleColumn shown = DoubleColumn.create(
                    "",
                    Arrays.stream(si).filter(Double::isFinite).map(unit::fromSi).toArray());
            return byClass(
                    quantity,
                    si,
                    DoubleStream.of(shown.quartile1(), shown.median(), shown.quartile3())
                            .mapToObj(edge -> Numbers.significant(edge, 2) + " " + suffix)
                            .distinct()
                            .toList());
        }
        List<String> sorted = values.names().stream()
                .sorted(Comparator.comparingDouble(Numbers::parse))
                .toList();
        return new Split(
                quantity.name(),
                IntStream.range(0, si.length)
                        .map(row -> sorted.indexOf(values.get(row)))
                        .toArray(),
                sorted.stream()
                        .<Part>map(text -> text.isEmpty()
                                ? new Label("no " + quantity.name())
                                : new Value(quantity.name(), text, suffix))
                        .toList());
    }

    private static Split byClass(Quantity quantity, double[] si, List<String> typed) {
        TreeMap<Double, Amount> edges = new TreeMap<>();
        typed.forEach(edge -> edges.put(quantity.parse(edge), Amount.parse(edge).orElseThrow()));
        DoubleColumn column = DoubleColumn.create("", si);
        int[] codes = new int[si.length];
        List<Part> parts = new ArrayList<>();
        Optional<Amount> from = Optional.empty();
        for (Map.Entry<Double, Amount> edge : edges.entrySet()) {
            // A value on an edge must not fall below it by the rounding of a change of unit.
            column.isGreaterThanOrEqualTo(edge.getKey() - 1e-9 * Math.abs(edge.getKey()))
                    .forEach(row -> codes[row]++);
            parts.add(new Between(quantity.name(), from, Optional.of(edge.getValue())));
            from = Optional.of(edge.getValue());
        }
        parts.add(new Between(quantity.name(), from, Optional.empty()));
        column.isMissing().forEach(row -> codes[row] = parts.size());
        parts.add(new Label("no " + quantity.name()));
        return new Split(quantity.name(), codes, parts);
    }
}
