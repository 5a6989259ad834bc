package org.pifit.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pifit.Fixtures;
import org.pifit.cli.Command;
import org.pifit.read.DataFiles;
import org.pifit.units.Vocabulary;

class StudyTest {
    @TempDir
    Path folder;

    @Test
    void aReportsOwnStudyRemakesIt() {
        JsonNode first = Command.json(
                "fit datasets/simulated/two-phase-gradient.csv --model friedel --use friction=blasius --where 'x < 0.8' --bootstrap 50 --seed 7 --only index.html,study.toml --out {}",
                folder);
        JsonNode again = Command.json("run {}", folder.resolve("study.toml"));
        assertThat(again.at("/steps/0/result")).isEqualTo(first);
    }

    @Test
    void pathsAreRelativeToTheStudyAndStepsAddToItsSettings() {
        Fixtures.write(folder, "runs.csv", "Reynolds no,f\n1000,0.064\n500,0.1\n100,0.64\n");
        Path study = Fixtures.write(
                folder,
                "study.toml",
                "data = 'runs.csv'\ncolumn = 'Reynolds no=Re'\nwhere = 'Re > 200'\n[[compare]]\nmodel = ['blasius']\nwhere = 'Re > 600'\n[[predict]]\nmodel = 'blasius'\n");
        JsonNode steps = Command.json("run {}", study).get("steps");
        assertThat(steps.at("/0/result/models/0/statistics/n").asInt()).isEqualTo(1);
        assertThat(steps.at("/1/result/rows")).hasSize(2);
    }

    @Test
    void stepsKeepTheirOrderAndTheirNotes() {
        JsonNode study = Command.json("run datasets/study.toml");
        assertThat(study.get("steps"))
                .extracting(step -> step.get("command").asText())
                .containsExactly("compare", "fit", "compare", "fit");
        assertThat(study.get("notes"))
                .extracting(JsonNode::asText)
                .filteredOn(note -> note.contains("simulated"))
                .hasSize(2)
                .allMatch(note -> note.startsWith("capillary-"));
    }

    @Test
    void aMisspeltKeyIsRefusedByLine() {
        Command.run("run {}", Fixtures.write(folder, "study.toml", "data = 'runs.csv'\n[[fit]]\nmodle = 'traviss'\n"))
                .refused("line 3", "Did you mean model?");
        Command.run("run {}", Fixtures.write(folder, "study.toml", "format = 2\n"))
                .refused("newer pifit");
    }

    @Test
    void aStepUsesTheModelOfAnEarlierOne(@TempDir Path out) {
        JsonNode steps = Command.json("run datasets/new-refrigerant.toml --only model.toml --out {}", out)
                .get("steps");
        assertThat(steps.at("/2/result/L"))
                .isEqualTo(Command.json(
                                "size R454B --set T_cond=45C --set subcooling=5K --set D=1.2mm --set m_dot=30kg/h --model {}",
                                out.resolve("refit/model.toml"))
                        .get("L"));
        // The example's data are the tests that its first step plans.
        assertThat(steps.at("/0/result/runs").findValues("subcooling"))
                .extracting(JsonNode::asDouble)
                .containsExactlyElementsOf(Arrays.stream(DataFiles.read(Path.of("datasets/simulated/planned-r454b.csv"))
                                .values(Vocabulary.get("subcooling")))
                        .boxed()
                        .toList());
        Command.run("run {} --json", Fixtures.write(out, "wrong.toml", "[[size]]\nfluid = 'R32'\nmodel = 'step:refit'"))
                .refused("line 3", "no earlier step");
    }
}
