package org.pifit.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.Place;
import org.pifit.data.Cells;
import org.pifit.data.ColumnMapping;
import org.pifit.data.Heading;
import org.pifit.data.Numeral;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/**
 * The header of a table, found among its first rows.
 *
 * @param first the index of its row of names
 * @param end the index of the first row below it; the same as first if the table has no header
 * @param passedOver its rows that give neither names nor units
 */
record Header(List<Heading> headings, int first, int end, List<Row> passedOver) {
    private static final int MOST_ROWS = 5;
    /** Campbell's loggers write these for the units of the time stamp and the record number. */
    private static final Set<String> NO_UNITS = Set.of("TS", "RN");

    /** Finds the row that names most columns. It has no numbers, or fewer than it has names that pifit knows. */
    static Header find(String source, List<Row> rows, ReadOptions options) {
        Set<String> mapped =
                options.columns().stream().map(ColumnMapping::source).collect(Collectors.toSet());
        Optional<Header> logged = options.headerLine() > 0 ? Optional.empty() : afterEndMark(rows);
        if (logged.isPresent()) {
            return logged.get();
        }
        int best = -1;
        int bestScore = 0;
        for (int i = 0; i < rows.size(); i++) {
            int score = options.headerLine() > 0
                    ? (rows.get(i).line() == options.headerLine() ? 1 : 0)
                    : score(rows, i, mapped);
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        OptionalInt numbers = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).hasNumber())
                .findFirst();
        if (options.headerLine() == 0 && numbers.isPresent() && (best < 0 || isFooter(rows, best))) {
            return none(rows, numbers.getAsInt());
        }
        if (best < 0) {
            throw new NoTable(
                    (rows.isEmpty() ? Fault.EMPTY_FILE : Fault.NO_HEADER).with().at(Place.of(source)));
        }
        return read(rows, options.headerLine() > 0 ? best : pastSettings(rows, best, mapped));
    }

    /** Words with numbers above them and none below are no header. */
    private static boolean isFooter(List<Row> rows, int index) {
        return rows.subList(index, rows.size()).stream().noneMatch(Row::hasNumber)
                && rows.get(index).distinct().stream()
                        .noneMatch(text -> Heading.parse(0, text).isKnown());
    }

    private static Header none(List<Row> rows, int firstNumbers) {
        int width = rows.get(rows.size() / 2 < firstNumbers ? firstNumbers : (firstNumbers + rows.size()) / 2)
                .cells()
                .size();
        int first = IntStream.range(firstNumbers, rows.size())
                .filter(i -> rows.get(i).hasNumber() && 2 * rows.get(i).cells().size() > width)
                .findFirst()
                .orElse(firstNumbers);
        return new Header(
                IntStream.rangeClosed(1, width)
                        .mapToObj(i -> new Heading(i, "", "", "", false))
                        .toList(),
                first,
                first,
                List.of());
    }

    /** LabVIEW ends each part of its preamble with a mark, and gives the channels' units on a line above. */
    private static Optional<Header> afterEndMark(List<Row> rows) {
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i - 1).cell(0).equalsIgnoreCase("***End_of_Header***")
                    && !rows.get(i).hasNumber()
                    && i + 1 < rows.size()
                    && rows.get(i + 1).hasNumber()) {
                Row names = rows.get(i);
                Row units = rows.subList(0, i).stream()
                        .filter(row -> row.cell(0).equals("Y_Unit_Label"))
                        .findFirst()
                        .orElse(new Row(0, List.of()));
                List<Heading> headings = new ArrayList<>();
                for (int c = 0; c < names.cells().size(); c++) {
                    Heading heading = Heading.parse(c + 1, names.cell(c));
                    headings.add(c > 0 && !units.cell(c).isEmpty() ? withUnit(heading, units.cell(c)) : heading);
                }
                return Optional.of(new Header(headings, i, i + 1, List.of()));
            }
        }
        return Optional.empty();
    }

    private static int score(List<Row> rows, int index, Set<String> mapped) {
        List<String> texts = rows.get(index).distinct();
        long numbers = texts.stream().filter(text -> Numeral.read(text) != null).count();
        if (2 * numbers >= texts.size()) {
            return 0;
        }
        int known = 0;
        for (String text : texts) {
            Heading heading = Heading.parse(0, uncommented(text));
            boolean united = !heading.name().isEmpty() && !heading.unit().isEmpty() && Heading.isUnit(heading.unit());
            known += heading.isKnown() || united || mapped.contains(heading.text()) ? 1 : 0;
        }
        // A header is as wide as the numbers just below it.
        int width = rows.subList(index + 1, Math.min(rows.size(), index + 2 + MOST_ROWS)).stream()
                .filter(Row::hasNumber)
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        boolean title = known == 0 && texts.size() == 1 && width > 1;
        return title || (numbers > 0 && numbers >= known) ? 0 : 1 + 3 * known + Math.min(texts.size(), width);
    }

    private static String uncommented(String text) {
        return text.replaceFirst("^(#|//)\\s*(?=\\S)", "");
    }

    private static Header read(List<Row> rows, int first) {
        Row names = rows.get(first);
        Row above = first > 0
                        && rows.get(first - 1).line() == names.line() - 1
                        && !rows.get(first - 1).hasNumber()
                ? rows.get(first - 1)
                : new Row(0, List.of());
        List<Heading> headings = new ArrayList<>();
        for (int i = 0; i < names.cells().size(); i++) {
            Heading own = Heading.parse(i + 1, i == 0 ? uncommented(names.cell(i)) : names.cell(i));
            Heading group = Heading.parse(
                    i + 1, above.distinct().size() > 1 || above.cell(0).isEmpty() ? above.cell(i) : "");
            Heading joined = join(group, own);
            headings.add(
                    own.text().isEmpty()
                            ? group
                            : joined.isKnown() && !group.text().isEmpty() && !own.isKnown() ? joined : own);
        }
        int end = first + 1;
        List<Row> passedOver = new ArrayList<>();
        boolean numbersFollow = rows.subList(end, Math.min(rows.size(), end + MOST_ROWS)).stream()
                .anyMatch(Row::hasNumber);
        for (; end < rows.size() && end < first + MOST_ROWS; end++) {
            Row row = rows.get(end);
            if (!extend(headings, row)) {
                if (!numbersFollow || !isRemarks(row)) {
                    break;
                }
                passedOver.add(row);
            }
        }
        return new Header(headings, first, end, passedOver);
    }

    /** Tells a row that names sensors or channels from a section's caption, and from a test that has no values. */
    private static boolean isRemarks(Row row) {
        long words = IntStream.range(0, row.cells().size())
                .filter(i -> !Cells.isMissing(row.cell(i)))
                .count();
        return !row.hasNumber()
                && words > 1
                && (row.distinct().size() > 1 || row.cell(0).isEmpty())
                && row.distinct().stream().noneMatch(text -> text.matches("[-+]?\\d.*|=.*"));
    }

    /** Takes in a row of units or of second names, if that is what the row is. */
    private static boolean extend(List<Heading> headings, Row row) {
        List<String> texts = row.distinct().stream()
                .filter(text ->
                        headings.stream().noneMatch(heading -> heading.text().equals(text)))
                .filter(text -> !NO_UNITS.contains(text))
                .map(Header::unbracketed)
                .toList();
        long units = texts.stream().filter(Heading::isUnit).count();
        boolean real = texts.stream().anyMatch(text -> Heading.isUnit(text) && Numeral.read(text) == null);
        boolean numeric = texts.stream().anyMatch(text -> Numeral.read(text) != null && !text.equals("1"));
        boolean unitRow = real
                && 2 * units >= texts.size()
                && !(texts.contains("1") && texts.stream().allMatch(text -> text.matches("[-1]")));
        if (numeric || (!unitRow && row.hasNumber())) {
            return false;
        }
        List<Heading> extended = new ArrayList<>();
        for (Heading heading : headings) {
            String below = row.cell(heading.position() - 1);
            if (below.isEmpty() || NO_UNITS.contains(below) || below.equals(heading.text())) {
                extended.add(heading);
            } else if (unitRow) {
                extended.add(withUnit(heading, unbracketed(below)));
            } else {
                extended.add(join(heading, Heading.parse(heading.position(), below)));
            }
        }
        if (!unitRow && knownNames(extended) <= knownNames(headings)) {
            return false;
        }
        Collections.copy(headings, extended);
        return true;
    }

    /** Two units for one column are kept together, so that using the column is refused. */
    private static Heading withUnit(Heading heading, String unit) {
        if (!Heading.isUnit(heading.unit()) || heading.unit().isEmpty()) {
            return heading.withUnit(unit);
        }
        Unit own = Unit.parse(heading.unit());
        Unit other = Heading.isUnit(unit) ? Unit.parse(unit) : own;
        boolean agree = unit.equals("-") || (own.factor() == other.factor() && own.offset() == other.offset());
        return agree ? heading : heading.withUnit(heading.unit() + " or " + unit);
    }

    private static long knownNames(List<Heading> headings) {
        return headings.stream()
                .filter(Heading::isKnown)
                .map(Heading::name)
                .distinct()
                .count();
    }

    /** Joins "Pressure" over "inlet" into one name. */
    private static Heading join(Heading upper, Heading lower) {
        String top = Vocabulary.find(upper.name()).map(Quantity::meaning).orElse(upper.name());
        String name = Stream.of(lower.name() + " " + top, upper.name() + " " + lower.name(), lower.name())
                .map(Vocabulary::canonical)
                .filter(Heading::isKnown)
                .findFirst()
                .orElse((upper.name() + " " + lower.name()).strip());
        String unit = lower.unit().isEmpty() ? upper.unit() : lower.unit();
        return new Heading(upper.position(), (upper.text() + " " + lower.text()).strip(), name, unit, false);
    }

    private static String unbracketed(String text) {
        return uncommented(text).replaceFirst("^\\[(.*)]$|^\\((.*)\\)$", "$1$2").strip();
    }

    /** A logger's settings are a table too. They name no quantities, and a table of another shape with more numbers follows them. */
    private static int pastSettings(List<Row> rows, int chosen, Set<String> mapped) {
        Header own = read(rows, chosen);
        if (knownNames(own.headings) > 1
                || own.headings.stream().anyMatch(heading -> mapped.contains(heading.text()))) {
            return chosen;
        }
        List<String> shapes = rows.stream()
                .map(row -> IntStream.range(0, row.cells().size())
                        .mapToObj(i -> Numeral.read(row.cell(i)) != null ? "1" : "w")
                        .collect(Collectors.joining())
                        .replaceFirst("w+$", ""))
                .toList();
        for (int next = own.end + 1; next < rows.size(); next++) {
            if (!rows.get(next).hasNumber()
                    && rows.get(next).distinct().size() > 1
                    && !rows.get(next).distinct().equals(rows.get(chosen).distinct())
                    && score(rows, next, mapped) > 0) {
                List<String> above = shapes.subList(own.end, next);
                List<String> below = shapes.subList(read(rows, next).end, rows.size());
                if (!below.isEmpty()
                        && !below.get(0).isEmpty()
                        && (!above.contains(below.get(0))
                                || rows.get(next).line() > rows.get(next - 1).line() + 1)
                        && below.stream().filter(below.get(0)::equals).count()
                                        * below.get(0).replace("w", "").length()
                                >= String.join("", above).replace("w", "").length()
                        && above.stream().allMatch(shape -> !shape.matches("1+") || !shape.equals(below.get(0)))) {
                    return pastSettings(rows, next, mapped);
                }
            }
        }
        return chosen;
    }
}
