package org.pifit.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifit.Fixtures;
import org.pifit.cli.Command;

/** The expected values follow from the definitions of the scales. */
class TemperatureKindTest {
    @TempDir
    Path folder;

    private Path table(String text) {
        return Fixtures.write(folder, "runs.csv", text.replace('¶', '\n') + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "T_diff [C]",
                "T_rise [°C]",
                "TempDiff (degC)",
                "Tlift [C]",
                "Spreizung [°C]",
                "Temperaturdifferenz [C]",
                "온도차 [℃]",
                "LMTD [C]",
                "gain [deltaC]",
                "gain [Δ°C]",
                "gain [K]"
            })
    void aDifferenceHasNoZero(String header) {
        JsonNode row = Command.json(
                        "table {} --derive {}",
                        table("m_dot [kg/s],cp [J/kgK]," + header + "¶0.1,4180,5"),
                        "Q = m_dot * cp * " + header.split(" ")[0])
                .at("/rows/0/values");
        assertThat(row.get("Q").asDouble()).isCloseTo(2090, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Q = m_dot * cp * TD",
                "Q = m_dot * cp * (TD + 1 [K])",
                "UA = cp * m_dot / TD",
                "T_out = T_in + TD",
                "subcooling = TD",
                "T_sat = T_in - TD"
            })
    void whereAColumnCouldBeEitherAndItMattersPifitAsks(String formula) {
        Path file = table("m_dot [kg/s],cp [J/kgK],T_in [F],TD [F]¶0.1,4180,50,9");
        Command.run("table {} --derive {}", file, formula)
                .refused("\"TD [F]\" could hold temperatures or differences", "--column \"TD [F]=TD [deltaF]\"");
        Command.run("table {} --derive {} --column {}", file, formula, "TD [F]=TD [deltaF]")
                .ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T_1 = T_out - T_in|9
            T_w = abs(T_in - T_out)|9
            T_w = T_out - 283.15 [K]|9
            rise = Wasser_aus - Wasser_ein|9
            T_2 = (T_out - T_in) / ln(exp(1))|9
            T_3 = duty / (1 [kg/s] * 1000 [J/kgK])|9
            x_1 = 0.25 * T_in + 0.75 * T_out|56.75
            film = (Wasser_aus + Wasser_ein) / 2|54.5
            level = T_in + duty / (1000 [W/K])|59
            reading = duty / [kW] * 2 [K] + 273.15 [K]|50
            boils = T_sat(p = 101.325 [kPa], fluid = 'Water')|211.95
            margin = T_sat(p = 101.325 [kPa], fluid = 'Water') - T_in|161.95
            """)
    void algebraDecidesWhatAResultIsWhateverItsName(String formula, double fahrenheit) {
        Path file = table("T_in [F],T_out [F],Wasser ein [C],Wasser aus [C],duty [kW]¶50,59,10,15,5");
        List<String> shown = Command.run("table {} --derive {} --units ip", file, formula)
                .ok()
                .out()
                .lines()
                .toList();
        assertThat(shown.get(2)).endsWith(formula.split(" ")[0] + " [F]");
        assertThat(Double.parseDouble(shown.get(3).replaceFirst(".* ", ""))).isCloseTo(fahrenheit, within(0.01));
    }

    @Test
    void aKindLastsThroughFurtherFormulasAndASavedTable() {
        Path file = table("T_in [C],T_out [C]¶10,15");
        Command.run("table {} --derive {} --out {}", file, "T_1 = T_out - T_in", folder.resolve("out"))
                .ok();
        assertThat(Command.run("table {} --derive {} --units ip", folder.resolve("out/points.csv"), "T_2 = 2 * T_1")
                        .ok()
                        .out()
                        .lines()
                        .toList()
                        .get(3))
                .matches(".* 9 +18");
    }

    @Test
    void anAbsoluteTemperatureStillServesInTheGasLawAndKelvinsOfEitherKindAreShownInRankine() {
        Path file = table("T_amb [C],odd [K]¶26.85,10");
        assertThat(Command.json("table {} --derive {}", file, "rho = 86100 [Pa] / (287 [J/kgK] * T_amb)")
                        .at("/rows/0/values/rho")
                        .asDouble())
                .isCloseTo(1, within(1e-12));
        assertThat(Command.run("table {} --units ip", file).ok().out())
                .contains("odd [R]")
                .containsPattern("80.33 +18");
    }

    @Test
    void anyColumnInDegreesTakesAnAccuracyAndSaysWhatItIsTakenFor() {
        JsonNode table = Command.json("table {} --accuracy {}", table("Kühlwasser [°C]¶20"), "Kühlwasser=0.9F");
        assertThat(table.at("/rows/0/values/Kühlwasser").asDouble()).isCloseTo(293.15, within(1e-9));
        assertThat(table.at("/rows/0/uncertainty/Kühlwasser").asDouble()).isCloseTo(0.25, within(1e-9));
        assertThat(table.get("notes").toString()).contains("taken as temperatures");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Überdruck [bar]|p_sat|301325
            Gauge pressure [kgf/cm2]|p_sat|297458
            Pression relative (mbar)|p_sat|101525
            Gauge pressure [bar]|p_sat [bar]|200000
            Gauge 3 [bara]|p_sat|200000
            Pressure [barg]|p_sat|301325
            """)
    void aPressureMayBeGaugeInWords(String header, String target, double pascals) {
        assertThat(Command.json("table {} --column {}", table(header + ";n¶2;1"), "#1=" + target)
                        .at("/rows/0/values/p_sat")
                        .asDouble())
                .isCloseTo(pascals, within(0.01));
    }
}
