package org.pifit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pifit.Fixtures;
import org.pifit.base.Progress;
import org.pifit.cli.Command;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Combination;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.read.DataFiles;

class ConsensusTest {
    private static final String GRADIENTS = "datasets/simulated/two-phase-gradient.csv";

    static Stream<String> formulas() {
        return Catalogue.ids().stream().filter(id -> !Catalogue.find(id).needsSolver());
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void aModelKeepsItsValueInsideACombination(String id) {
        Model model = Model.of(id);
        Dataset example = model.correlation().example().orElseThrow().data();
        Model inside = Fixtures.model(Combination.draft(List.of(model)).text());
        assertThat(Fixtures.tests(example).bind(inside).predict().predicted()[0])
                .isCloseTo(Fixtures.predict(id, example).predicted()[0], withinPercentage(1e-9));
    }

    @Test
    void theSavedConsensusIsTheTrimmedMeanOfItsSavedMembers(@TempDir Path folder) {
        JsonNode fit = Command.json("fit {} --residual relative --only *.toml,models/* --out {}", GRADIENTS, folder);
        assertThat(fit.get("models").findValues("validation"))
                .extracting(found -> found.path("mae").asDouble(Double.MAX_VALUE))
                .isSorted();
        double[] members = fit.at("/consensus/members")
                .valueStream()
                .mapToDouble(id -> Command.json(
                                "predict {} --model {}", GRADIENTS, folder.resolve("models/" + id.asText() + ".toml"))
                        .at("/rows/7/predicted")
                        .asDouble())
                .sorted()
                .toArray();
        Path model = folder.resolve("model.toml");
        JsonNode row = Command.json("predict {} --model {}", GRADIENTS, model).at("/rows/7");
        assertThat(members).hasSize(6);
        // With these residuals there are no levels, no misses and no other members.
        assertThat(row.get("predicted").asDouble())
                .isCloseTo((members[1] + members[2] + members[3] + members[4]) / 4, withinPercentage(1e-9));
        assertThat(row.get("basis").asText()).isEqualTo("within-data");
        assertThat(Command.json("compare {} --model {}", GRADIENTS, model).at("/models/0/statistics"))
                .isEqualTo(fit.at("/consensus/after"));
        assertThat(Command.run("export {} --to python", model).ok().out()).contains("def refit(");
        assertThat(Command.json("run {}", folder.resolve("study.toml")).get("consensus"))
                .isEqualTo(fit.get("consensus"));
    }

    /** What is reported for a fluid left out must be what a user gets who never had that fluid. */
    @Test
    void theValidationIncludesTheChoiceOfMembers(@TempDir Path folder) {
        String data = GRADIENTS
                + " --derive 'part = (G > 250 [kg/m2s]) + (G > 450 [kg/m2s]) + (x > 0.8 and G < 250 [kg/m2s]) * 3'";
        JsonNode reported = Command.json("fit " + data + " --validate part").at("/consensus/validation_groups/1/mae");
        Command.json("fit " + data + " --validate part --where 'part != 1' --only model.toml --out {}", folder);
        assertThat(Command.json("compare " + data + " --where 'part = 1' --model {}", folder.resolve("model.toml"))
                        .at("/models/0/statistics/mae")
                        .asDouble())
                .isCloseTo(reported.asDouble(), withinPercentage(0.5));
    }

    @Test
    void boilingAndCondensationAreNotMixed() {
        String boiling = "fit datasets/simulated/flow-boiling.csv";
        for (Map.Entry<String, String> run : Map.of(
                        boiling,
                        "flow boiling",
                        boiling + " --family condensation",
                        "condensation",
                        boiling + " --set x_in=0.9 --set x_out=0.1",
                        "condensation")
                .entrySet()) {
            assertThat(Command.json(run.getKey()).get("models").findValuesAsText("id"))
                    .isNotEmpty()
                    .allMatch(id -> Catalogue.find(id).family().equals(run.getValue()));
        }
        Command.run(boiling + " --free all").refused("--free", "--model");
    }

    @Test
    void aConsensusOfCapillariesSizesATube(@TempDir Path folder) {
        Consensus found = ConsensusFitter.of(
                Fixtures.tests(DataFiles.read(Path.of("datasets/simulated/capillary-r454b.csv"))),
                Stream.of("choi-2003", "choi-2004", "wolf-1995", "melo-1999")
                        .map(Model::of)
                        .toList(),
                List.of(),
                RefitOptions.DEFAULT,
                Progress.SILENT);
        Path model = Fixtures.write(
                folder, "model.toml", found.after().model().correlation().text());
        String tube = " --set T_cond=45C --set subcooling=5K --set D=1.2mm --set m_dot=35kg/h --model {}";
        JsonNode same = Command.json("size R454B" + tube, model);
        JsonNode other = Command.json("size R32" + tube, model);
        assertThat(List.of(same.get("basis").asText(), other.get("basis").asText()))
                .containsExactly("within-data", "new-fluid");
        // The data are simulated by this model.
        assertThat(Command.json("size R454B" + tube, "capillary-hem").get("L").asDouble())
                .isBetween(
                        same.at("/interval/0").asDouble(),
                        same.at("/interval/1").asDouble());
        assertThat(Command.json("size R32" + tube, "capillary-hem").get("L").asDouble())
                .isBetween(
                        other.at("/interval/0").asDouble(),
                        other.at("/interval/1").asDouble());
        assertThat(Command.json("chart R32 --model {}", model).get("reference"))
                .allMatch(state -> state.get("basis").asText().equals("new-fluid")
                        && state.at("/interval/1").asDouble()
                                > 1.12 * state.get("m_dot").asDouble());
    }
}
