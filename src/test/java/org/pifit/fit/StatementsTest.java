package org.pifit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifit.Fixtures;
import org.pifit.cli.Command;
import org.pifit.correlation.Combination;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.prediction.Prediction;

/** What is said of a fit must follow from its data. Expected values are those of the same fit by another way, or algebra. */
class StatementsTest {
    private static final String TUBES = "datasets/simulated/capillary-r454b.csv";
    private static final String BOILING = "datasets/simulated/flow-boiling.csv";

    @TempDir
    Path folder;

    private Path saved(String line) {
        Command.run(line + " --only model.toml --out {}", folder.resolve("saved"))
                .ok();
        return folder.resolve("saved/model.toml");
    }

    private Path rewritten(String file, UnaryOperator<List<String>> change) throws IOException {
        return Files.write(
                folder.resolve("other.csv"), change.apply(new ArrayList<>(Files.readAllLines(Path.of(file)))));
    }

    @Test
    void aRefitOfARefitOnTheSameRowsStartsAgainWhateverTheFileIsCalled() throws IOException {
        Path model = saved("fit " + TUBES + " --model choi-2003");
        Path reversed = rewritten(TUBES, lines -> {
            Collections.reverse(lines.subList(1, lines.size()));
            return lines;
        });
        JsonNode first = Command.json("fit " + TUBES + " --model choi-2003");
        JsonNode again = Command.json("fit {} --model {}", reversed, model);
        assertThat(again.get("notes").toString()).contains("24 are in these data", "starts again");
        first.get("coefficients")
                .properties()
                .forEach(one -> assertThat(again.at("/coefficients/" + one.getKey() + "/stderr")
                                .asDouble())
                        .isCloseTo(one.getValue().get("stderr").asDouble(), withinPercentage(0.1)));
    }

    @Test
    void otherRowsOfTheSameFileAreNewData() {
        Path model = saved("fit " + TUBES + " --model choi-2003 --where 'line < 14'");
        assertThat(Command.json("fit " + TUBES + " --where 'line >= 14' --model {}", model)
                        .get("notes")
                        .toString())
                .doesNotContain("starts again");
    }

    @Test
    void aConsensusHasNoPublishedFormToStartFrom() {
        Command.run("fit " + BOILING + " --json --model {}", saved("fit " + BOILING))
                .refused("count them twice");
    }

    @Test
    void repeatsAreNamed() throws IOException {
        Path twice = rewritten(TUBES, lines -> {
            lines.addAll(List.copyOf(lines.subList(1, 4)));
            return lines;
        });
        assertThat(Command.json("fit {} --model choi-2003", twice).get("notes").toString())
                .contains("3 of the 27 rows repeat", "lines 26, 27 and 28");
        assertThat(Command.json("fit " + TUBES + " --model choi-2003")
                        .get("notes")
                        .toString())
                .doesNotContain("repeat");
        assertThat(Command.json("fit " + BOILING + " " + BOILING).get("notes").toString())
                .contains("30 of the 60 rows repeat");
    }

    @Test
    void aConsensusNamesAnOutlierByFileAndLineAndTheAdviceWorks() throws IOException {
        Path slip = Fixtures.write(
                folder,
                "slip.csv",
                "fluid,D [mm],T_sat [C],G [kg/m2s],q [kW/m2],x,h [W/m2K]\nR1234yf,6,10,300,15,0.4,42000\nR1234yf,6,10,300,15,0.45,4300\nR1234yf,6,10,300,15,0.5,4400\nR1234yf,6,10,300,15,0.35,4100\nR1234yf,6,10,300,15,0.3,4000\n");
        String notes =
                Command.json("fit " + BOILING + " {} --safe", slip).get("notes").toString();
        assertThat(notes)
                .contains("Outliers: line 2 of slip.csv", "predictions move by up to", "--leave-out", "slip.csv:2");
        assertThat(Command.json("fit " + BOILING + " {} --leave-out slip.csv:2", slip)
                        .at("/consensus/after/n")
                        .asInt())
                .isEqualTo(34);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference", "Author", "laboratory", "Quelle"})
    void aSourceIsASourceByAnyName(String name) {
        Random random = new Random(1);
        String rows = IntStream.range(0, 120)
                .mapToObj(i -> "\nlab " + i / 20 + "," + (4000 + 500 * i) + ","
                        + 0.3164
                                * Math.pow(4000 + 500 * i, -0.25)
                                * (1 + 0.1 * Math.sin(2.0 * (i / 20)) + 0.005 * random.nextGaussian()))
                .collect(Collectors.joining());
        Function<String, JsonNode> fit = column -> Command.json(
                        "fit {} --model blasius --free all", Fixtures.write(folder, "f.csv", column + ",Re,f" + rows))
                .get("coefficients")
                .iterator()
                .next()
                .get("stderr");
        assertThat(fit.apply(name)).isEqualTo(fit.apply("source"));
        assertThat(fit.apply(name).asDouble())
                .isGreaterThan(2 * fit.apply("colour").asDouble());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --free all --validate 5", " --free all"})
    void aRefitOnItsOwnRowsIsRankedByItsValidatedError(String how) throws IOException {
        Path model = saved("fit " + BOILING + " --model cooper" + how);
        JsonNode ranked = Command.json(
                "compare " + BOILING + " --model chen --model {} --out {}", model, folder.resolve("ranked"));
        JsonNode own =
                ranked.at("/models/" + (ranked.at("/models/0/id").asText().equals("chen") ? 1 : 0));
        assertThat(own.get("fitted_to_these_rows").asBoolean()).isTrue();
        assertThat(own.get("ranked_by").asDouble())
                .isGreaterThan(own.at("/statistics/mae").asDouble());
        assertThat(folder.resolve("ranked/methods.txt"))
                .content()
                .contains("fitted to these points")
                .doesNotContain("without refitting");
        assertThat(Files.readAllLines(folder.resolve("ranked/journal-table.md")))
                .filteredOn(line -> line.contains("‡"))
                .isNotEmpty()
                .noneMatch(line -> line.contains("**"));
    }

    @Test
    void aRankingHasOneProcess() {
        assertThat(Command.json("compare " + BOILING).get("models").findValuesAsText("id"))
                .isEqualTo(Command.json("compare " + BOILING + " --family boiling")
                        .get("models")
                        .findValuesAsText("id"));
    }

    @Test
    void whereAMemberCannotAnswerTheOthersDo() {
        List<Model> members = Stream.of("shah-1982", "steiner-taborek", "cooper", "lazarek-black")
                .map(Model::of)
                .toList();
        Model joint = Combination.draft(members).model("joint");
        for (String fluid : List.of("R454B", "R134a")) {
            Dataset state = Fixtures.state("fluid=" + fluid, "D=6mm", "T_sat=10C", "G=300kg/m2s", "q=15kW/m2", "x=0.4");
            double[] each = members.stream()
                    .mapToDouble(member ->
                            Fixtures.tests(state).bind(member).predict().predicted()[0])
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            Prediction together = Fixtures.tests(state).bind(joint).predict();
            assertThat(each).hasSize(fluid.equals("R454B") ? 3 : 4);
            assertThat(together.predicted()[0])
                    .isCloseTo((each[1] + each[each.length - 2]) / 2, withinPercentage(1e-9));
            assertThat(Fixtures.notes(together.cautions()).toString().contains("steiner-taborek is left out"))
                    .isEqualTo(fluid.equals("R454B"));
        }
    }

    @Test
    void theAdviceToKeepTheOriginalGoesWithTheModel() throws IOException {
        Path model = saved("fit " + TUBES + " --model choi-2003");
        String text = Files.readString(model);
        Path worse = Fixtures.write(folder, "worse.toml", text.replaceFirst("original_mae = .*", "original_mae = 0.5"));
        for (String line : List.of(
                "predict " + TUBES,
                "size --set fluid=R454B --set D=1.2mm --set T_cond=45C --set subcooling=5K --set m_dot=20kg/h")) {
            assertThat(Command.run(line + " --model {}", worse).ok().err()).contains("Keep the original");
            assertThat(Command.run(line + " --model {}", model).ok().err()).doesNotContain("Keep the original");
        }
    }

    @Test
    void aConstantWithAUnitIsNotHeldInSilence() {
        Path model = Fixtures.write(
                folder,
                "own.toml",
                "predicts = 'dpdz'\n[coefficients]\nn = 1\n[equations]\nC = '1 [Pa/m]'\ndpdz = 'C * Re_lo^n'");
        String fit = "fit datasets/simulated/two-phase-gradient.csv --model {}";
        assertThat(Command.json(fit, model).get("notes").toString()).contains("write C * [Pa/m]");
        Command.run(fit + " --json --free C", model).refused("write C * [Pa/m]");
    }
}
