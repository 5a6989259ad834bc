package org.pifit.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** An xlsx workbook. The libraries for it cannot open a strict one, or do not tell a placeholder from a result. */
final class XlsxBook implements Book {
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");
    private final ZipFile zip;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> paths = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellRow.Shown> styles = new ArrayList<>();
    private boolean from1904;
    /** A program that cannot calculate sets this, and writes 0 for each formula's result. */
    private boolean uncalculated;

    /** A link from one part to another. */
    private record Link(String type, String path) {}

    XlsxBook(ZipFile zip) throws IOException, XMLStreamException {
        this.zip = zip;
        String main = target(links(""), "officeDocument", "xl/workbook.xml");
        Map<String, Link> links = links(main);
        try (Xml xml = new Xml(zip, main)) {
            while (xml.next("")) {
                from1904 |= xml.is("workbookPr") && xml.attribute("date1904").matches("1|true");
                uncalculated |=
                        xml.is("calcPr") && xml.attribute("fullCalcOnLoad").matches("1|true");
                if (xml.is("sheet")) {
                    Link link = Objects.requireNonNull(links.get(xml.attribute("id")));
                    tabs.add(new Tab(
                            xml.attribute("name"),
                            xml.attribute("state").matches("|visible"),
                            link.type.equals("worksheet")));
                    paths.add(link.path);
                }
            }
        }
        try (Xml xml = new Xml(zip, target(links, "sharedStrings", "xl/sharedStrings.xml"))) {
            while (xml.next("")) {
                if (xml.is("si")) {
                    strings.add(richText(xml, "si"));
                }
            }
        }
        readStyles(target(links, "styles", "xl/styles.xml"));
    }

    private Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        try (Xml xml = new Xml(zip, folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
            while (xml.next("")) {
                String path = xml.attribute("Target");
                links.put(
                        xml.attribute("Id"),
                        new Link(
                                xml.attribute("Type").replaceFirst(".*/", ""),
                                Xml.plain(
                                        path.matches("[/\\\\].*")
                                                        || Xml.find(zip, folder + path)
                                                                .isEmpty()
                                                ? path
                                                : folder + path)));
            }
        }
        return links;
    }

    private String target(Map<String, Link> links, String type, String usual) {
        return links.values().stream()
                .filter(link ->
                        link.type.equals(type) && Xml.find(zip, link.path).isPresent())
                .map(Link::path)
                .findFirst()
                .orElse(usual);
    }

    private void readStyles(String path) throws IOException, XMLStreamException {
        Map<Integer, String> formats = new HashMap<>();
        try (Xml xml = new Xml(zip, path)) {
            while (xml.next("")) {
                if (xml.is("numFmt")) {
                    formats.putIfAbsent(xml.count("numFmtId", 0), xml.attribute("formatCode"));
                } else if (xml.is("cellXfs")) {
                    while (xml.next("cellXfs")) {
                        if (xml.is("xf")) {
                            int id = xml.count("numFmtId", 0);
                            styles.add(CellRow.Shown.of(id, formats.getOrDefault(id, "")));
                        }
                    }
                }
            }
        }
    }

    /** Leaves out the reading aid that a Japanese input method stores beside the text. */
    private static String richText(Xml xml, String element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (xml.next(element)) {
            if (xml.is("t")) {
                text.append(xml.text());
            } else if (xml.is("rPh")) {
                xml.text();
            }
        }
        return unescaped(text.toString());
    }

    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPED.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                        .replace("\r", "");
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public void read(int tab, Consumer<Row> rows) throws IOException, XMLStreamException {
        if (Xml.find(zip, paths.get(tab)).isEmpty()) {
            throw new IOException("a sheet is missing");
        } // Merged ranges are listed after the cells.
        MergedCells merged = new MergedCells();
        try (Xml xml = new Xml(zip, paths.get(tab))) {
            while (xml.next("")) {
                if (xml.is("mergeCell")) {
                    String[] corners = xml.attribute("ref").split(":", -1);
                    String last = corners[corners.length - 1];
                    merged.add(line(corners[0]), line(last), column(corners[0]), column(last));
                }
            }
        }
        try (Xml xml = new Xml(zip, paths.get(tab))) {
            int line = 0;
            while (xml.next("sheetData")) {
                if (xml.is("row")) {
                    line = xml.count("r", line + 1);
                    CellRow row = new CellRow(line);
                    for (int column = 0; xml.next("row"); column++) {
                        column = xml.attribute("r").isEmpty() ? column : column(xml.attribute("r"));
                        cell(xml, row, column);
                    }
                    rows.accept(merged.spread(row.row()));
                }
            }
        }
    }

    private void cell(Xml xml, CellRow row, int column) throws XMLStreamException {
        if (!xml.is("c")) {
            xml.text();
            return;
        }
        String type = xml.attribute("t");
        int style = xml.count("s", 0);
        String value = "";
        String formula = "";
        while (xml.next("c")) {
            if (xml.is("f")) {
                formula = "=" + xml.text();
            } else if (xml.is("v") || xml.is("is")) {
                value = xml.is("v") ? xml.text() : richText(xml, "is");
            }
        }
        boolean numeric = type.isEmpty() || type.equals("n");
        if (value.isBlank() && !numeric) {
            row.text(column, "");
        } else if (numeric
                && (value.isBlank() || (uncalculated && !formula.isEmpty() && Double.parseDouble(value) == 0))) {
            row.text(column, formula);
        } else if (numeric) {
            row.number(
                    column,
                    Double.parseDouble(value),
                    style < styles.size() ? styles.get(style) : CellRow.Shown.NUMBER,
                    from1904);
        } else {
            row.text(
                    column,
                    switch (type) {
                        case "s" -> strings.get(Integer.parseInt(value.strip()));
                        case "b" -> value.equals("1") ? "true" : "false";
                        default -> unescaped(value);
                    });
        }
    }

    private static int column(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
            column = Math.min(26 * column + address.charAt(i) - 'A' + 1, 1 << 20);
        }
        return column - 1;
    }

    private static int line(String address) {
        return Integer.parseInt(address.replaceAll("\\D", ""));
    }
}
