package org.pifit.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.pifit.data.Cells;
import org.pifit.data.Numeral;

/** An OpenDocument spreadsheet. */
final class OdsBook implements Book {
    static final String CONTENT = "content.xml";

    private final ZipFile zip;
    private final List<Tab> tabs = new ArrayList<>();

    OdsBook(ZipFile zip) throws IOException, XMLStreamException {
        this.zip = zip;
        Set<String> hiding = new HashSet<>();
        String style = "";
        try (Xml xml = new Xml(zip, CONTENT)) {
            while (xml.next("")) {
                if (xml.is("style")) {
                    style = xml.attribute("name");
                } else if (xml.is("table-properties")
                        && xml.attribute("display").equals("false")) {
                    hiding.add(style);
                } else if (xml.is("table")) {
                    tabs.add(new Tab(xml.attribute("name"), !hiding.contains(xml.attribute("style-name")), true));
                }
            }
        }
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public void read(int tab, Consumer<Row> rows) throws IOException, XMLStreamException {
        MergedCells merged = new MergedCells();
        try (Xml xml = new Xml(zip, CONTENT)) {
            int passed = 0;
            while (passed <= tab && xml.next("")) {
                passed += xml.is("table") ? 1 : 0;
            }
            int line = 1;
            while (xml.next("table")) {
                if (xml.is("table-row")) {
                    int copies = xml.count("number-rows-repeated", 1);
                    Row row = row(xml, line, merged);
                    // The empty rest of a sheet is one row, repeated a million times.
                    for (int i = 0; i < (row.cells().isEmpty() ? 1 : copies); i++) {
                        rows.accept(merged.spread(new Row(
                                line + i, row.cells(), (BitSet) row.stored().clone())));
                    }
                    line += copies;
                }
            }
        }
    }

    private static Row row(Xml xml, int line, MergedCells merged) throws XMLStreamException {
        CellRow row = new CellRow(line);
        int column = 0;
        while (xml.next("table-row")) {
            int copies = xml.count("number-columns-repeated", 1);
            int down = xml.count("number-rows-spanned", 1);
            int across = xml.count("number-columns-spanned", 1);
            if (down > 1 || across > 1) {
                merged.add(line, line + down - 1, column, column + across - 1);
            }
            // The first of two attributes of this local name is the standard's; LibreOffice adds its own.
            String type = xml.attribute("value-type");
            boolean error = xml.has("value-type", "error");
            String value = xml.attribute("value");
            String date = xml.attribute("date-value") + xml.attribute("time-value");
            String formula = xml.attribute("formula");
            String shown = paragraphs(xml, xml.is("table-cell") ? "table-cell" : "covered-table-cell");
            for (int i = column; i < Math.min(column + copies, Limits.COLUMNS + 1); i++) {
                if (error
                        || (!formula.isEmpty()
                                && !shown.isEmpty()
                                && !shown.matches("#+|[-–—−]+")
                                && Numeral.read(shown) == null
                                && Cells.isMissing(shown))) {
                    row.text(i, Cells.isMissing(shown) ? shown : "#ERROR!");
                } else if (!value.isEmpty() && type.matches("float|percentage|currency") && !shown.matches("#[^#].*")) {
                    row.number(
                            i,
                            Double.parseDouble(value),
                            type.equals("percentage") ? CellRow.Shown.PER_CENT : CellRow.Shown.NUMBER,
                            false);
                } else {
                    row.text(
                            i,
                            !date.isEmpty()
                                    ? date
                                    : type.isEmpty() && shown.isEmpty() ? formula.replaceFirst("^\\w+:", "") : shown);
                }
            }
            column += Math.min(copies, Limits.COLUMNS);
        }
        return row.row();
    }

    private static String paragraphs(Xml xml, String cell) throws XMLStreamException {
        List<String> paragraphs = new ArrayList<>();
        while (xml.next(cell)) {
            boolean own = xml.is("p");
            String text = xml.text();
            if (own) {
                paragraphs.add(text);
            }
        }
        return String.join(" ", paragraphs);
    }
}
