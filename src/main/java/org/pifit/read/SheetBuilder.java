package org.pifit.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pifit.base.Cancellation;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Place;
import org.pifit.base.Rows;
import org.pifit.data.CellCorrection;
import org.pifit.data.Cells;
import org.pifit.data.Column;
import org.pifit.data.ColumnMapping;
import org.pifit.data.Heading;
import org.pifit.data.Numeral;
import org.pifit.data.ReadingNote;
import org.pifit.data.Sheet;
import org.pifit.units.Vocabulary;

/** Turns the rows of any kind of file into a sheet: finds the header, and tells data from everything else. */
final class SheetBuilder implements Consumer<Row> {
    private static final Pattern SUMMARY =
            Pattern.compile("(?iu)((grand |sub ?)?totals?|sum|summe|gesamt|averages?|avg\\.?"
                    + "|mean|mittelwert|moyenne|toplam|ortalama|합계|평균|合計|合计|平均|平均值|总计|σ|∑)( of .*| ?\\(.*\\))? ?:?");
    private static final Pattern STATISTIC = Pattern.compile(
            "(?i)(min(imum)?|max(imum)?|median|count|sd|std\\.? ?(dev)?|stdev|standard deviation)\\.? ?:?");

    private final String source;
    private final ReadOptions options;
    private final String delimiter;
    private final int capacity;
    private final List<Row> top = new ArrayList<>();
    private final List<Row> headerRows = new ArrayList<>();
    private final List<Heading> headings = new ArrayList<>();
    private final List<CellsBuilder> builders = new ArrayList<>();
    private final Map<ReadingNote.Aside, List<Integer>> skipped = new LinkedHashMap<>();
    private final Map<ReadingNote.Aside, List<String>> skippedTexts = new HashMap<>();
    private final List<ReadingNote> notes = new ArrayList<>();
    private final IntStream.Builder lines = IntStream.builder();
    private final Map<Integer, String> captions = new HashMap<>();
    private final Set<String> preambleKeys = new HashSet<>();
    private Optional<SeriesPairs> pairs = Optional.empty();
    private boolean begun;
    private int headerLine;
    private int size;
    private int needed;
    private int named;
    /** No row may have a cell past this many. */
    private int width = Integer.MAX_VALUE;

    private boolean afterSummary;
    /** The refusal of the first row with a wrong number of cells. It waits, since that may be a last line that was cut off. */
    private @Nullable InputException ragged;

    private final List<Row> raggedRows = new ArrayList<>();
    private int lastLine;

    /**
     * Starts a sheet.
     *
     * @param delimiter empty for a workbook, whose cells cannot slip sideways
     * @param capacity the rows to expect
     */
    SheetBuilder(String source, ReadOptions options, String delimiter, int capacity) {
        this.source = source;
        this.options = options;
        this.delimiter = delimiter;
        this.capacity = capacity;
    }

    void note(ReadingNote note) {
        notes.add(note);
    }

    @Override
    public void accept(Row row) {
        Cancellation.check();
        if (row.cells().size() > Limits.COLUMNS) {
            throw Limits.tooManyColumns(Place.of(source, row.line()));
        }
        lastLine = row.isBlank() ? lastLine : row.line();
        if (begun) {
            below(row);
        } else if (!row.isBlank()) {
            top.add(row);
            if (top.size() == Limits.PREAMBLE) {
                begin();
            }
        }
    }

    private void begin() {
        begun = true;
        pairs = SeriesPairs.find(top);
        Header header = pairs.map(SeriesPairs::header).orElseGet(() -> Header.find(source, top, options));
        headerLine = top.get(header.first()).line();
        pairs.ifPresent(found ->
                note(new ReadingNote.PairsStacked(source, found.series().size())));
        headings.addAll(Naming.apply(source, header.headings(), options, this::note));
        for (Heading heading : headings) {
            boolean quantity = Vocabulary.find(heading.name()).isPresent()
                    || !heading.unit().isEmpty();
            builders.add(new CellsBuilder(!quantity, capacity - header.end()));
            needed = quantity ? heading.position() : needed;
            named = heading.text().isEmpty() && !heading.mapped() ? named : heading.position();
        }
        if (header.first() == header.end()) {
            named = headings.size();
            needed = named;
            note(new ReadingNote.NoHeader(source));
        }
        List<Row> data = top.subList(header.end(), top.size());
        allowEmptyLastColumns(data.stream().filter(Row::hasNumber).toList());
        for (Row row : top.subList(0, header.first())) {
            skip(row, ReadingNote.Aside.ABOVE_HEADER);
            if (!row.cell(0).isEmpty() && Numeral.read(row.cell(0)) == null) {
                preambleKeys.add(row.cell(0));
            }
        }
        Preamble.interval(source, top.subList(0, header.first()))
                .filter(any -> options.log())
                .ifPresent(this::note);
        headerRows.addAll(top.subList(header.first(), header.end()));
        header.passedOver().forEach(row -> skip(row, ReadingNote.Aside.FURTHER_HEADER));
        data.forEach(this::below);
        top.clear();
    }

    /** If all rows end at the same place, the last headers have no cells; a row that is short by itself has lost one. */
    private void allowEmptyLastColumns(List<Row> rows) {
        int[] widths =
                rows.stream().mapToInt(row -> row.cells().size()).distinct().toArray();
        if (!delimiter.isEmpty()
                && rows.size() > 1
                && widths.length == 1
                && widths[0] < needed
                && 2 * widths[0] > needed) {
            note(new ReadingNote.EmptyColumns(
                    source,
                    headings.subList(widths[0], needed).stream()
                            .map(Heading::text)
                            .toList()));
            needed = widths[0];
            named = Math.min(named, needed);
            width = needed;
        }
    }

    private void below(Row row) {
        if (pairs.isPresent()) {
            pairs.get().split(row).forEach(this::body);
        } else {
            body(row);
        }
    }

    private void body(Row row) {
        int start = 0;
        while (start < row.cells().size() && row.cell(start).isEmpty()) {
            start++;
        }
        if (start == row.cells().size()) {
            return;
        }
        String first = row.cell(start);
        boolean numeric = start < builders.size() && builders.get(start).isNumeric();
        boolean word = first.charAt(0) > '9';
        if (start == 0
                && size > 0
                && preambleKeys.contains(first)
                && !builders.get(0).hasWords()) {
            // A logger writes its preamble again before each segment.
            skip(row, ReadingNote.Aside.REPEATED_HEADER);
        } else if (word
                && (isSummary(first)
                        || ((numeric || afterSummary)
                                && STATISTIC.matcher(first).matches()))) {
            afterSummary = true;
            skip(row, ReadingNote.Aside.SUMMARY);
        } else if (isComment(row, start)) {
            skip(row, ReadingNote.Aside.COMMENT);
        } else if (row.hasNumber() || !isAside(row, start)) {
            afterSummary = false;
            add(row);
        }
    }

    private static boolean isSummary(String text) {
        // Nearly every row of real data begins with a refrigerant's number.
        return !(text.length() > 1 && Character.isDigit(text.charAt(1)))
                && SUMMARY.matcher(text).matches();
    }

    /** A run may be called "#12", and a cell may hold "#DIV/0!". */
    private static boolean isComment(Row row, int start) {
        String first = row.cell(start);
        return start == 0
                && (first.startsWith("//")
                        || (first.startsWith("#")
                                && !Cells.isMissing(first)
                                && !(first.matches("#\\d+") && row.hasNumber())));
    }

    /** Deals with a row that has no number, unless it is a row of data whose values are missing or wrong. */
    private boolean isAside(Row row, int start) {
        List<String> texts = row.distinct();
        if (headerRows.stream().anyMatch(header -> header.distinct().equals(texts))) {
            skip(row, ReadingNote.Aside.REPEATED_HEADER);
            return true;
        }
        if (texts.stream().filter(text -> Heading.parse(0, text).isKnown()).count() > 1) {
            throw Fault.SECOND_TABLE.at(Place.of(source, row.line()));
        }
        if (texts.stream().allMatch(text -> text.matches("[-=_+| ]{3,}"))) {
            return true;
        }
        if (headings.size() > 1
                && (texts.size() == 1 || (!delimiter.isEmpty() && row.cells().size() < needed))) {
            if (start < builders.size()
                    && !builders.get(start).isNumeric()
                    && headings.get(start).unit().isEmpty()) {
                captions.put(start, texts.get(0));
            }
            skip(row, ReadingNote.Aside.NO_NUMBERS);
            return true;
        }
        return false;
    }

    private void add(Row row) {
        if (!delimiter.isEmpty() && !hasRightWidth(row)) {
            return;
        }
        if (++size > Limits.ROWS) {
            throw Limits.tooManyRows(source);
        }
        lines.add(row.line());
        Row read = options.corrections().isEmpty() ? row : corrected(row);
        for (int i = 0; i < builders.size(); i++) {
            String text = read.cell(i);
            builders.get(i)
                    .add(
                            text.isEmpty() ? captions.getOrDefault(i, "") : text,
                            read.stored().get(i));
        }
        captions.clear();
    }

    private Row corrected(Row given) {
        Row row = given;
        for (CellCorrection correction : options.corrections()) {
            if (correction.line() == row.line()
                    && (correction.file().isEmpty() || correction.file().equals(source))) {
                for (Heading heading : ColumnMapping.matches(correction.column(), headings)) {
                    note(new ReadingNote.Corrected(source, correction, heading, row.cell(heading.position() - 1)));
                    row = row.with(heading.position() - 1, correction.text());
                }
            }
        }
        return row;
    }

    /** A cell too many or too few shifts all that follow into the wrong columns. */
    private boolean hasRightWidth(Row row) {
        boolean over = false;
        for (int i = named; i < row.cells().size(); i++) {
            over |= i >= Math.min(width, headings.size())
                    ? !row.cell(i).isEmpty()
                    : delimiter.equals(",") && Numeral.read(row.cell(i)) != null;
        }
        if (!over && row.cells().size() >= needed) {
            return true;
        }
        if (ragged == null) {
            ragged = Fault.RAGGED_ROW.at(
                    Place.of(source, row.line()),
                    row.cells().size(),
                    headerRows.isEmpty(),
                    headerRows.isEmpty() ? "" : headerLine,
                    named,
                    over && delimiter.equals(","),
                    !(over && delimiter.equals(",")));
        }
        raggedRows.add(row);
        if (raggedRows.size() > (options.log() ? Math.max(Limits.PREAMBLE, size) : 1)) {
            throw ragged;
        }
        return false;
    }

    private void skip(Row row, ReadingNote.Aside why) {
        skipped.computeIfAbsent(why, added -> new ArrayList<>()).add(row.line());
        List<String> texts = skippedTexts.computeIfAbsent(why, added -> new ArrayList<>());
        if (texts.size() < Limits.SKIPPED_TEXTS) {
            texts.add(String.join("  ", row.distinct()));
        }
    }

    /** Names a last line that could not even be split into cells. */
    void cutOff(int line) {
        skip(new Row(line, List.of()), ReadingNote.Aside.CUT_OFF);
    }

    /** A log can spare a few damaged lines. Any other table is refused, unless it is only its last line that was cut short. */
    private void settleRaggedRows(boolean unended) {
        for (Row row : raggedRows) {
            boolean cut = unended && row.line() == lastLine && row.cells().size() < needed && size > 1;
            if (!cut && !(options.log() && raggedRows.size() <= Math.max(2, size / 10) && size > raggedRows.size())) {
                throw Objects.requireNonNull(ragged);
            }
            skip(row, cut ? ReadingNote.Aside.CUT_OFF : ReadingNote.Aside.RAGGED);
        }
    }

    /** A number that has lost its last digits is at most a ninth of what it was, or has lost its exponent. */
    private void noteCutNumber(Column last, int[] numbered) {
        double[] before = Arrays.stream(last.numbers(), Math.max(0, size - 6), size - 1)
                .map(Math::abs)
                .toArray();
        double[] span = Rows.span(before);
        double value = Math.abs(last.number(size - 1));
        if (numbered[size - 1] == lastLine
                && before.length > 2
                && span[1] < 2 * span[0]
                && (value < span[0] / 5 || (value < 10 && value > 5 * span[1]))) {
            note(new ReadingNote.MayBeCut(
                    source, last.heading().position(), last.heading().name(), lastLine, last.text(size - 1)));
        }
    }

    Sheet build(String sha256) {
        return build(sha256, false);
    }

    /** Finishes the sheet of a file that may lack its last line end. */
    Sheet build(String sha256, boolean unended) {
        if (!begun) {
            begin();
        }
        settleRaggedRows(unended);
        if (size == 0) {
            throw new NoTable(Fault.NO_ROWS.with(headerLine).at(Place.of(source)));
        }
        skipped.forEach((why, where) ->
                note(new ReadingNote.Skipped(source, why, where, skippedTexts.getOrDefault(why, List.of()))));
        String marks = builders.stream().map(CellsBuilder::marks).collect(Collectors.joining());
        // With no sign either way, a point is a decimal point, except where semicolons hint at a comma country.
        String ofFile = marks.contains(",") ? (marks.contains(".") ? ".," : ",") : marks.contains(".") ? "." : "";
        int[] numbered = lines.build().toArray();
        List<Column> columns = new ArrayList<>();
        List<ReadingNote.Coded> coded = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            CellsBuilder builder = builders.get(i);
            String assumed = ofFile.isEmpty() && !delimiter.equals(";") && !builder.hasDoubtfulCommas() ? "." : ofFile;
            Cells cells = builder.build(
                    options.decimal(),
                    assumed,
                    (typed, read) -> note(new ReadingNote.ThousandsAssumed(
                            source, heading.text(), typed, read, typed.indexOf('.') < 0 ? '.' : ',')));
            List<Integer> overloaded = builder.overloaded();
            if (!overloaded.isEmpty()) {
                coded.add(new ReadingNote.Coded(
                        Naming.orByPosition(heading).name(),
                        cells.text(overloaded.get(0)),
                        overloaded.stream().map(row -> numbered[row]).toList()));
            }
            if (!heading.name().isEmpty() || cells.hasNumbers() || cells.texts().size() > 1) {
                columns.add(new Column(Naming.orByPosition(heading), cells));
            }
        }
        if (!coded.isEmpty()) {
            note(new ReadingNote.Overloaded(source, coded));
        }
        if (unended && !columns.isEmpty()) {
            noteCutNumber(columns.get(columns.size() - 1), numbered);
        }
        return Tidying.apply(new Sheet(source, sha256, numbered, columns, notes));
    }
}
