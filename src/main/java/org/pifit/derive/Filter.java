package org.pifit.derive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Setting;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.data.Heading;
import org.pifit.data.Labels;
import org.pifit.data.Sheet;
import org.pifit.read.Times;
import org.pifit.units.Amount;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** A condition on rows, such as {@code x > 0.1 and fluid = R134a, R32}. "and" binds before "or". */
public final class Filter {
    private static final Pattern COMPARISON = Pattern.compile("\\s*(.+?)\\s*(<=|>=|==|!=|<>|=|<|>)\\s*([^<>=]+?)\\s*");
    private static final double SAME = 1e-9;

    private record Test(String column, String sign, String value) {}

    private final String typed;
    private final List<List<Test>> alternatives = new ArrayList<>();

    public Filter(String typed) {
        this.typed = typed;
        for (String alternative : typed.split("(?i)\\s+or\\s+|\\|\\|", -1)) {
            List<Test> tests = new ArrayList<>();
            for (String part : alternative.split("(?i)\\s+and\\s+|&&", -1)) {
                Matcher comparison = COMPARISON.matcher(part);
                if (!comparison.matches() || comparison.group(1).matches(".*[<>=].*")) {
                    throw Fault.NOT_A_COMPARISON.of(Setting.WHERE.given(typed));
                }
                tests.add(new Test(
                        Vocabulary.canonical(unquoted(comparison.group(1))), comparison.group(2), comparison.group(3)));
            }
            alternatives.add(tests);
        }
    }

    public boolean names(String column) {
        return alternatives.stream()
                .flatMap(List::stream)
                .anyMatch(test -> test.column.equals(Vocabulary.canonical(column)));
    }

    public List<String> columns() {
        return alternatives.stream()
                .flatMap(List::stream)
                .map(Test::column)
                .distinct()
                .toList();
    }

    /** Tells whether a column is compared with a number that has no unit. */
    public boolean lacksUnit(String column) {
        return alternatives.stream()
                .flatMap(List::stream)
                .filter(test -> test.column.equals(column))
                .flatMap(test -> Stream.of(test.value.split(",", -1)))
                .anyMatch(value -> Amount.parse(value)
                        .filter(amount -> amount.unit().isEmpty() && amount.number() != 0)
                        .isPresent());
    }

    public String typed() {
        return typed;
    }

    /** Tells whether the data have every column that the condition names. */
    public boolean suits(Dataset data) {
        return alternatives.stream()
                .flatMap(List::stream)
                .allMatch(test ->
                        data.has(test.column) || test.column.equals("line") || test.column.equals(Dataset.SOURCE));
    }

    /**
     * Keeps the rows that meet the condition.
     *
     * @param fluidKey gives all spellings of one fluid the same key
     */
    public Dataset apply(Dataset data, UnaryOperator<String> fluidKey) {
        return data.select(rows(data, fluidKey));
    }

    /** Lists the rows that meet the condition, of which there must be some. */
    public int[] rows(Dataset data, UnaryOperator<String> fluidKey) {
        IntPredicate any = row -> false;
        try {
            for (List<Test> tests : alternatives) {
                IntPredicate all = row -> true;
                for (Test test : tests) {
                    all = all.and(predicate(test, data, fluidKey));
                }
                any = any.or(all);
            }
        } catch (InputException e) {
            throw e.at(Setting.WHERE.given(typed));
        }
        int[] rows = IntStream.range(0, data.size()).filter(any).toArray();
        if (rows.length == 0) {
            throw Fault.NO_ROW_LEFT.of(Setting.WHERE.given(typed), data.size(), data.source());
        }
        return rows;
    }

    private static IntPredicate predicate(Test test, Dataset data, UnaryOperator<String> fluidKey) {
        boolean unequal = test.sign.equals("!=") || test.sign.equals("<>");
        boolean ordered = !unequal && !test.sign.startsWith("=");
        List<String> values = ordered || test.value.matches("\"[^\"]*\"|'[^']*'")
                ? List.of(unquoted(test.value))
                : Stream.of(test.value.split(",", -1)).map(Filter::unquoted).toList();
        boolean line = test.column.equals("line") && !data.has("line");
        data.column(test.column).ifPresent(Column::markUsed);
        boolean numeric = data.column(test.column).map(Column::isNumeric).orElse(line);
        Optional<double[]> later = line
                        || values.size() > 1
                        || Amount.parse(values.get(0))
                                .filter(amount -> Heading.isUnit(amount.unit()))
                                .isPresent()
                ? Optional.empty()
                : later(data, test.column, values.get(0));
        if (ordered
                || later.isPresent()
                || (numeric
                        && values.stream()
                                .allMatch(value -> Amount.parse(value)
                                        .filter(a -> Heading.isUnit(a.unit()))
                                        .isPresent()))) {
            if (!line && !data.has(test.column)) {
                throw data.lacks(test.column);
            }
            if (!numeric && later.isEmpty()) {
                throw Fault.TEXT_COMPARED.of(test.column);
            }
            List<double[]> gaps = later.map(List::of)
                    .orElseGet(() -> values.stream()
                            .map(value -> gaps(data, test.column, value, line))
                            .toList());
            return row -> switch (test.sign) {
                case "<" -> gaps.get(0)[row] < 0;
                case "<=" -> gaps.get(0)[row] <= 0;
                case ">" -> gaps.get(0)[row] > 0;
                case ">=" -> gaps.get(0)[row] >= 0;
                default -> gaps.stream().anyMatch(gap -> gap[row] == 0) != unequal;
            };
        }
        UnaryOperator<String> key =
                test.column.equals(Vocabulary.FLUID) ? fluidKey : text -> text.toLowerCase(Locale.ROOT);
        Set<String> wanted = values.stream().map(key).collect(Collectors.toSet());
        Labels labels = data.labels(test.column);
        List<Boolean> matches = labels.names().stream()
                .map(name -> wanted.contains(key.apply(name)))
                .toList();
        return row -> matches.get(labels.codes()[row]) != unequal;
    }

    /** Gives each row's excess over the value. Impossible values pass through, since a filter is how they are left out. */
    private static double[] gaps(Dataset data, String name, String value, boolean line) {
        Amount amount = Amount.parse(value).orElseThrow(() -> Fault.NOT_A_NUMBER.of(value));
        if (line) {
            return IntStream.range(0, data.size())
                    .mapToDouble(row -> data.line(row) - amount.number())
                    .toArray();
        }
        Set<String> units = new HashSet<>();
        DoubleStream.Builder gaps = DoubleStream.builder();
        for (Sheet sheet : data.sheets()) {
            Column column = sheet.column(name).orElse(null);
            double limit = amount.number();
            if (column != null && !amount.unit().isEmpty()) {
                Quantity quantity = data.quantity(name).orElseThrow();
                limit = column.unit(quantity).fromSi(quantity.parse(value));
            } else if (column != null) {
                column.requireSureNumbers();
                units.add(column.unitText().replaceFirst("^-$", ""));
            }
            for (int row = 0; row < sheet.size(); row++) {
                double gap = column == null ? Double.NaN : column.number(row) - limit;
                gaps.add(Math.abs(gap) <= SAME * Math.abs(limit) ? 0 : gap);
            }
        }
        if (units.size() > 1) {
            throw Fault.UNITS_DIFFER.of(name);
        }
        return gaps.build().toArray();
    }

    private static String unquoted(String text) {
        return text.strip().replaceFirst("^\"(.*)\"$|^'(.*)'$", "$1$2");
    }

    /** Gives the seconds by which each row is later than a time stamp, if the value is one and the column has times. */
    private static Optional<double[]> later(Dataset data, String name, String value) {
        List<double[]> files = data.sheets().stream()
                .filter(sheet -> sheet.size() > 0)
                .flatMap(
                        sheet -> sheet
                                .first(name)
                                .flatMap(column -> Times.of(sheet, column))
                                .flatMap(times -> times.after(value))
                                .stream())
                .toList();
        return Optional.of(files.stream().flatMapToDouble(Arrays::stream).toArray())
                .filter(all -> all.length == data.size());
    }
}
