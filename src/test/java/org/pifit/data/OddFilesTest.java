package org.pifit.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pifit.Fixtures;
import org.pifit.cli.Command;

/** The workbooks hold the same four made-up rows, whose error is 7.3 %, or 8.2 % without the second. */
class OddFilesTest {
    private static final String CASES = "src/test/resources/org/pifit/cases/";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "dotted-sheet-path.xlsx, 4",
        "dotted-styles-path.xlsx, 4",
        "backslash-path.xlsx, 4",
        "escaped-header.xlsx, 4",
        "note-flood.csv, 4",
        "second-sheet.xlsx --sheet Tests, 4",
        "error-cell.ods, 3",
        "empty-shared-cell.xlsx, 3"
    })
    void isReadAsItsProgramShowsIt(String file, int rows) {
        JsonNode ranking = Command.json("compare " + CASES + file + " --model friedel");
        assertThat(ranking.at("/models/0/statistics/n").asInt()).isEqualTo(rows);
        assertThat(ranking.at("/models/0/statistics/mae").asDouble()).isCloseTo(rows == 4 ? 7.3 : 8.2, within(0.05));
        assertThat(ranking.get("notes")
                        .valueStream()
                        .filter(note -> note.asText().contains("leaves out")))
                .hasSize(rows == 3 || file.startsWith("note") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({
        "html-table.xls, HTML",
        "excel-95.xls, Excel 95",
        "excel-2003.xml, Excel 2003 XML",
        "second-sheet.xlsx, --sheet Tests"
    })
    void isRefusedForItsRealCause(String file, String cause) {
        Command.run("compare " + CASES + file + " --model friedel --json").refused(cause);
    }

    @Test
    void settingsAboveTheHeaderAreNoTable() {
        assertThat(Command.json("table " + CASES + "settings-above.csv")
                        .at("/rows/0/values/TC1")
                        .asDouble())
                .isCloseTo(298.25, within(1e-9));
        Path wide = Fixtures.write(
                folder,
                "scan.csv",
                "Kanal;Name;Bereich;Faktor;Offset;Alarm\n101;ein;10;1;0;aus\n102;aus;10;1;0;aus\nNr;ein;aus\n1;20,5;30,5\n2;20,6;30,4\n3;20,7;30,3\n");
        assertThat(Command.json("table {}", wide).at("/rows/2/values/aus").asDouble())
                .isEqualTo(30.3);
    }

    @Test
    void aChannelsNumberIsNotTakenForANumber() {
        Path log = Fixtures.write(folder, "scan.csv", "Scan,101 (C),102 (C)\n1,30,22\n2,31,22\n");
        Command.run("table {} --derive {}", log, "dT = 101 - 102")
                .refused("101 is a number here", "--column \"101=T_101\"");
        assertThat(Command.json("table {} --derive {} --column 101=T_101 --column 102=T_102", log, "dT = T_101 - T_102")
                        .at("/rows/1/values/dT")
                        .asDouble())
                .isCloseTo(9, within(1e-9));
    }

    @Test
    void aCodeIsMissingInAnyTableButALikeValueIsNot() {
        JsonNode rows = Command.json(
                        "table {}",
                        Fixtures.write(
                                folder,
                                "runs.csv",
                                "G [kg/m2s],h [W/m2K],T_in [C]\n200,2000,20\n500,9999,-999\n999,8000,21\n700,5000,22\n"))
                .get("rows");
        assertThat(rows.at("/2/values/G").asDouble()).isEqualTo(999);
        assertThat(rows.at("/1/values/h").asDouble()).isEqualTo(9999);
        assertThat(rows.at("/1/values/T_in").isNumber()).isFalse();
    }

    /** A ton of refrigeration is 12,000 Btu/h. */
    @Test
    void unitsAndConstantsAsTheyAreTyped() {
        JsonNode row = Command.json(
                        "table " + CASES + "unit-signs.csv --set {} --set {} --set {} --decimal point",
                        "p_in=1,200 kPa",
                        "power=2 TR",
                        "D=1,55mm")
                .at("/rows/0/values");
        Map.of("sigma", 0.008, "T_sat", 303.15, "duty", 3516.853, "power", 7033.706, "p_in", 1.2e6, "D", 1.55e-3)
                .forEach((name, si) ->
                        assertThat(row.get(name).asDouble()).as(name).isCloseTo(si, withinPercentage(1e-4)));
        Command.run("table " + CASES + "unit-signs.csv --set {}", "p_in=1,200 kPa")
                .refused("comma", "1.2 or 1200");
    }

    @Test
    void aRenamedColumnNoLongerAnswersToItsHeader(@TempDir Path place) {
        Command.run(
                        "compare {} --model blasius --column #2=other --json",
                        Fixtures.write(place, "renamed.csv", "Re,f\n7777,0.033\n"))
                .refused("blasius");
    }
}
