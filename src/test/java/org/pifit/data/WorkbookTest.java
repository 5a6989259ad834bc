package org.pifit.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pifit.Fixtures;
import org.pifit.cli.Command;
import org.pifit.derive.Filter;
import org.pifit.fluid.Fluids;
import org.pifit.read.DataFiles;
import org.pifit.units.Vocabulary;

/** The workbooks are written by Apache POI, and read by another library. */
class WorkbookTest {
    @TempDir
    Path folder;

    private final XSSFWorkbook book = new XSSFWorkbook();
    private final XSSFSheet sheet = book.createSheet("runs");

    private XSSFRow row(Object... values) {
        XSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        for (int i = 0; i < values.length; i++) {
            XSSFCell cell = row.createCell(i);
            if (values[i] instanceof Number number) {
                cell.setCellValue(number.doubleValue());
            } else if (values[i].toString().startsWith("=")) {
                cell.setCellFormula(values[i].toString().substring(1));
            } else {
                cell.setCellValue(values[i].toString());
            }
        }
        return row;
    }

    private void format(XSSFCell cell, String format) {
        cell.setCellStyle(book.createCellStyle());
        cell.getCellStyle().setDataFormat(book.createDataFormat().getFormat(format));
    }

    private Path saved() throws IOException {
        Path file = folder.resolve("runs.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            book.write(out);
        }
        return file;
    }

    @Test
    void readsStoredValuesAndCachedResults() throws IOException {
        row("D [m]", "G [kg/m2s]", "x [%]");
        XSSFRow first = row(0.00152, 300, 0.45);
        format(first.getCell(0), "0.00");
        format(first.getCell(2), "0%");
        row("=A2*2", "400", "");
        row(0.002, "=1/0", "");
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        Dataset data = DataFiles.read(saved());
        assertThat(data.values(Vocabulary.get("D"))).containsExactly(0.00152, 0.00304, 0.002);
        assertThat(data.values(Vocabulary.get("G"))).containsExactly(300, 400, Double.NaN);
        assertThat(data.values(Vocabulary.get("x"))[0]).isEqualTo(0.45);
        assertThat(Command.run("predict {} --model friedel --set fluid=R32 --set T_sat=20C --set x=0.5", saved())
                        .ok()
                        .err())
                .contains("line 4", "#DIV/0!");
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNamed() throws IOException {
        row("D [m]", "x");
        row("=1/1000", 0.5);
        Dataset data = DataFiles.read(saved());
        assertThatThrownBy(() -> data.values(Vocabulary.get("D")))
                .hasMessageContaining("line 2")
                .hasMessageContaining("save it");
    }

    @Test
    void joinsMergedHeaderCells() throws IOException {
        row("fluid", "Pressure [bar]", "");
        row("", "inlet", "outlet");
        row("R290", 15, 5);
        row("", 16, 6);
        Stream.of("A1:A2", "B1:C1", "A3:A4").map(CellRangeAddress::valueOf).forEach(sheet::addMergedRegion);
        Dataset data = DataFiles.read(saved());
        assertThat(data.values(Vocabulary.get("p_in"))).containsExactly(15e5, 16e5);
        assertThat(data.values(Vocabulary.get("p_out"))).containsExactly(5e5, 6e5);
        assertThat(data.text("fluid", 1)).isEqualTo("R290");
    }

    @Test
    void namesTheSheetsAndTheDamage() throws IOException {
        Command.run("inspect {} --sheet other", saved()).refused("no sheet \"other\"", "\"runs\"");
        Files.write(saved(), Arrays.copyOf(Files.readAllBytes(saved()), 700));
        Command.run("inspect {}", folder.resolve("runs.xlsx")).refused("damaged");
    }

    @Test
    void aLaboratorysWorkbookEqualsItsCleanCopy() {
        Dataset raw = DataFiles.read(Fixtures.measured("lab-files/boiling-workbook.xlsx"));
        Dataset clean = new Filter("tube = smooth")
                .apply(DataFiles.read(Fixtures.measured("r134a-flow-boiling.csv")), Fluids::key);
        for (String name : List.of("G", "x", "p_sat")) {
            double[] expected = clean.values(Vocabulary.get(name));
            // The clean copy has eight digits.
            assertThat(raw.values(Vocabulary.get(name))).containsExactly(expected, within(1e-7 * expected[0]));
        }
    }

    @Test
    void aLaboratorysTextFileLoads() {
        JsonNode read =
                Command.json("inspect {} --column 'Dp_tp=dp'", Fixtures.measured("lab-files/air-water-raw.csv"));
        assertThat(read.get("rows").asInt()).isEqualTo(119);
        assertThat(read.at("/ranges/dp/1").asDouble()).isCloseTo(25961, within(1.0));
    }
}
