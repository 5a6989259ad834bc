package org.pifit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifit.Fixtures;
import org.pifit.base.Progress;
import org.pifit.cli.Command;
import org.pifit.correlation.Coefficient;
import org.pifit.correlation.LearnedFormula;
import org.pifit.correlation.Model;
import org.pifit.correlation.Verdict;
import org.pifit.data.Dataset;
import org.pifit.data.Labels;
import org.pifit.prediction.Prediction;
import org.pifit.read.DataFiles;
import org.pifit.units.Vocabulary;

/** What a safe refit and a consensus learn and save. The data are simulated, so their truth is known. */
class LearningTest {
    private static final String GRADIENTS = "datasets/simulated/two-phase-gradient.csv";

    @TempDir
    Path folder;

    private Path saved(String line, Object... values) throws IOException {
        Path out = Files.createTempDirectory(folder, "fit");
        Command.run(line + " --only model.toml --out " + out, values).ok();
        return out.resolve("model.toml");
    }

    private static double[] predicted(Model model, Dataset data) {
        return Fixtures.tests(data).bind(model).predict().predicted();
    }

    private static Dataset tube(Random random, int rows) {
        return Dataset.blank("simulated", rows)
                .set("fluid=R134a")
                .set("D=1.5mm")
                .set("T_sat=40C")
                .with(Vocabulary.get("G"), random.doubles(rows, 200, 800).toArray())
                .with(Vocabulary.get("x"), random.doubles(rows, 0.05, 0.95).toArray());
    }

    /** The truth is Traviss's form with a wave in the quality, which none of its coefficients can follow. */
    private static Dataset wavy(Random random, int rows, double noise) {
        Dataset data = tube(random, rows);
        double[] form = predicted(Model.of("traviss"), data);
        double[] quality = data.values(Vocabulary.get("x"));
        return data.with(
                Vocabulary.get("dpdz"),
                IntStream.range(0, rows)
                        .mapToDouble(row ->
                                form[row] * Math.exp(0.15 * Math.sin(9 * quality[row]) + noise * random.nextGaussian()))
                        .toArray());
    }

    private Path written(Dataset data) {
        List<double[]> columns = Stream.of("G", "x", "dpdz")
                .map(name -> data.values(Vocabulary.get(name)))
                .toList();
        return Fixtures.write(
                folder,
                "simulated.csv",
                IntStream.range(0, data.size())
                        .mapToObj(row -> "\nR134a,1.5,40," + columns.get(0)[row] + "," + columns.get(1)[row] + ","
                                + columns.get(2)[row])
                        .collect(Collectors.joining("", "fluid,D [mm],T_sat [C],G [kg/m2s],x,dpdz [Pa/m]", "")));
    }

    @Test
    void aMissIsLearnedAndFadesAwayFromTheData() throws IOException {
        Random random = new Random(1);
        Path data = written(wavy(random, 120, 0.02));
        Model equation = Model.of(saved("fit {} --model traviss", data).toString());
        Model learned = Model.of(saved("fit --learn {} --model traviss", data).toString());
        Dataset truth = wavy(random, 100, 0);
        Dataset far = truth.set("D=100mm").set("T_sat=-30C");

        assertThat(Fixtures.tests(truth).bind(equation).predict().statistics().mae())
                .isGreaterThan(6);
        assertThat(Fixtures.tests(truth).bind(learned).predict().statistics().mae())
                .isLessThan(2);
        assertThat(learned.values()).isEqualTo(equation.values());
        assertThat(predicted(learned, far)[0]).isCloseTo(predicted(equation, far)[0], withinPercentage(0.5));

        JsonNode expected = Command.json("fit {} --model traviss", data).at("/expected/new_test");
        assertThat(expected.get("learned"))
                .isEqualTo(Command.json("fit {} --model traviss --learn", data).at("/expected/new_test/validation"));
        Command.run("fit {} --model traviss --learn --only learned-*.svg --out {}", data, folder.resolve("plots"))
                .ok();
        assertThat(folder.resolve("plots/learned-x.svg")).isNotEmptyFile();
        assertThat(folder.resolve("plots/learned-D.svg")).doesNotExist();
    }

    @Test
    void aPrintedEquationNamesTheLearnedFactorThatItNeeds() throws IOException {
        for (String learn : List.of("--learn", "--learn no")) {
            Path out = Files.createTempDirectory(folder, "fit");
            Command.run("fit " + GRADIENTS + " --model traviss " + learn + " --only equations.tex --out " + out)
                    .ok();
            assertThat(Files.readString(out.resolve("equations.tex")).contains("learned"))
                    .isEqualTo(learn.equals("--learn"));
        }
    }

    @Test
    void exactDataGiveTheirCoefficientsBack() {
        Model truth = Model.of("traviss").with(List.of(Coefficient.of("C", 2.2), Coefficient.of("n", 0.7)));
        Random random = new Random(1);
        Refit refit = Refitter.refitAlone(
                Fixtures.tests(Campaigns.noisy(tube(random, 60), truth, 0, random)),
                Model.of("traviss"),
                RefitOptions.DEFAULT,
                Progress.SILENT);

        assertThat(refit.coefficients().stream()
                        .mapToDouble(FittedCoefficient::value)
                        .toArray())
                .containsExactly(new double[] {2.2, 0.7, 1}, within(0.002));
    }

    /** A user who lacks a fold's rows must get the model that the validation judged. */
    @ParameterizedTest
    @CsvSource({
        "--model friedel, source, lab2",
        "--model friedel --learn, fluid, R32",
        "--learn no, source, lab3",
        "'', fluid, R290",
        "'', x, 0.3"
    })
    void aSavedModelPredictsAsItsValidationDid(String how, String column, String group) throws IOException {
        JsonNode fit = Command.json("fit {} " + how + " --validate " + column, Campaigns.FOUR_SOURCES);
        Path without = saved("fit {} " + how + " --where '" + column + " != " + group + "'", Campaigns.FOUR_SOURCES);

        assertThat(Command.json(
                                "compare {} --where '" + column + " = " + group + "' --model {}",
                                Campaigns.FOUR_SOURCES,
                                without)
                        .at("/models/0/statistics/mae")
                        .asDouble())
                .isCloseTo(
                        fit.findValue("validation_groups").get(group).get("mae").asDouble(), withinPercentage(1e-3));
    }

    /** The sum along a tube, a wall's balance and a solver each put the factor outside the equation. */
    @ParameterizedTest
    @CsvSource({
        "condenser-tube.csv --model friedel",
        "condenser-tube.csv",
        "flow-boiling.csv --model chen",
        "flow-boiling.csv",
        "planned-r454b.csv --model capillary-hem"
    })
    void aSavedModelFitsItsRowsAsTheFitFound(String how) throws IOException {
        Model model =
                Model.of(saved("fit datasets/simulated/" + how + " --learn").toString());
        Prediction again = Fixtures.tests(DataFiles.read(Path.of("datasets/simulated", how.split(" ")[0])))
                .bind(model)
                .predict();

        assertThat(again.statistics().mae())
                .isCloseTo(
                        model.correlation().fitting().orElseThrow().deviations().mae(), withinPercentage(1e-3));
        assertThat(again.intervals().orElseThrow().unsupported()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--model friedel --learn", "--learn no", ""})
    void writtenOutItPredictsTheSame(String how) throws IOException {
        Model model = Model.of(saved("fit {} " + how, Campaigns.FOUR_SOURCES).toString());
        Random random = new Random(1);
        for (String fluid : List.of("R32", "R1234yf")) {
            for (String source : List.of("lab2", "elsewhere")) {
                Dataset rows = tube(random, 5).set("fluid=" + fluid).with(Dataset.SOURCE, Labels.of(5, row -> source));
                double[] plain = predicted(LearnedFormula.of(model, fluid, source), rows);
                double[] own = predicted(model, rows);
                IntStream.range(0, 5)
                        .forEach(row -> assertThat(plain[row]).isCloseTo(own[row], withinPercentage(1e-8)));
            }
        }
    }

    /** Three laboratories agree with Blasius, and the user's own rig reads a fifth higher. */
    @Test
    void aKnownSourceGetsItsLevelAndANarrowerInterval() throws IOException {
        Random random = new Random(1);
        String table = IntStream.range(0, 66)
                .mapToObj(row -> {
                    double reynolds = Math.exp(random.nextDouble(9, 11));
                    return "\n" + (row < 60 ? "lab " + row / 20 : "mine") + "," + reynolds + ","
                            + (row < 60 ? 1 : 1.2)
                                    * 0.3164
                                    * Math.pow(reynolds, -0.25)
                                    * Math.exp(0.01 * random.nextGaussian());
                })
                .collect(Collectors.joining("", "source,Re,f", ""));
        Path model = saved("fit {} --model blasius", Fixtures.write(folder, "simulated.csv", table));
        JsonNode rows = Command.json(
                        "predict {} --model {}",
                        Fixtures.write(folder, "new.csv", "source,Re\nmine,20000\ntheirs,20000"),
                        model)
                .get("rows");
        double blasius = 0.3164 * Math.pow(2e4, -0.25);
        ToDoubleFunction<JsonNode> width =
                row -> row.at("/interval/1").asDouble() / row.at("/interval/0").asDouble() - 1;

        assertThat(rows.at("/0/predicted").asDouble()).isCloseTo(1.2 * blasius, withinPercentage(1.5));
        assertThat(rows.at("/1/predicted").asDouble()).isBetween(blasius, 1.1 * blasius);
        assertThat(width.applyAsDouble(rows.get(0))).isLessThan(width.applyAsDouble(rows.get(1)) / 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--model friedel --learn", ""})
    void theOrderOfTheRowsChangesNothing(String how) throws IOException {
        List<String> lines = Files.readAllLines(Campaigns.FOUR_SOURCES);
        Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
        JsonNode shuffled = Command.json("fit {} " + how, Files.write(folder.resolve("shuffled.csv"), lines))
                .get("expected");

        assertThat(shuffled).hasSize(3);
        Command.json("fit {} " + how, Campaigns.FOUR_SOURCES)
                .get("expected")
                .properties()
                .forEach(use -> assertThat(
                                shuffled.get(use.getKey()).at("/validation/mae").asDouble())
                        .isCloseTo(use.getValue().at("/validation/mae").asDouble(), within(1e-9)));
    }

    @Test
    void whatIsCalledPublishedIsWhatCompareGives() throws IOException {
        JsonNode best = Command.json("compare " + GRADIENTS).at("/models/0");
        double traviss = Command.json("compare " + GRADIENTS + " --model traviss")
                .at("/models/0/statistics/mae")
                .asDouble();
        JsonNode fit = Command.json("fit " + GRADIENTS + " --model traviss");
        Verdict verdict = Model.of(saved("fit " + GRADIENTS).toString())
                .correlation()
                .fitting()
                .orElseThrow()
                .verdict()
                .orElseThrow();

        assertThat(Stream.of(
                        "/ladder/0/fitted",
                        "/ladder/0/validated",
                        "/expected/new_test/published",
                        "/expected/new_fluid/published"))
                .allSatisfy(
                        figure -> assertThat(fit.at(figure + "/mae").asDouble()).isCloseTo(traviss, within(1e-9)));
        assertThat(verdict.original()).isEqualTo(best.get("id").asText());
        assertThat(verdict.checks())
                .allSatisfy(check -> assertThat(check.original())
                        .isCloseTo(best.at("/statistics/mae").asDouble(), within(1e-9)));
    }

    /** The truth is the user's own form, with other values than the file's. */
    @Test
    void anEquationOfOnesOwnCanJoinAConsensus() {
        String form =
                "predicts = 'dpdz'\n[coefficients]\nC = %s\nn = %s\nm = %s\n[equations]\ndpdz = 'C * dpdz_go * (1 - x)^n * (G / (400 [kg/m2s]))^m'";
        Random random = new Random(1);
        Path data = written(
                Campaigns.noisy(tube(random, 60), Fixtures.model(form.formatted(1.4, 0.3, -0.6)), 0.02, random));
        Path own = Fixtures.write(folder, "mine.toml", form.formatted(1, 1, 0));

        JsonNode fit = Command.json(
                "fit {} --also {} --also cooper --out {} --only *.toml,models/*", data, own, folder.resolve("out"));
        assertThat(fit.at("/consensus/members/0").asText()).isEqualTo(own.toString());
        assertThat(fit.at("/models/0/id").asText()).isEqualTo(own.toString());
        assertThat(Model.of(folder.resolve("out/models/mine-own.toml").toString()).ownCoefficients().stream()
                        .mapToDouble(Coefficient::value)
                        .toArray())
                .containsExactly(new double[] {1.4, 0.3, -0.6}, within(0.03));
        assertThat(Command.json("compare {} --model {}", data, folder.resolve("out/model.toml"))
                        .at("/models/0/statistics/mae"))
                .isEqualTo(fit.at("/consensus/after/mae"));
    }

    @Test
    void learningIsRefusedWhereItCannotBeDone() {
        Command.run("fit " + GRADIENTS + " --model traviss --learn --residual relative --json")
                .refused("--learn needs positive values");
        Command.run("fit " + GRADIENTS + " --model traviss --learn=perhaps --json")
                .refused("--learn");
        Command.run("fit " + GRADIENTS + " --model traviss --also friedel --json")
                .refused("--also", "--model");
    }

    @ParameterizedTest
    @ValueSource(strings = {"common_weights", "rig_weights", "fluid_levels", "slopes", "centres", "fluids"})
    void aDamagedCalibrationIsRefused(String key) throws IOException {
        String text = Files.readString(saved("fit " + GRADIENTS + " --model traviss --learn"));
        Path damaged =
                Fixtures.write(folder, "damaged.toml", text.replaceAll("(?m)^" + key + " = \\[[^,]*,", key + " = ["));

        Command.run("predict " + GRADIENTS + " --model {}", damaged).refused("damaged.toml", "Refit");
    }
}
