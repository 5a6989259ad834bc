package org.pifit.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pifit.Fixtures;
import org.pifit.Pifit;
import org.pifit.base.Progress;
import org.pifit.cli.Command;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Model;
import org.pifit.prediction.TestMatrix;
import org.pifit.read.DataFiles;
import org.pifit.units.Vocabulary;

/** The tables here are made up, so that each expected value follows by arithmetic. */
class GroupsTest {
    @TempDir
    Path folder;

    private Path level(String name, double value) {
        return Fixtures.write(
                folder,
                name + ".toml",
                "predicts = 'y'\n[quantities]\ny = '-'\n[coefficients]\nC = " + value + "\n[equations]\ny = 'C'\n");
    }

    private static List<String> groups(JsonNode ranking) {
        return ranking.at("/models/0/groups").properties().stream()
                .map(group -> group.getKey() + ":" + group.getValue().get("n"))
                .toList();
    }

    @Test
    void groupsAreCrossedClassedAndSortedByValue() {
        Path data =
                Fixtures.write(folder, "runs.csv", "rig,D [mm],y [-]\nb,10,1\na,3,1\nb,0.5,1\na,1,1\na,2.9,1\nb,,1\n");
        String compare = "compare {} --model " + level("one", 1);
        assertThat(groups(Command.json(compare + " --by D", data)))
                .containsExactly("0.5:1", "1:1", "2.9:1", "3:1", "10:1", ":1");
        assertThat(groups(Command.json(compare + " --by D=3mm,0.001m", data)))
                .containsExactly("D < 0.001 m:1", "0.001 m <= D < 3 mm:2", "D >= 3 mm:2", "no D:1");
        assertThat(groups(Command.json(compare + " --by rig --by D=3mm", data)))
                .containsExactly("b, D < 3 mm:1", "b, D >= 3 mm:1", "b, no D:1", "a, D < 3 mm:2", "a, D >= 3 mm:1");
        Command.run(compare + " --by D=3", data).refused("grouping by \"D=3\"", "needs a unit");
        assertThat(Pifit.read(data)
                        .option("by", "D")
                        .option("by", "rig")
                        .ranking(level("one", 1).toString())
                        .result()
                        .table("by-group")
                        .rowCount())
                .isEqualTo(2);
    }

    /** Re_lo is 10 G here. */
    @Test
    void groupsAndConditionsMayNameAPiGroupOrAProperty() {
        Path data = Fixtures.write(folder, "runs.csv", "G [kg/m2s],T_sat [C],y [-]\n100,0,1\n300,0,1\n500,40,1\n");
        String compare = "compare {} --model " + level("one", 1) + " --set D=1mm --set mu_l=0.1cP --set fluid=R134a";
        assertThat(groups(Command.json(compare + " --by Re_lo=2300", data)))
                .containsExactly("Re_lo < 2300:1", "Re_lo >= 2300:2");
        assertThat(groups(Command.json(compare + " --by Re_lo --where 'Re_lo > 2300 and p_sat < 5 bar'", data)))
                .containsExactly("3000:1");
        Command.run(compare + " --where 'p_sat < 5'", data).refused("needs its unit");
    }

    /** Nine rows of one source deviate by 0, and the other source's one row by -50 %. */
    @Test
    void balancingLetsEachSourceCountEqually() {
        Path data = Fixtures.write(folder, "runs.csv", "lab,y [-]\n" + "a,1\n".repeat(9) + "b,2\n");
        JsonNode statistics = Command.json("compare {} --model {} --balance lab", data, level("one", 1))
                .at("/models/0/statistics");
        assertThat(Stream.of("/n", "/average", "/mae", "/standard", "/within/10")
                        .map(key -> Math.rint(1e9 * statistics.at(key).asDouble()) / 1e9))
                .containsExactly(10.0, -25.0, 25.0, 25.0, 50.0);
        assertThat(Command.json("fit {} --model {} --balance lab --residual absolute", data, level("one", 1))
                        .at("/coefficients/C/value")
                        .asDouble())
                .isCloseTo(1.5, within(1e-7));
    }

    /** Two models are equally good over all sources, which lie off by 10 %. Resampling rows would tell them apart most of the time. */
    @Test
    void equalModelsAreSeldomToldApart() {
        Random random = new Random(1);
        List<Model> models = List.of(
                Model.of(level("low", 0.95).toString()),
                Model.of(level("high", 1.05).toString()));
        int trials = 300;
        int apart = 0;
        for (int trial = 0; trial < trials; trial++) {
            StringBuilder table = new StringBuilder("source,y [-]\n");
            for (int source = 0; source < 12; source++) {
                double offset = 0.1 * random.nextGaussian();
                for (int row = 0; row < 20; row++) {
                    table.append('s')
                            .append(source)
                            .append(',')
                            .append(1 / (1 + offset + 0.02 * random.nextGaussian()))
                            .append('\n');
                }
            }
            TestMatrix tests = Fixtures.tests(DataFiles.parse("simulated", table.toString()));
            Ranking ranking =
                    Ranking.of(tests, models, Progress.SILENT).withTies(tests, Optional.empty(), List.of(), trial);
            apart += ranking.difference(ranking.entries().get(1)).tied() ? 0 : 1;
        }
        System.out.println("told apart in " + apart + " of " + trials);
        assertThat(apart).isBetween(3, 27);
    }

    @Test
    void aClearLeadIsCalledTheBest() {
        assertThat(Command.run(
                                "compare datasets/simulated/two-phase-gradient.csv --model kim-mudawar --model traviss --only ranking.csv --out {}",
                                folder)
                        .ok()
                        .out())
                .contains("Kim and Mudawar (2012) is the best of 2")
                .doesNotContain("tied");
    }

    /** An independent bootstrap of the 30 sources gave -5.1 to +1.1 points. */
    @Test
    void inTheSimulatedDatabaseTheFirstTwoAreTied() {
        JsonNode second = Command.json(
                        "compare {} --model kim-mudawar --model muller-steinhagen-heck",
                        Fixtures.measured("../cases/simulated-database.csv"))
                .at("/models/1");
        assertThat(second.get("tied_with_best").asBoolean()).isTrue();
        assertThat(second.at("/difference/low").asDouble()).isCloseTo(-5.1, within(0.6));
        assertThat(second.at("/difference/high").asDouble()).isCloseTo(1.1, within(0.6));
    }

    @Test
    void rowsLeftOutAreListed() {
        Path data = Fixtures.write(folder, "runs.csv", "y [-],remark\n1,fine\n7,leak\n1,fine\n");
        assertThat(Command.json(
                                "compare {} --model {} --leave-out 3 --out {}",
                                data,
                                level("one", 1),
                                folder.resolve("out"))
                        .at("/models/0/statistics/n")
                        .asInt())
                .isEqualTo(2);
        assertThat(folder.resolve("out/left-out.csv")).content().contains("3,7,leak");
        Command.run("compare {} --model {} --leave-out 9", data, level("one", 1))
                .refused("there is no row \"9\"");
    }

    @Test
    void aGroupIsNotTakenForAnotherOfLikeLetters() {
        assertThat(Stream.of("p_r", "P_r", "PR", "nu", "Pr", "Nu", "RE").map(Vocabulary::canonical))
                .containsExactly("p_r", "P_r", "PR", "nu", "Pr", "Nu", "Re");
        assertThat(Catalogue.groups().equations().keySet())
                .allSatisfy(group -> assertThat(Vocabulary.canonical(group)).isEqualTo(group));
    }
}
