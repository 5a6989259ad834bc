package org.pifit.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pifit.document.Cell;
import org.pifit.document.Grid;
import org.pifit.document.RowTable;
import org.pifit.xlsx.Worksheet;
import org.pifit.xlsx.Xlsx;

/** Tables as an xlsx workbook. */
public final class Spreadsheet {
    static final int MOST_POINTS = 20_000;

    private static final byte[] BEFORE_NUMBER = ascii("<c><v>");
    private static final byte[] AFTER_NUMBER = ascii("</v></c>");
    private static final byte[] EMPTY = ascii("<c/>");
    private static final byte[] AFTER_ROW = ascii("</row>");

    private Spreadsheet() {}

    public static void write(OutputStream out, List<Grid> grids, Optional<RowTable> points) throws IOException {
        Xlsx.write(
                out,
                Stream.concat(
                                grids.stream().map(Spreadsheet::sheet),
                                points.stream().map(Spreadsheet::sheet))
                        .toList(),
                0);
    }

    private static Worksheet sheet(Grid grid) {
        Worksheet sheet = headed(grid.name(), grid.flatHeaders());
        for (int row = 0; row < grid.rows().size(); row++) {
            for (int column = 0; column < grid.rows().get(row).size(); column++) {
                Cell cell = grid.rows().get(row).get(column);
                Worksheet.Style style = cell.bold() ? Worksheet.Style.BOLD : Worksheet.Style.PLAIN;
                if (Double.isFinite(cell.number())) {
                    sheet.number(row + 1, column, cell.number(), style);
                } else {
                    sheet.text(row + 1, column, cell.text(), style);
                }
            }
        }
        return sheet;
    }

    private static Worksheet sheet(RowTable points) {
        Worksheet sheet = headed(
                "points", points.fields().stream().map(RowTable.Field::header).toList());
        sheet.endWith(out -> rows(out, points));
        return sheet;
    }

    private static void rows(OutputStream out, RowTable points) throws IOException {

        RowTable.Field[] fields = points.fields().toArray(RowTable.Field[]::new);
        CellBuffer buffer = new CellBuffer(text -> "<c" + Worksheet.inline(text));
        for (int row = 0; row < points.size(); row++) {
            row(buffer, fields, row);
            if (row % 256 == 255 || row == points.size() - 1) {
                buffer.writeTo(out);
            }
        }
    }

    private static void row(CellBuffer buffer, RowTable.Field[] fields, int row) {
        buffer.append(ascii("<row r=\"" + (row + 2) + "\">"));
        for (RowTable.Field field : fields) {
            double value = field.value(row);
            String text = Double.isFinite(value) ? "" : field.text().apply(row);
            if (Double.isFinite(value)) {
                buffer.append(BEFORE_NUMBER);
                buffer.number(value);
                buffer.append(AFTER_NUMBER);
            } else if (text.isEmpty()) {
                buffer.append(EMPTY);
            } else {
                buffer.text(text);
            }
        }
        buffer.append(AFTER_ROW);
    }

    private static Worksheet headed(String name, List<String> headers) {
        Worksheet sheet = new Worksheet(name, 1);
        IntStream.range(0, headers.size())
                .forEach(column -> sheet.text(0, column, headers.get(column), Worksheet.Style.BOLD));
        return sheet;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
