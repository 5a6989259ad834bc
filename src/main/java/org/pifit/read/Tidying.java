package org.pifit.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pifit.base.Rows;
import org.pifit.data.Cells;
import org.pifit.data.Column;
import org.pifit.data.Heading;
import org.pifit.data.ReadingNote;
import org.pifit.data.Sheet;
import org.pifit.units.Vocabulary;

/** Habits of spreadsheets that show only in the whole table: an unlabelled totals row, and labels written once. */
final class Tidying {
    private static final double ROUNDING = 2e-3;

    private Tidying() {}

    static Sheet apply(Sheet read) {
        List<ReadingNote> notes = new ArrayList<>(read.notes());
        int[] footers = Footers.of(read);
        Sheet sheet = footers.length == 0
                ? read
                : read.select(Rows.where(read.size(), row -> Arrays.binarySearch(footers, row) < 0));
        if (footers.length > 0) {
            notes.add(skipped(read, ReadingNote.Aside.OFF_PATTERN, footers));
        }
        while (endsInTotals(sheet)) {
            notes.add(skipped(sheet, ReadingNote.Aside.UNLABELLED_SUMMARY, sheet.size() - 1));
            sheet = sheet.select(IntStream.range(0, sheet.size() - 1).toArray());
        }
        List<Column> columns = new ArrayList<>();
        for (Column column : sheet.columns()) {
            Optional<Cells> filled = Vocabulary.find(column.heading().name()).isPresent()
                    ? Optional.empty()
                    : filledDown(column.cells());
            if (filled.isPresent()) {
                notes.add(new ReadingNote.FilledDown(
                        sheet.source(), column.heading().name()));
            }
            columns.add(new Column(distinctly(column, sheet, notes), filled.orElse(column.cells())));
        }
        return new Sheet(
                sheet.source(),
                sheet.sha256(),
                IntStream.range(0, sheet.size()).map(sheet::line).toArray(),
                columns,
                notes);
    }

    /** A mean must also lack a label, or it might be the centre point of a test matrix. */
    private static boolean endsInTotals(Sheet sheet) {
        int last = sheet.size() - 1;
        if (last < 3) {
            return false;
        }
        int sums = 0;
        int means = 0;
        boolean gap = false;
        for (Column column : sheet.columns()) {
            double value = column.number(last);
            gap |= column.text(last).isEmpty() && !column.text(last - 1).isEmpty();
            if (!Double.isNaN(value)) {
                DoubleSummaryStatistics above = Arrays.stream(column.cells().numbers(), 0, last)
                        .filter(Double::isFinite)
                        .summaryStatistics();
                boolean sum = Math.abs(value - above.getSum()) <= ROUNDING * Math.abs(value);
                if (!sum && Math.abs(value - above.getAverage()) > ROUNDING * Math.abs(value)) {
                    return false;
                }
                sums += sum && above.getCount() > 2 && Math.abs(value) > Math.abs(above.getMax()) ? 1 : 0;
                means += !sum && above.getMax() - above.getMin() > 10 * ROUNDING * Math.abs(value) ? 1 : 0;
            }
        }
        return gap ? sums + means > 0 : sums > 1;
    }

    /** Where a label is repeated on the next row, a blank is a gap and no ditto. */
    private static Optional<Cells> filledDown(Cells cells) {
        int[] codes = cells.codes();
        if (codes.length == 0 || codes[0] == 0 || Cells.isMissing(cells.text(0)) || cells.hasNumbers()) {
            return Optional.empty();
        }
        int[] filled = codes.clone();
        for (int row = 1; row < codes.length; row++) {
            if (codes[row] != 0 && codes[row] == codes[row - 1]) {
                return Optional.empty();
            }
            filled[row] = codes[row] == 0 ? filled[row - 1] : codes[row];
        }
        return Arrays.equals(filled, codes)
                ? Optional.empty()
                : Optional.of(new Cells(cells.numbers(), filled, cells.texts(), false, Optional.empty()));
    }

    private static ReadingNote skipped(Sheet sheet, ReadingNote.Aside why, int... rows) {
        return new ReadingNote.Skipped(
                sheet.source(),
                why,
                Arrays.stream(rows).mapToObj(sheet::line).toList(),
                Arrays.stream(rows)
                        .limit(Limits.SKIPPED_TEXTS)
                        .mapToObj(row -> sheet.columns().stream()
                                .map(column -> column.text(row))
                                .collect(Collectors.joining("  ")))
                        .toList());
    }

    /** A second column of a quantity is refused where it is used. One of any other name must not be lost from a table. */
    private static Heading distinctly(Column column, Sheet sheet, List<ReadingNote> notes) {
        Heading own = column.heading();
        Optional<Column> twin = sheet.columns().stream()
                .filter(other -> other.heading().name().equals(own.name()))
                .findFirst()
                .filter(first -> !own.isKnown()
                        && !own.mapped()
                        && !first.equals(column)
                        && !(first.unitText().equals(column.unitText())
                                && IntStream.range(0, sheet.size())
                                        .allMatch(row -> first.text(row).equals(column.text(row)))));
        if (twin.isEmpty()) {
            return own;
        }
        String name = own.name() + "_" + own.position();
        while (sheet.first(name).isPresent()) {
            name += "_";
        }
        notes.add(new ReadingNote.Renamed(
                sheet.source(), own.name(), twin.get().heading().position(), own.position(), name));
        return new Heading(own.position(), own.text(), name, own.unit(), false);
    }
}
