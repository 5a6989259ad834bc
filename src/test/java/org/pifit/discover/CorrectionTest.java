package org.pifit.discover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pifit.Fixtures;
import org.pifit.base.Gap;
import org.pifit.cli.Command;
import org.pifit.data.Dataset;
import org.pifit.prediction.Prediction;

class CorrectionTest {
    @TempDir
    Path folder;

    /** Simulated: Kandlikar's correlation, whose constant differs by fluid, times 3 Bo^0.1, with 2 % noise. */
    private Path simulated() {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("fluid,D [m],T_sat [K],G [kg/m2s],q [W/m2],x,h [W/m2K]\n");
        for (String fluid : List.of("R134a", "R22", "R152a", "R12")) {
            Dataset states = Fixtures.state("fluid=" + fluid, "D=0.008m", "T_sat=280K")
                    .cross("G", 200, 350, 500)
                    .cross("q", 5e3, 15e3, 40e3)
                    .cross("x", 0.2, 0.4, 0.6);
            Prediction base = Fixtures.predict("kandlikar", states);
            double[] boiling = base.intermediates().get("Bo").si();
            for (int row = 0; row < states.size(); row++) {
                for (String name : states.names()) {
                    table.append(states.text(name, row)).append(',');
                }
                table.append(3
                                * Math.pow(boiling[row], 0.1)
                                * base.predicted()[row]
                                * Math.exp(0.02 * random.nextGaussian()))
                        .append('\n');
            }
        }
        return Fixtures.write(folder, "simulated.csv", table.toString());
    }

    @Test
    void findsTheGroupThatAModelLacks() {
        Path data = simulated();
        JsonNode found =
                Command.json("discover {} --on kandlikar --only model.toml,equations.tex --out {}", data, folder);
        assertThat(found.get("coefficients").fieldNames()).toIterable().containsExactly("C", "n_Bo");
        assertThat(found.at("/coefficients/n_Bo/value").asDouble()).isCloseTo(0.1, within(0.01));
        assertThat(found.get("validation_method").asText()).isEqualTo("leave-one-fluid-out");
        assertThat(folder.resolve("equations.tex")).content().contains("h_{\\text{base}}");
        assertThat(Command.json("compare {} --model {}", data, folder.resolve("model.toml"))
                        .at("/models/0/statistics/mae")
                        .asDouble())
                .isLessThan(2);
    }

    @Test
    void theNewEquationKeepsTheModelsRequirements() {
        Command.json("discover datasets/simulated/flow-boiling.csv --on wojtan --only model.toml --out {}", folder);
        Dataset dryingOut = Fixtures.state("fluid=R1234yf", "D=6mm", "T_sat=10C", "G=400kg/m2s", "q=30kW/m2", "x=0.98");
        assertThat(Fixtures.predict(folder.resolve("model.toml").toString(), dryingOut)
                        .gap(0)
                        .orElseThrow()
                        .kind())
                .isEqualTo(Gap.Kind.UNMET_REQUIREMENT);
    }

    @Test
    void aWholeTubesDropIsRefused() {
        Command.run("discover datasets/simulated/condenser-tube.csv --on friedel")
                .refused("integrated along the tube", "pifit table");
    }

    @Test
    void oneStudyGoesFromALabsWorkbookToTheTableThePanelAndAnEquation() {
        Path study = Fixtures.write(folder, "study.toml", """
            data = '%s'
            sheet = ["Düz boru H", "Mikrokanatlı Boru H"]
            column = ["h TP deneysel=h [W/m2K]", "mu_g=mu_g [Pa s]"]
            set = "fluid=R134a"
            by = "sheet"
            [[compare]]
            model = ["gungor-winterton-1986", "kandlikar"]
            [[discover]]
            name = "new"
            on = "gungor-winterton-1987"
            where = "sheet = Düz boru H"
            """.formatted(
                        Fixtures.measured("lab-files/boiling-workbook.xlsx").toAbsolutePath()));
        JsonNode law = Command.json(
                        "run {} --only journal-table.tex,parity-panel.svg,equations.tex --out {}", study, folder)
                .at("/steps/1/result");
        assertThat(law.at("/validation/mae").asDouble())
                .isLessThan(law.at("/before/mae").asDouble() / 2);
        assertThat(Stream.of("1-compare/journal-table.tex", "1-compare/parity-panel.svg", "new/equations.tex")
                        .map(folder::resolve))
                .allMatch(Files::exists);
    }

    /** Chen's model needs the wall superheat, which the table lacks. By algebra, the law is its factor times Chen's own prediction. */
    @Test
    void aModelThatRunsFromTheHeatFluxKeepsItsOwnPrediction() {
        String data = "datasets/simulated/flow-boiling.csv";
        JsonNode found = Command.json("discover {} --on chen --only model.toml --out {}", data, folder);
        JsonNode base = Command.json("predict {} --model chen", data).get("rows");
        JsonNode law = Command.json("predict {} --model {}", data, folder.resolve("model.toml"))
                .get("rows");
        assertThat(found.get("coefficients").size()).isGreaterThan(1);
        for (int row = 0; row < base.size(); row++) {
            double factor = found.at("/coefficients/C/value").asDouble();
            for (Map.Entry<String, JsonNode> exponent :
                    found.get("coefficients").properties()) {
                factor *= exponent.getKey().equals("C")
                        ? 1
                        : Math.pow(
                                law.get(row)
                                        .at("/values/" + exponent.getKey().substring(2))
                                        .asDouble(),
                                exponent.getValue().get("value").asDouble());
            }
            assertThat(law.get(row).get("predicted").asDouble())
                    .isCloseTo(factor * base.get(row).get("predicted").asDouble(), withinPercentage(1e-6));
        }
    }
}
