package org.pifit.read;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Place;
import org.pifit.data.Numeral;
import org.pifit.data.ReadingNote;
import org.pifit.data.Sheet;

/** Reads CSV and its kin. */
final class TextFile {
    private static final Pattern SEP = Pattern.compile("(?i)^\"?sep=(.)\"?[,;\\t]*[\\r\\n]");
    private static final Pattern NUMBERISH = Pattern.compile("[-+\\d.,;|\\seE\"]*");
    /** Spaces cut a time stamp into numbers, and leave its end joined to the next cell. */
    private static final Pattern TIME_AND_MORE = Pattern.compile("[\\d:]+:\\d\\d(;|,.*[.,]).*");

    private static final int SAMPLE_LINES = 60;

    private TextFile() {}

    static Sheet read(Path file, String source, FileSurvey survey, ReadOptions options) throws IOException {
        Optional<Charset> sure = options.encoding().isEmpty()
                ? Encodings.wide(survey.head())
                        .or(() -> Optional.of(StandardCharsets.UTF_8).filter(utf8 -> survey.isUtf8()))
                : Optional.of(Encodings.named(options.encoding()));
        Charset charset = sure.orElseGet(() -> Encodings.legacy(survey.foreign()));
        String head = new String(survey.head(), charset).replace("\ufeff", "");
        OtherFormats.refuse(source, head);
        head = head.replace("\0", "");
        if (survey.lines() > Limits.ROWS + Limits.PREAMBLE) {
            throw Limits.tooManyRows(source);
        }
        Matcher sep = SEP.matcher(head);
        boolean declared = sep.find();
        List<String> lines = head.lines().filter(line -> !line.isBlank()).toList();
        // The end of the sample is past any preamble.
        List<String> sample = lines.subList(Math.max(0, lines.size() - SAMPLE_LINES), lines.size());
        String delimiter = !options.delimiter().isEmpty()
                ? options.delimiter()
                : declared && !sep.group(1).equals("\"") ? sep.group(1) : delimiter(sample);
        // The parser that allows spaces around quotes is the slower one.
        boolean padded = head.contains(delimiter + " \"") || head.contains("\" " + delimiter);
        SheetBuilder builder = new SheetBuilder(source, options, delimiter, (int) survey.lines());
        if (sure.isEmpty()) {
            builder.note(new ReadingNote.EncodingGuessed(source, charset.name()));
        }
        try (WithoutZeros text = new WithoutZeros(new InputStreamReader(Files.newInputStream(file), charset));
                BufferedReader reader = new BufferedReader(text)) {
            reader.mark(1);
            if (reader.read() != '\ufeff') {
                reader.reset();
            }
            if (delimiter.equals(" ")) {
                new AlignedText(source, sample).read(reader, builder);
            } else {
                delimited(source, reader, delimiter.charAt(0), padded, survey, builder, row -> {
                    if (survey.quoted()) {
                        checkQuotes(source, row.line(), row.cells(), delimiter.charAt(0));
                    }
                    if (!declared || row.line() > 1) {
                        builder.accept(row);
                    }
                });
            }
            if (text.found) {
                builder.note(new ReadingNote.ZeroBytes(source));
            }
        }
        return builder.build(survey.sha256(), survey.unended());
    }

    private static void delimited(
            String source,
            Reader reader,
            char delimiter,
            boolean padded,
            FileSurvey survey,
            SheetBuilder builder,
            Consumer<Row> rows)
            throws IOException {
        long line = 0;
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(delimiter)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(padded)
                .allowUnclosedQuote(false)
                .maxBufferSize(Limits.LINE_CHARACTERS)
                .ofCsvRecord(reader)) {
            for (CsvRecord record : csv) {
                line = record.getStartingLineNumber();
                rows.accept(new Row((int) line, record.getFields()));
            }
        } catch (CsvParseException e) {
            if (survey.unended() && line == survey.lines() && line > 2) {
                builder.cutOff((int) line + 1);
                return;
            }
            throw new InputException(
                    Fault.BROKEN_QUOTE
                            .with(Limits.COLUMNS, Limits.LINE_CHARACTERS)
                            .at(Place.of(source, (int) line + 1)),
                    e);
        }
    }

    /** Two stray quotation marks, such as ditto marks, would swallow the rows between them. */
    private static void checkQuotes(String source, long line, List<String> cells, char delimiter) {
        for (String cell : cells) {
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && cell.chars().filter(c -> c == delimiter).count() >= Math.max(2, cells.size() - 1)) {
                throw Fault.RUNAWAY_QUOTE.at(Place.of(source, (int) line));
            }
        }
    }

    /** The right delimiter leaves whole numbers; a wrong one leaves scraps such as "5;300;1". */
    private static String delimiter(List<String> sample) {
        String best = ",";
        int bestScore = Integer.MIN_VALUE;
        for (String candidate : List.of("\t", ";", ",", "|", " ")) {
            int score = 0;
            int split = 0;
            for (String line : sample) {
                List<String> cells = cells(line.length() > 2000 ? line.substring(0, 2000) : line, candidate);
                split += cells.size() > 1 ? 1 : 0;
                for (String cell : cells) {
                    score += Numeral.read(cell) != null || (!candidate.equals(" ") && TimeStamps.isOne(cell))
                            ? 1
                            : cell.length() > 1
                                            && (NUMBERISH.matcher(cell).matches()
                                                    || (candidate.equals(" ")
                                                            && TIME_AND_MORE
                                                                    .matcher(cell)
                                                                    .matches()))
                                    ? -2
                                    : 0;
                }
            }
            boolean rival = candidate.equals(" ")
                    && bestScore > 0
                    && 2 * sample.stream().filter(line -> line.contains("\t")).count() > sample.size();
            boolean lone = candidate.equals(" ") && 2 * split <= sample.size();
            if (split > 0 && score > bestScore && !rival && !lone) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static List<String> cells(String line, String delimiter) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (!quoted && line.charAt(i) == delimiter.charAt(0))) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            } else {
                cell.append(line.charAt(i));
            }
        }
        cells.removeIf(String::isEmpty);
        return cells;
    }

    /** Passes over the zero bytes that a power cut leaves in place of what was not yet written. */
    private static final class WithoutZeros extends java.io.FilterReader {
        private boolean found;

        WithoutZeros(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int start, int length) throws IOException {
            int kept = 0;
            while (kept == 0 && length > 0) {
                int read = in.read(buffer, start, length);
                if (read < 0) {
                    return read;
                }
                for (int i = start; i < start + read; i++) {
                    buffer[start + kept] = buffer[i];
                    kept += buffer[i] == 0 ? 0 : 1;
                }
                found |= kept < read;
            }
            return kept;
        }
    }
}
