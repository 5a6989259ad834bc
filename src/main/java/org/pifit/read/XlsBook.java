package org.pifit.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;

/** A workbook of Excel 97 to 2003. */
final class XlsBook implements Book {
    static {
        // Without this, POI's logging complains on standard error that it has no back end.
        System.getProperties().putIfAbsent("log4j2.statusLoggerLevel", "OFF");
    }

    private final HSSFWorkbook book;

    XlsBook(InputStream in) throws IOException {
        this.book = new HSSFWorkbook(in, false);
    }

    @Override
    public List<Tab> tabs() {
        return IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(
                        i -> new Tab(book.getSheetName(i), !book.isSheetHidden(i) && !book.isSheetVeryHidden(i), true))
                .toList();
    }

    @Override
    public void read(int tab, Consumer<Row> rows) {
        HSSFSheet sheet = book.getSheetAt(tab);
        MergedCells merged = new MergedCells();
        for (CellRangeAddress range : sheet.getMergedRegions()) {
            merged.add(range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn(), range.getLastColumn());
        }
        sheet.forEach(cells -> {
            CellRow row = new CellRow(cells.getRowNum() + 1);
            cells.forEach(cell -> add(cell, row));
            rows.accept(merged.spread(row.row()));
        });
    }

    private void add(org.apache.poi.ss.usermodel.Cell cell, CellRow row) {
        int column = cell.getColumnIndex();
        switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> {
                int id = cell.getCellStyle().getDataFormat();
                String format = Objects.requireNonNullElse(cell.getCellStyle().getDataFormatString(), "");
                row.number(
                        column,
                        cell.getNumericCellValue(),
                        CellRow.Shown.of(id, format.startsWith("reserved-") ? "" : format),
                        book.getInternalWorkbook().isUsing1904DateWindowing());
            }
            case STRING -> row.text(column, cell.getStringCellValue());
            case BOOLEAN -> row.text(column, String.valueOf(cell.getBooleanCellValue()));
            case ERROR ->
                row.text(column, FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> {}
        }
    }

    static boolean isTooOld(Exception refusal) {
        return refusal instanceof org.apache.poi.hssf.OldExcelFormatException;
    }
}
