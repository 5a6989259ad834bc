package org.pifit.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.pifit.base.Cancellation;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Place;
import org.pifit.base.Words;
import org.pifit.data.Cells;
import org.pifit.data.ReadingNote;
import org.pifit.data.Sheet;

/** Reads the sheets that the user names in an xlsx, xls or ods workbook, or else finds the one that holds the table. */
final class Workbook {
    private final Book book;
    private final String source;
    private final String sha256;
    private final ReadOptions options;

    private Workbook(Book book, String source, String sha256, ReadOptions options) {
        this.book = book;
        this.source = source;
        this.sha256 = sha256;
        this.options = options;
    }

    static List<Sheet> read(Path file, String source, FileSurvey survey, ReadOptions options) {
        return open(file, source, survey.head(), book -> new Workbook(book, source, survey.sha256(), options).sheets());
    }

    /** Something that is read from an open workbook. */
    interface Reading<T> {
        T from(Book book) throws IOException, XMLStreamException;
    }

    /** Tells a workbook by its first bytes, which are those of a zip archive or of the old binary format. */
    static boolean isOne(byte[] head) {
        return isZipped(head) || startsWith(head, 0xd0, 0xcf, 0x11, 0xe0);
    }

    private static boolean isZipped(byte[] head) {
        return startsWith(head, 'P', 'K', 3, 4);
    }

    private static boolean startsWith(byte[] head, int... magic) {
        return head.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(i -> (head[i] & 0xff) == magic[i]);
    }

    static <T> T open(Path file, String source, byte[] head, Reading<T> reading) {
        try {
            if (!isZipped(head)) {
                try (InputStream in = Files.newInputStream(file)) {
                    return reading.from(new XlsBook(in));
                }
            }
            try (ZipFile zip = new ZipFile(file.toFile())) {
                checkSize(source, zip);
                if (zip.getEntry("xl/workbook.bin") != null) {
                    throw Fault.OTHER_FORMAT.in(source, "a binary workbook (xlsb)");
                }
                Book book = zip.getEntry(OdsBook.CONTENT) == null ? new XlsxBook(zip) : new OdsBook(zip);
                return reading.from(book);
            }
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            Cancellation.check();
            if (!isZipped(head) && XlsBook.isTooOld(e)) {
                throw Fault.OTHER_FORMAT.in(source, "a workbook of Excel 95 or older");
            }
            // A parser meets damage with whatever exception lies nearest.
            throw new InputException(Fault.DAMAGED_WORKBOOK.with().at(Place.of(source)), e);
        }
    }

    /** Counts the bytes as they unpack, since the sizes that an archive declares may be false. */
    private static void checkSize(String source, ZipFile zip) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : zip.stream().toList()) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = 0; read >= 0; read = in.read(buffer)) {
                    total += read;
                    if (total > Limits.UNPACKED_BYTES || entry.getSize() > Limits.UNPACKED_BYTES) {
                        throw Fault.WORKBOOK_TOO_LARGE.in(source);
                    }
                }
            }
        }
    }

    private List<Sheet> sheets() throws IOException, XMLStreamException {
        if (book.tabs().isEmpty()) {
            throw new IOException("no sheets");
        }
        List<Integer> wanted =
                options.sheets().stream().map(this::find).distinct().toList();
        List<Sheet> sheets = new ArrayList<>();
        for (int tab : wanted) {
            String name = book.tabs().get(tab).name().strip();
            Sheet sheet = sheet(tab, wanted.size() == 1 ? source : source + " (" + name + ")");
            sheets.add(wanted.size() == 1 ? sheet : sheet.with("sheet", "", Cells.repeat(name, sheet.size())));
        }
        return wanted.isEmpty() ? List.of(likeliest()) : sheets;
    }

    private Sheet sheet(int tab, String called) throws IOException, XMLStreamException {
        SheetBuilder builder = new SheetBuilder(called, options, "", 0);
        book.read(tab, builder);
        return builder.build(sha256);
    }

    /** Takes the first visible sheet that names a quantity, unless an earlier one holds more numbers. */
    private Sheet likeliest() throws IOException, XMLStreamException {
        List<Book.Tab> tabs = book.tabs();
        int chosen = -1;
        Sheet best = null;
        NoTable none = null;
        for (int tab = 0; tab < tabs.size() && (best == null || !namesQuantity(best)); tab++) {
            try {
                Sheet sheet = tabs.get(tab).visible() && tabs.get(tab).cells() ? sheet(tab, source) : null;
                if (sheet != null
                        && (best == null || numbers(sheet) > numbers(best) * (namesQuantity(sheet) ? 1 : 10))) {
                    best = sheet;
                    chosen = tab;
                }
            } catch (NoTable cover) {
                none = none == null ? cover : none;
            } catch (InputException fault) {
                // A fault in a later sheet, which the user may not mean at all, must not hide an earlier table.
                if (best == null || numbers(best) == 0) {
                    throw tabs.size() == 1
                            ? fault
                            : fault.at("the sheet " + Words.quote(tabs.get(tab).name()));
                }
            }
        }
        if (best == null) {
            throw none != null ? none : Fault.NO_VISIBLE_SHEET.in(source);
        }
        String name = tabs.get(chosen).name();
        List<String> others = tabs.stream()
                .filter(Book.Tab::cells)
                .map(Book.Tab::name)
                .filter(other -> !other.equals(name))
                .toList();
        return tabs.size() == 1 ? best : best.noting(List.of(new ReadingNote.SheetChosen(source, name, others)));
    }

    private static boolean namesQuantity(Sheet sheet) {
        return sheet.columns().stream()
                .anyMatch(column -> column.isNumeric() && column.heading().isKnown());
    }

    private static long numbers(Sheet sheet) {
        return sheet.columns().stream()
                .mapToLong(column -> column.range().getCount())
                .sum();
    }

    private int find(String wanted) {
        List<String> names = book.tabs().stream().map(Book.Tab::name).toList();
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).strip().equalsIgnoreCase(wanted.strip())) {
                return i;
            }
        }
        if (wanted.matches("[1-9]\\d{0,3}") && Integer.parseInt(wanted) <= names.size()) {
            return Integer.parseInt(wanted) - 1;
        }
        throw Fault.NO_SUCH_SHEET.in(source, wanted, names);
    }
}
