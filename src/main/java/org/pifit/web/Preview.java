package org.pifit.web;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.analysis.Inspection;
import org.pifit.base.InputException;
import org.pifit.base.Numbers;
import org.pifit.base.Refusal;
import org.pifit.base.Words;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.data.Heading;
import org.pifit.data.ReadingNote;
import org.pifit.data.Sheet;
import org.pifit.job.TableOptions;
import org.pifit.present.Wording;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/** Some of a file's lines as they were understood, and all lines that need attention. */
record Preview(
        int index,
        String source,
        String summary,
        String lacks,
        List<Head> heads,
        List<Line> lines,
        List<Screen.Link> pages,
        List<Field> editor) {
    static final String LINE = "line.";
    private static final String COLUMN = "place.";
    private static final String TEXT = "cell.";
    private static final int PAGE_ROWS = 100;
    private static final int MOST_MARKED = 100;

    /** A column's menus; the unit has none unless the quantity is known. */
    record Head(int position, String header, List<Field> menus, boolean guessed, boolean unknown) {}

    /** A cell, with the class that marks it and the reason. */
    record Spot(String text, String mark, String why) {}

    /** A row of data, or else a line that was skipped, with its text and the reason. */
    record Line(int line, List<Spot> cells, String skipped, String text, boolean leftOut) {}

    boolean paged() {
        return !pages.isEmpty();
    }

    int span() {
        return heads.size();
    }

    /** Lists the rows with bad cells that are not left out, in all files. */
    static List<String> faulty(Work work, Inspection read) {
        Set<String> leftOut = Set.copyOf(work.all(TableOptions.LEAVE_OUT));
        return IntStream.range(0, read.data().sheets().size())
                .flatMap(index -> bad(read, index).stream().map(row -> offset(read.data(), index) + row))
                .mapToObj(read.data()::address)
                .filter(address -> !leftOut.contains(address))
                .toList();
    }

    private static int offset(Dataset data, int index) {
        return data.sheets().stream().limit(index).mapToInt(Sheet::size).sum();
    }

    private static List<Column> own(Sheet sheet) {
        return sheet.columns().stream()
                .filter(column -> column.heading().position() > 0)
                .toList();
    }

    private static BitSet bad(Inspection read, int index) {
        Sheet sheet = read.data().sheets().get(index);
        BitSet bad = new BitSet();
        for (Column column : own(sheet)) {
            IntFunction<Optional<Refusal>> faults = faults(column, read);
            IntStream.range(0, sheet.size())
                    .filter(row -> faults.apply(row).isPresent())
                    .forEach(bad::set);
        }
        return bad;
    }

    /** Lays out one of a table's files, from the line that the address asks for. */
    static Preview of(Screen screen, Inspection read, int index) {
        Work work = screen.work();
        Dataset data = read.data();
        Sheet sheet = data.sheets().get(index);
        int offset = offset(data, index);
        List<Column> columns = own(sheet);
        List<IntFunction<Spot>> spots = columns.stream()
                .map(column -> spots(sheet, column, faults(column, read)))
                .toList();
        Set<String> leftOut = Set.copyOf(work.all(TableOptions.LEAVE_OUT));
        int from = screen.query("file").equals(String.valueOf(index))
                ? (int) Numbers.parse(screen.query("from").strip())
                : 0;
        int first = IntStream.range(0, sheet.size())
                .filter(row -> sheet.line(row) >= from)
                .findFirst()
                .orElse(Math.max(0, sheet.size() - PAGE_ROWS));
        int end = Math.min(sheet.size(), first + PAGE_ROWS);
        Map<Integer, Line> lines = new TreeMap<>();
        IntStream.concat(IntStream.range(first, end), bad(read, index).stream().limit(first == 0 ? MOST_MARKED : 0))
                .forEach(row -> lines.put(
                        sheet.line(row),
                        new Line(
                                sheet.line(row),
                                spots.stream().map(spot -> spot.apply(row)).toList(),
                                "",
                                "",
                                leftOut.contains(data.address(offset + row)))));
        boolean further = lines.size() > end - first;
        for (ReadingNote note : sheet.notes()) {
            if (note instanceof ReadingNote.Skipped skipped) {
                IntStream.range(0, skipped.texts().size())
                        .filter(i -> first == 0
                                || (skipped.lines().get(i) > sheet.line(first)
                                        && (end == sheet.size()
                                                || skipped.lines().get(i) < sheet.line(end))))
                        .forEach(i -> lines.put(
                                skipped.lines().get(i),
                                new Line(
                                        skipped.lines().get(i),
                                        List.of(),
                                        Wording.of(skipped.why()),
                                        skipped.texts().get(i),
                                        false)));
            }
        }
        BiFunction<String, Integer, Screen.Link> page = (label, row) -> new Screen.Link(
                label,
                screen.address(Step.TABLE, "file", String.valueOf(index), "from", String.valueOf(sheet.line(row))),
                false);
        Map<String, String> menu = Columns.quantities(work);
        return new Preview(
                index,
                sheet.source(),
                Words.count(sheet.size(), "row")
                        + (end - first < sheet.size()
                                ? "; shown are lines " + sheet.line(first) + " to " + sheet.line(end - 1)
                                        + (further ? ", and later ones with bad cells" : "")
                                : ""),
                Words.and(data.names().stream()
                        .filter(name ->
                                Heading.isKnown(name) && sheet.first(name).isEmpty())
                        .toList()),
                columns.stream().map(column -> head(work, menu, column, index)).toList(),
                List.copyOf(lines.values()),
                Stream.concat(
                                Stream.of(page.apply("Earlier rows", Math.max(0, first - PAGE_ROWS)))
                                        .filter(any -> first > 0),
                                IntStream.of(end)
                                        .filter(row -> row < sheet.size())
                                        .mapToObj(row -> page.apply("Later rows", row)))
                        .toList(),
                editor(screen, index, columns));
    }

    private static List<Field> editor(Screen screen, int index, List<Column> columns) {
        Map<String, String> headers = new LinkedHashMap<>();
        columns.forEach(column -> headers.put(String.valueOf(column.heading().position()), header(column.heading())));
        return List.of(
                Field.text(LINE + index, "Line", screen.typed(LINE + index, "")),
                Field.text(
                                COLUMN + index,
                                "Column",
                                screen.typed(
                                        COLUMN + index,
                                        headers.keySet().iterator().next()))
                        .among(headers),
                Field.text(TEXT + index, "Right value, in the column's unit", screen.typed(TEXT + index, "")));
    }

    /** Gives the corrections that the files' editors have sent. */
    static List<String> corrections(Form form, Dataset data) {
        return IntStream.range(0, data.sheets().size())
                .filter(index -> form.has(LINE + index))
                .mapToObj(index ->
                        (data.sheets().size() > 1 ? data.sheets().get(index).source() + ":" : "")
                                + form.one(LINE + index) + ":#" + form.one(COLUMN + index) + "="
                                + form.one(TEXT + index))
                .toList();
    }

    private static String header(Heading heading) {
        return heading.text().isEmpty() ? "column " + heading.position() : heading.text();
    }

    private static IntFunction<Optional<Refusal>> faults(Column column, Inspection read) {
        if (column.heading().name().equals(Vocabulary.FLUID)) {
            return row -> Optional.ofNullable(read.unknownFluids().get(column.text(row)))
                    .map(InputException::refusal);
        }
        return Vocabulary.find(column.heading().name())
                .flatMap(quantity -> Columns.unit(column, quantity)
                        .<IntFunction<Optional<Refusal>>>map(unit -> row -> column.faultAt(row, quantity, unit)))
                .orElse(row -> Optional.empty());
    }

    private static IntFunction<Spot> spots(Sheet sheet, Column column, IntFunction<Optional<Refusal>> faults) {
        Map<Integer, String> corrected = new HashMap<>();
        for (ReadingNote note : sheet.notes()) {
            if (note instanceof ReadingNote.Corrected cell
                    && cell.column().position() == column.heading().position()) {
                corrected.put(cell.correction().line(), cell.was());
            }
        }
        boolean quantity = Vocabulary.find(column.heading().name()).isPresent();
        return row -> {
            String text = Double.isNaN(column.number(row))
                            || (!column.heading().isKnown()
                                    && column.unitText().isEmpty()
                                    && column.text(row).length() < 9)
                    ? column.text(row)
                    : Numbers.significant(column.number(row), 7);
            return faults.apply(row)
                    .map(fault -> new Spot(text, "bad", fault.in(Controls.ANYWHERE)))
                    .or(() -> Optional.ofNullable(corrected.get(sheet.line(row)))
                            .map(was -> new Spot(text, "corrected", "The file has " + Words.quote(was))))
                    .orElseGet(() -> quantity && Double.isNaN(column.number(row))
                            ? new Spot(text, "empty", "No value")
                            : new Spot(text, "", ""));
        };
    }

    /** A choice holds for the columns with that header in all files. */
    private static Head head(Work work, Map<String, String> quantities, Column column, int index) {
        Heading heading = column.heading();
        String header = header(heading);
        String id = Columns.id(index, heading);
        boolean named = quantities.containsKey(heading.name());
        List<Field> menus = new ArrayList<>(
                List.of(Field.text("quantity." + id, "Quantity of " + header, named ? heading.name() : Columns.OTHER)
                        .among(quantities)));
        if (named && !heading.isKnown()) {
            menus.add(Field.text("unit." + id, "Unit of " + header, column.unitText())
                    .hinted("Type its unit, and press Enter."));
        }
        Vocabulary.find(heading.name()).ifPresent(quantity -> {
            Map<String, String> units = Columns.units(quantity);
            Optional<String> own = Columns.unit(column, quantity)
                    .map(unit -> units.keySet().stream()
                            .filter(symbol -> Unit.parse(symbol).factor() == unit.factor()
                                    && quantity.accept(Unit.parse(symbol)).offset() == unit.offset())
                            .findFirst()
                            .orElse(column.unitText()));
            if (own.isEmpty()) {
                units.put("", "Choose");
            }
            menus.add(Field.text("unit." + id, "Unit of " + header, own.orElse(""))
                    .among(units));
        });
        return new Head(
                heading.position(), header, menus, work.all(Work.GUESSED).contains(id), !named);
    }
}
