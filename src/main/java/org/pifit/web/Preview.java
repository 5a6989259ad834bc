package org.pifit.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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

/** A file's first lines as they were understood, and all lines that need attention. */
record Preview(String source, String summary, List<Head> heads, List<Line> lines, List<String> faulty) {
    private static final int FIRST_ROWS = 40;
    private static final int MOST_MARKED = 100;

    /** A column's menus; the unit has none unless the quantity is known. */
    record Head(int position, String header, List<Field> menus, boolean guessed, boolean unknown) {}

    /** A cell, with the class that marks it and the reason. */
    record Spot(String text, String mark, String why) {}

    /** A row of data, or else a line that was skipped, with its text and the reason. */
    record Line(int line, List<Spot> cells, String skipped, String text, boolean leftOut) {}

    int span() {
        return heads.size();
    }

    /** Lays out one of a table's files. */
    static Preview of(Work work, Inspection read, int index) {
        Dataset data = read.data();
        Sheet sheet = data.sheets().get(index);
        int offset = data.sheets().stream().limit(index).mapToInt(Sheet::size).sum();
        List<Column> columns = sheet.columns().stream()
                .filter(column -> column.heading().position() > 0)
                .toList();
        List<IntFunction<Spot>> spots = columns.stream()
                .map(column -> spots(column, faults(column, read)))
                .toList();
        List<IntFunction<Optional<Refusal>>> faults =
                columns.stream().map(column -> faults(column, read)).toList();
        Set<String> leftOut = Set.copyOf(work.all(TableOptions.LEAVE_OUT));
        Map<Integer, Line> lines = new TreeMap<>();
        List<String> faulty = new ArrayList<>();
        for (int i = 0; i < sheet.size(); i++) {
            int row = i;
            boolean bad = faults.stream().anyMatch(fault -> fault.apply(row).isPresent());
            if (bad && !leftOut.contains(data.address(offset + row))) {
                faulty.add(data.address(offset + row));
            }
            if (row < FIRST_ROWS || (bad && lines.size() < FIRST_ROWS + MOST_MARKED)) {
                lines.put(
                        sheet.line(row),
                        new Line(
                                sheet.line(row),
                                spots.stream().map(spot -> spot.apply(row)).toList(),
                                "",
                                "",
                                leftOut.contains(data.address(offset + row))));
            }
        }
        int shown = lines.size();
        for (ReadingNote note : sheet.notes()) {
            if (note instanceof ReadingNote.Skipped skipped) {
                IntStream.range(0, skipped.texts().size())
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
        return new Preview(
                sheet.source(),
                Words.count(sheet.size(), "row")
                        + (shown < sheet.size()
                                ? ", of which the first " + FIRST_ROWS + " and any with bad cells are shown"
                                : ""),
                columns.stream().map(column -> head(work, column, index)).toList(),
                List.copyOf(lines.values()),
                faulty);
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

    private static IntFunction<Spot> spots(Column column, IntFunction<Optional<Refusal>> faults) {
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
                    .orElseGet(() -> quantity && Double.isNaN(column.number(row))
                            ? new Spot(text, "empty", "No value")
                            : new Spot(text, "", ""));
        };
    }

    /** A choice for the first file holds for all, so only it has menus. */
    private static Head head(Work work, Column column, int index) {
        Heading heading = column.heading();
        String header = heading.text().isEmpty() ? "column " + heading.position() : heading.text();
        List<Field> menus = new ArrayList<>(List.of(Field.text(
                        "quantity." + heading.position(),
                        "Quantity of " + header,
                        heading.isKnown() ? heading.name() : Columns.OTHER)
                .among(Columns.quantities("Other"))));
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
            menus.add(Field.text("unit." + heading.position(), "Unit of " + header, own.orElse(""))
                    .among(units));
        });
        return new Head(
                heading.position(),
                header,
                index == 0 ? menus : List.of(),
                index == 0 && work.all(Work.GUESSED).contains(String.valueOf(heading.position())),
                !heading.isKnown());
    }
}
