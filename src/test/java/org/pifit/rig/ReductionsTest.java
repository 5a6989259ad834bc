package org.pifit.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pifit.Fixtures;
import org.pifit.cli.Command;
import org.pifit.data.Dataset;
import org.pifit.read.DataFiles;

/** The logs and their truth are simulated by src/test/python/simulate_rigs.py, which shares no code with pifit. */
class ReductionsTest {
    private static final String CHANNEL =
            "--steady m_dot=0.5% --steady voltage=0.2% --set fluid=Water --set width=0.5mm --set height=0.5mm --set heated_perimeter=1.5mm --set L=60mm --set z=50mm --set R_wall=0.05K/W"
                    + " --accuracy T_*=0.05K --accuracy T_heater=0.2K --accuracy T_room=0.5K --accuracy m_dot=0.2% --accuracy m_w=0.5% --accuracy p_in=0.25% --accuracy dp=1% --accuracy voltage=0.1% --accuracy current=0.2% --set UA_loss=";

    @TempDir
    Path folder;

    private static JsonNode reduce(String name, String options) {
        return Command.json(
                "table datasets/simulated/" + name + "-simulated-log.csv --reduction " + name + " " + options);
    }

    private static void expectTruth(String name, JsonNode table) {
        Dataset truth = DataFiles.read(Path.of("src/test/resources/org/pifit/rigs", name + "-simulated-truth.csv"));
        assertThat(table.get("rows")).hasSize(truth.size());
        for (int row = 0; row < truth.size(); row++) {
            JsonNode found = table.get("rows").get(row);
            for (String result : truth.names()) {
                double expected = truth.column(result).orElseThrow().number(row);
                double expanded = 2 * found.at("/uncertainty/" + result).asDouble();
                assertThat(found.at("/values/" + result).asDouble())
                        .as(result + " of row " + row)
                        .isCloseTo(expected, within(expanded));
                assertThat(expanded).isLessThan(0.1 * expected);
            }
        }
        assertThat(table.get("checks"))
                .hasSize(2)
                .allSatisfy(check -> assertThat(check.get("holds").asInt()).isEqualTo(truth.size()));
    }

    /** Shah's correlation is the simulation's truth. */
    @Test
    void oneStudyGoesFromTheCondensersLogToARankingAndARefit() {
        JsonNode steps = Command.json("run datasets/condenser-rig.toml").get("steps");
        expectTruth("condenser-tube", steps.at("/0/result"));
        assertThat(steps.at("/1/result/models/0/id").asText()).isEqualTo("shah-1979");
        assertThat(steps.at("/1/result/models/1/tied_with_best").asBoolean())
                .as("2 % apart, with a level that is uncertain by 7 %")
                .isTrue();
        assertThat(steps.at("/2/result/coefficients/n_Re/value").asDouble()).isCloseTo(0.8, within(0.03));
    }

    @Test
    void theHeatedChannel() {
        expectTruth("heated-channel", reduce("heated-channel", CHANNEL + "0.012W/K"));
    }

    @Test
    void aForgottenHeatLossFailsTheEnergyBalance() {
        assertThat(reduce("heated-channel", CHANNEL + "0W/K").get("notes").toString())
                .contains("abs(imbalance) < 0.05, which fails on lines", "Check UA_loss");
    }

    @Test
    void theWilsonPlot() {
        expectTruth(
                "wilson-plot",
                reduce(
                        "wilson-plot",
                        "--steady m_w=0.5% --set fluid=R134a --set A_o=0.029908m2 --set D_w=4mm --set area_w=85mm2 --accuracy T_*=0.05K --accuracy m_w=0.5% --accuracy Q_boiler=0.5% --accuracy p_sat=0.25% --out "
                                + folder));
        assertThat(folder.resolve("wilson-plot.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("Wilson plot", "least-squares line");
    }

    /** On y = 1 + 2 z exactly, 2 % on y is 1 % on both numbers, and 0.2 on z moves only the intercept, by 0.2. */
    @Test
    void aLabsOwnFile() {
        Path own = Fixtures.write(
                folder,
                "own.toml",
                "[defaults]\ngain = '1'\n[equations]\nv = 'gain * y'\nm = 'slope'\nb = 'intercept'\n[line]\nx = 'z'\ny = 'v'\n");
        JsonNode table = Command.json(
                "table {} --reduction {} --accuracy y=2% --accuracy z=0.2 --derive 'twice = 2 * m'",
                Fixtures.write(folder, "runs.csv", "z [-],y [-]\n1,3\n2,5\n4,9\n"), own);
        assertThat(table.at("/rows/0/values/twice").asDouble()).isCloseTo(4, within(1e-12));
        assertThat(table.at("/rows/0/uncertainty/m").asDouble()).isCloseTo(0.02, within(1e-7));
        assertThat(table.at("/rows/0/uncertainty/b").asDouble()).isCloseTo(Math.hypot(0.01, 0.2), within(1e-7));
        assertThat(table.get("notes").toString()).contains("takes gain=1");
    }

    @Test
    void faultsOfAReductionAreNamed() {
        Path data = Fixtures.write(folder, "runs.csv", "a [m],b [s]\n1,2\n1,0\n");
        Command.run("table {} --reduction wilson", data).refused("there is no reduction", "wilson-plot");
        Command.run("table {} --reduction wilson-plot", data)
                .refused("needs fluid (the refrigerant)", "Q_boiler (the boiler's power)");
        Command.run(
                        "table {} --reduction {}",
                        data,
                        Fixtures.write(folder, "own.toml", "[equations]\nc = 'a / b'\nd = 'a + b'\n"))
                .refused("own.toml, line 3", "needs both alike");
        assertThat(Command.run(
                                "table {} --reduction {}",
                                data,
                                Fixtures.write(folder, "own.toml", "[equations]\nc = 'a / b'\n"))
                        .ok()
                        .err())
                .contains("c has no value on line 3: b is 0");
    }
}
