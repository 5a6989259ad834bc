package org.pifit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifit.Fixtures;
import org.pifit.base.Progress;
import org.pifit.calibration.Centres;
import org.pifit.calibration.Layout;
import org.pifit.calibration.Spreads;
import org.pifit.cli.Command;
import org.pifit.correlation.Draft;
import org.pifit.correlation.Levels;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.prediction.Prediction;
import org.pifit.read.DataFiles;
import org.pifit.units.Vocabulary;

/** From one fluid to another. docs/methods.md has the figures. The simulated cases know their truth. */
class TransferTest {
    private static final Model ORIFICE = Model.of("payne-oneal");
    private static final String BOTH = "datasets/simulated/orifice-r410a.csv datasets/simulated/orifice-r454b.csv";

    private static Dataset orifices(String fluid, int rows, double level, double noise, Random random) {
        Dataset data = Fixtures.state("fluid=" + fluid)
                .select(new int[rows])
                .renumbered()
                .with(Vocabulary.get("D"), random.doubles(rows, 1.1e-3, 1.9e-3).toArray())
                .with(Vocabulary.get("L"), random.doubles(rows, 0.01, 0.025).toArray())
                .with(Vocabulary.get("T_cond"), random.doubles(rows, 308, 328).toArray())
                .with(Vocabulary.get("subcooling"), random.doubles(rows, 2, 13).toArray());
        return data.with(
                Vocabulary.get("m_dot"),
                Arrays.stream(Fixtures.predict("payne-oneal", data).predicted())
                        .map(flow -> flow * level * Math.exp(noise * random.nextGaussian()))
                        .toArray());
    }

    @Test
    void fourTestsSetTheLevelOfANewFluid() {
        Random random = new Random(1);
        DescriptiveStatistics errors = new DescriptiveStatistics();
        DescriptiveStatistics covered = new DescriptiveStatistics();
        DescriptiveStatistics halves = new DescriptiveStatistics();
        for (int seed = 0; seed < 30; seed++) {
            Dataset both = new Dataset(List.of(
                    orifices("R410A", 150, 1, 0.02, random).sheets().get(0),
                    orifices("R454B", 4, 1.06, 0.02, random).sheets().get(0)));
            Model saved = Refitter.refit(Fixtures.tests(both), ORIFICE, RefitOptions.DEFAULT, Progress.SILENT)
                    .after()
                    .model();
            errors.addValue(Fixtures.tests(orifices("R454B", 50, 1.06, 0, random))
                    .bind(saved)
                    .predict()
                    .statistics()
                    .mae());
            Prediction unseen = Fixtures.tests(orifices("R454B", 50, 1.06, 0.02, random))
                    .bind(saved)
                    .predict();
            for (int row : unseen.pairedRows()) {
                double[] ends = unseen.intervals().orElseThrow().at(row);
                covered.addValue(ends[0] <= unseen.measured()[row] && unseen.measured()[row] <= ends[1] ? 100 : 0);
                halves.addValue(50 * (ends[1] - ends[0]) / unseen.predicted()[row]);
            }
        }
        System.out.printf(
                "orifice: MAE %.2f, covered %.1f, half-width %.1f%n",
                errors.getMean(), covered.getMean(), halves.getMean());
        assertThat(errors.getMean()).isLessThan(1.2);
        assertThat(covered.getMean()).isGreaterThan(90);
        assertThat(halves.getMean()).isLessThan(7);
        double promised = Command.json(
                        "plan datasets/simulated/orifice-r410a.csv --model payne-oneal --set fluid=R454B --runs 4")
                .get("outlook")
                .valueStream()
                .filter(one -> one.get("tests").asInt() == 4)
                .findFirst()
                .orElseThrow()
                .get("if_form_is_right")
                .asDouble();
        assertThat(promised).isCloseTo(errors.getMean(), withinPercentage(35));
    }

    @ParameterizedTest
    @ValueSource(strings = {" --model payne-oneal", ""})
    void theWantedFluidComesFirstAndKeepsItsLevel(String model, @TempDir Path folder) throws IOException {
        JsonNode fit = Command.json("fit " + BOTH + model + " --for r-454b --only model.toml --out {}", folder);
        double level = fit.at("/fluids/R454B/level").asDouble();
        assertThat(level / fit.at("/fluids/R410A/level").asDouble()).isCloseTo(1.06, within(0.025));
        assertThat(fit.at("/fluids/R454B/validation")).isEqualTo(fit.at("/for/validation"));
        assertThat(fit.at("/for/without_its_rows/mae").asDouble())
                .isGreaterThan(fit.at("/for/validation/mae").asDouble());
        assertThat(fit.get("notes").toString()).contains("fluid and source cannot be told apart");
        Path saved = folder.resolve("model.toml");
        String predict = "predict datasets/simulated/orifice-r454b.csv --model {}";
        assertThat(Command.json(predict, saved).at("/rows/0/predicted").asDouble()
                        / Command.json(predict + " --set fluid_level=1", saved)
                                .at("/rows/0/predicted")
                                .asDouble())
                .isCloseTo(level, within(1e-9));
        assertThat(Command.run("export {} --to python --fluid R454B", saved)
                        .ok()
                        .out())
                .contains("fluid_level=" + String.valueOf(level).substring(0, 6));
    }

    @Test
    void theWantedFluidIsChecked() {
        String fit = "fit " + BOTH + " --model payne-oneal --for ";
        Command.run(fit + "R454X --json").refused("R454X");
        Command.run(fit + "R454B --free all --json").refused("plain fit");
        Command.run("fit datasets/measured/mckeon-smooth-pipe.csv --model colebrook --json --for R32")
                .refused("each row's fluid");
        assertThat(Command.json(fit + "R32").at("/for/validation").isNull()).isTrue();
    }

    /** A level is a factor on what was measured, also where that is a whole tube's drop or a solver's flow. */
    @ParameterizedTest
    @CsvSource({"friedel, condenser-tube.csv", "capillary-hem, planned-r454b.csv", "cooper, flow-boiling.csv"})
    void aLevelScalesThePrediction(String id, String file) {
        Dataset data = DataFiles.read(Path.of("datasets/simulated", file));
        Draft draft = Model.of(id).draft(List.of());
        new Levels(Map.of(data.text("fluid", 0), Math.log(1.1)), Map.of(), Map.of(), 0, 0).applyTo(draft);
        assertThat(Fixtures.tests(data).bind(draft.model("levelled")).predict().predicted()[0])
                .isCloseTo(1.1 * Fixtures.predict(id, data).predicted()[0], withinPercentage(1e-9));
    }

    /** With equal groups, a level is the mean residual times n s^2 / (n s^2 + noise^2), by algebra. */
    @Test
    void aLevelIsShrunkByWhatItsRowsShow() {
        Centres one = new Centres(new double[1][0]);
        Layout layout = new Layout(one, List.of(new Layout.Rig(0, 0, 4, one), new Layout.Rig(1, 0, 36, one)));
        ClusteredQr rigs = new ClusteredQr(1, 2);
        IntStream.range(0, 40).forEach(row -> rigs.centre(row < 4 ? 0 : 1, 1, new double[][] {{-0.1}}, 0));
        Offsets.Found levels = new Offsets(layout, new Spreads(0, 0, 0.1, 0, 0, 0, 0), 0.2).find(rigs);

        assertThat(levels.fluids()).containsExactly(new double[] {0.05, 0.09}, within(1e-9));
        assertThat(levels.errors()[0]).isCloseTo(Math.sqrt(0.005), within(1e-9));
    }

    @Test
    void rowsPastDryoutAreNamedAndCanBeLeftOut() {
        String boiling = "datasets/simulated/flow-boiling.csv";
        List<Double> onset =
                Command.json("predict " + boiling + " --model kim-mudawar-dryout")
                        .get("rows")
                        .findValues("predicted")
                        .stream()
                        .map(JsonNode::asDouble)
                        .toList();
        double[] quality = DataFiles.read(Path.of(boiling)).values(Vocabulary.get("x"));
        List<Integer> past = IntStream.range(0, quality.length)
                .filter(row -> quality[row] > onset.get(row))
                .mapToObj(row -> row + 2)
                .toList();
        JsonNode ranked = Command.json("compare " + boiling + " --model cooper");
        assertThat(ranked.at("/dryout/rows").findValues("line"))
                .extracting(JsonNode::asInt)
                .isNotEmpty()
                .isEqualTo(past);
        assertThat(ranked.at("/dryout/without/cooper"))
                .isEqualTo(Command.json("compare " + boiling + " --model cooper --where 'dryout = before'")
                        .at("/models/0/statistics"));
    }

    @ParameterizedTest
    @Tag("long")
    @CsvSource({"hot-flow-boiling.csv, 38", "keniar-2021-condensation.csv, 8.5", "nist-tn2233-condenser-dp.csv, 5"})
    void theConsensusOnAFluidLeftOut(String file, double most) {
        assertThat(Command.json("fit {}", Fixtures.measured(file))
                        .at("/consensus/validation/mae")
                        .asDouble())
                .isLessThan(most);
    }

    @Test
    void aRefitOfAForeignFormToOneFluidHasAnIntervalForAnother(@TempDir Path folder) {
        Path file = Fixtures.measured("nist-tn2233-condenser-dp.csv");
        Command.json("fit {} --model hwang-kim --where 'fluid = R134a' --only model.toml --out {}", file, folder);

        assertThat(Command.json("predict {} --where 'fluid != R134a' --model {}", file, folder.resolve("model.toml"))
                        .get("rows")
                        .findValues("confidence"))
                .isNotEmpty()
                .allMatch(confidence -> confidence.asDouble() == 0.95);
    }

    @Test
    void aGroupThatHardlyVariesGetsNoExponent() {
        JsonNode found =
                Command.json("discover {} --where 'fluid = R134a'", Fixtures.measured("nist-tn2233-condenser-dp.csv"));
        assertThat(found.get("notes").toString()).contains("Pr_l", "no exponent");
        assertThat(Fixtures.model(found.get("model").asText()).ownCoefficients())
                .noneMatch(own -> own.name().contains("Pr_l"))
                .allMatch(own -> own.name().equals("C") || Math.abs(own.value()) < 2);
    }
}
