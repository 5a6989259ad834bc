package org.pifit.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pifit.base.Confinement;
import org.pifit.base.Fault;
import org.pifit.base.Faults;
import org.pifit.base.Setting;
import org.pifit.base.Words;
import org.pifit.data.Column;
import org.pifit.data.ColumnMapping;
import org.pifit.data.Dataset;
import org.pifit.data.Heading;
import org.pifit.data.ReadingNote;
import org.pifit.data.Sheet;

/** The one way in for every table: measurements, fluid tables and the papers' figures. */
public final class DataFiles {
    private DataFiles() {}

    /** Reads files, each with its own columns and units. The path "-" is standard input. */
    public static Dataset read(List<Path> files, ReadOptions options) {
        boolean sameNames = files.stream().map(Path::getFileName).distinct().count() < files.size();
        List<Sheet> sheets = new ArrayList<>();
        for (Path file : files) {
            sheets.addAll(sheets(file, String.valueOf(sameNames ? file : file.getFileName()), options));
        }
        for (ColumnMapping mapping : options.columns()) {
            List<Heading> headings = sheets.stream()
                    .flatMap(sheet -> sheet.columns().stream())
                    .map(Column::heading)
                    .toList();
            if (headings.stream()
                    .noneMatch(heading -> heading.mapped()
                            && heading.name().equals(mapping.target().name()))) {
                throw Fault.NO_SUCH_HEADER.in(
                        sheets.get(0).source(),
                        Setting.COLUMN.given(mapping.typed()),
                        Words.near(
                                mapping.source(),
                                headings.stream().map(Heading::text).toList()));
            }
        }
        return new Dataset(sheets);
    }

    public static Dataset read(Path file) {
        return read(List.of(file), ReadOptions.DETECT);
    }

    /** Reads a table that is already in memory. */
    public static Dataset parse(String source, String text) {
        return new Dataset(
                spooled(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), source, ReadOptions.DETECT));
    }

    private static List<Sheet> sheets(Path file, String source, ReadOptions options) {
        try {
            if (file.toString().equals("-") && !Confinement.isActive()) {
                return spooled(System.in, "standard input", options);
            }
            Path meant = Confinement.resolve(file);
            if (Files.isRegularFile(meant)) {
                return regular(meant, source, options);
            }
            try (InputStream pipe = Files.newInputStream(meant)) {
                return spooled(pipe, Files.isDirectory(meant) ? file.toString() : source, options);
            }
        } catch (IOException e) {
            throw Faults.reading(file, e);
        }
    }

    /** A stream can be read only once, and a table is read twice. */
    private static List<Sheet> spooled(InputStream in, String source, ReadOptions options) {
        try {
            Path copy = Files.createTempFile("pifit", ".table");
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
                return regular(copy, source, options);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw Faults.reading(Path.of(source), e);
        }
    }

    private static List<Sheet> regular(Path file, String source, ReadOptions options) throws IOException {
        FileSurvey survey = FileSurvey.of(file);
        boolean workbook = Workbook.isOne(survey.head());
        List<ReadingNote> idle = new ArrayList<>();
        Map<Setting, Boolean> unused = new TreeMap<>(Map.of(
                Setting.SHEET,
                !workbook && !options.sheets().isEmpty(),
                Setting.ENCODING,
                workbook && !options.encoding().isEmpty(),
                Setting.DELIMITER,
                workbook && !options.delimiter().isEmpty()));
        unused.keySet().stream()
                .filter(unused::get)
                .forEach(option -> idle.add(new ReadingNote.OptionOfOtherFormat(source, option)));
        List<Sheet> sheets = workbook
                ? Workbook.read(file, source, survey, options)
                : List.of(TextFile.read(file, source, survey, options));
        return sheets.stream().map(sheet -> sheet.noting(idle)).toList();
    }

    /** Lists a workbook's visible sheets of cells; a text file has none. */
    public static List<String> sheetNames(Path file) {
        Path meant = Confinement.resolve(file);
        try (InputStream in = Files.newInputStream(meant)) {
            byte[] head = in.readNBytes(4);
            return Workbook.isOne(head)
                    ? Workbook.open(
                            meant,
                            String.valueOf(file.getFileName()),
                            head,
                            book -> book.tabs().stream()
                                    .filter(tab -> tab.cells() && tab.visible())
                                    .map(tab -> tab.name().strip())
                                    .toList())
                    : List.of();
        } catch (IOException e) {
            throw Faults.reading(file, e);
        }
    }
}
