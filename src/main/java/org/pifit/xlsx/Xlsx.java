package org.pifit.xlsx;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.pifit.base.Resources;

/** Packs sheets as a workbook. docs/architecture.md says why this is not a library's job. */
public final class Xlsx {
    private static final String APPLICATION = "pifit";
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

    private Xlsx() {}

    /** Tells whether no other program has saved a workbook since pifit wrote it. Each signs it with its own name. */
    public static boolean isAsWritten(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry about = zip.getEntry("docProps/app.xml");
            return about != null
                    && new String(zip.getInputStream(about).readNBytes(1 << 16), StandardCharsets.UTF_8)
                            .contains("<Application>" + APPLICATION + "</Application>");
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Writes a workbook that opens at this sheet. */
    public static void write(OutputStream out, List<Worksheet> sheets, int active) throws IOException {
        List<String> names = new ArrayList<>();
        sheets.forEach(sheet -> names.add(sheetName(sheet.name, names)));
        Map<String, Object> book = Map.of(
                "application",
                APPLICATION,
                "active",
                active,
                "sheets",
                IntStream.range(0, names.size())
                        .mapToObj(i -> Map.of("number", i + 1, "name", Worksheet.escaped(names.get(i))))
                        .toList());
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        for (String part : Resources.text("workbook.txt").split("(?m)^== ", -1)) {
            if (!part.isEmpty()) {
                zip.putNextEntry(new ZipEntry(part.substring(0, part.indexOf('\n'))));
                put(
                        zip,
                        DECLARATION
                                + Mustache.compiler()
                                        .escapeHTML(false)
                                        .compile(part.substring(part.indexOf('\n') + 1))
                                        .execute(book));
            }
        }
        for (int i = 0; i < sheets.size(); i++) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet" + (i + 1) + ".xml"));
            put(zip, DECLARATION);
            sheets.get(i).writeTo(zip);
        }
        zip.finish();
    }

    /** Excel allows 31 characters, some signs not at all, and no name twice. */
    private static String sheetName(String wanted, List<String> taken) {
        String name = wanted.isEmpty() ? "table" : wanted.replaceAll("[\\\\/?*:\\[\\]']", "-");
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? "" : "_" + n)
                .map(suffix -> name.substring(0, Math.min(name.length(), 31 - suffix.length())) + suffix)
                .filter(free -> taken.stream().noneMatch(free::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
    }

    static void put(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
