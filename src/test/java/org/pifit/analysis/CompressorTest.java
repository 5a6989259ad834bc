package org.pifit.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pifit.Fixtures;
import org.pifit.base.Progress;
import org.pifit.cli.Command;
import org.pifit.cli.Main;
import org.pifit.correlation.Model;
import org.pifit.data.Dataset;
import org.pifit.fit.RefitOptions;
import org.pifit.fit.Refitter;
import org.pifit.fluid.Fluid;
import org.pifit.fluid.Fluids;
import org.pifit.prediction.Prediction;
import org.pifit.prediction.PredictionIntervals;
import org.pifit.prediction.TestMatrix;
import org.pifit.read.DataFiles;

/** Compressors and valves. docs/drop-in.md has the figures. */
class CompressorTest {
    private static final String TESTS = "datasets/simulated/compressor-r410a.csv";

    @TempDir
    Path folder;

    private Path saved(String line, Object... values) {
        Command.run(line + " --only model.toml --out '" + folder + "'", values).ok();
        return folder.resolve("model.toml");
    }

    /** The expected values are CoolProp 8.0.0's, from Python. Isobutane's isentrope ends in the two phases, and that of CO2 above the critical point. */
    @ParameterizedTest
    @CsvSource({
        "R134a, 300, 10, 1400, 14.0531, 33852.8",
        "R32, 400, 25, 3500, 9.65232, 108692",
        "R410A, 1000, 5, 3800, 37.0945, 37588",
        "R290, 200, 0.5, 2000, 4.54579, 109295",
        "R600a, 60, 2, 800, 1.72023, 97248.2",
        "R744, 3500, 10, 9500, 87.8839, 44475",
        "R717, 250, 5, 1300, 2.02651, 246404",
        "R1234yf, 350, 30, 2500, 16.9049, 40286.5"
    })
    void suctionGasIsCoolProps(
            String name, double suction, double superheat, double discharge, double density, double work) {
        Fluid fluid = new Fluids().get(name);
        assertThat(fluid.suctionDensity(superheat, 1e3 * suction).value()).isCloseTo(density, withinPercentage(0.1));
        assertThat(fluid.isentropicWork(superheat, 1e3 * suction, 1e3 * discharge)
                        .value())
                .isCloseTo(work, withinPercentage(0.1));
    }

    @Test
    void suctionGasNeedsNoLibrary() {
        String size =
                "size R410A --set T_cond=45C --set subcooling=5K --set T_evap=5C --set superheat=10K --set D=1.5mm --set duty=3kW --json";
        ProcessBuilder without = Command.jvm("-Xmx256m", Main.class, size);
        without.environment().put("PIFIT_COOLPROP", folder.resolve("none").toString());
        Fixtures.requireCoolProp();
        assertThat(Command.spawn(without).ok().out())
                .containsPattern("\"L\" ?: ?"
                        + Pattern.quote(Command.json(size.replace(" --json", ""))
                                .get("L")
                                .asText()
                                .substring(0, 4)));
    }

    /** The expected temperatures are CoolProp's. */
    @Test
    void aCompressorCondensesAtTheDewPointAndATubeAtTheBubblePoint() {
        TestMatrix state = Fixtures.tests(Fixtures.state("fluid=R407C", "p_discharge=2200kPa"));
        assertThat(state.conditions(false).value("T_cond") - 273.15).isCloseTo(54.2, within(0.1));
        assertThat(state.conditions(true).value("T_cond") - 273.15).isCloseTo(49.7, within(0.1));
    }

    @Test
    void theCoefficientsGiveTheSameFlowInBothSystems() {
        JsonNode map = Command.json("compressor " + TESTS).at("/maps/flow");
        ToDoubleBiFunction<String, double[]> cubic = (system, t) -> {
            double[] terms = {
                1,
                t[0],
                t[1],
                t[0] * t[0],
                t[0] * t[1],
                t[1] * t[1],
                Math.pow(t[0], 3),
                t[0] * t[0] * t[1],
                t[0] * t[1] * t[1],
                Math.pow(t[1], 3)
            };
            return IntStream.range(0, 10)
                    .mapToDouble(j -> terms[j] * map.get(system).get(j).asDouble())
                    .sum();
        };
        double si = cubic.applyAsDouble("si", new double[] {5, 50});
        assertThat(cubic.applyAsDouble("inch_pound", new double[] {41, 122}) * 0.45359237 / 3600)
                .isCloseTo(si, withinPercentage(1e-7));
        assertThat(si)
                .isCloseTo(
                        Fixtures.predict(
                                        "compressor-flow",
                                        Fixtures.state("fluid=R410A", "superheat=11K", "T_evap=5C", "T_cond=50C"))
                                .predicted()[0],
                        withinPercentage(1.5));
    }

    /** The simulated truth is the physical form itself, so both ways must find it again for R32. */
    @Test
    void testsAndAMakersCoefficientsLeadToTheSameNewMap() {
        JsonNode tested = Command.json("compressor " + TESTS + " --to-fluid R32");
        Path maker = Fixtures.write(
                folder,
                "maker.csv",
                "map,C1,C2,C3,C4,C5,C6,C7,C8,C9,C10"
                        + Stream.of("flow", "power")
                                .map(kind -> "\n" + kind + ","
                                        + tested.at("/maps/" + kind + "/inch_pound")
                                                .toString()
                                                .replaceAll("[\\[\\]]", ""))
                                .collect(Collectors.joining()));
        JsonNode published = Command.json("compressor {} --set fluid=R410A --set superheat=11K --to-fluid R32", maker);
        double truth = Fixtures.predict(
                        "compressor-flow", Fixtures.state("fluid=R32", "superheat=11K", "T_evap=0C", "T_cond=42.5C"))
                .predicted()[0];
        Command.json("compressor " + TESTS + " --to-fluid R32 --only model.toml --out {}", folder);
        JsonNode saved = Command.json(
                "compressor --model {} --model {} --set superheat=11K --to-fluid R32",
                folder.resolve("power/model.toml"),
                folder.resolve("flow/model.toml"));
        for (JsonNode found : List.of(tested, published, saved)) {
            assertThat(found.at("/after/m_dot/value/12").asDouble()).isCloseTo(truth, withinPercentage(1));
            assertThat(found.at("/after/cop/value/12").asDouble())
                    .isCloseTo(
                            found.at("/after/capacity/value/12").asDouble()
                                    / found.at("/after/power/value/12").asDouble(),
                            withinPercentage(1e-9));
            assertThat(found.get("new_maps").size()).isEqualTo(3);
        }
        Command.run("compressor {} --to-fluid R32 --set fluid=R410A --json", maker)
                .refused("superheat");
    }

    @Test
    void aMapSaysWhereItIsWrongAndHasNoPublishedError() {
        assertThat(Command.run(
                                "fit " + TESTS + " --model ahri-540-flow --validate 5 --only model.toml --out {}",
                                folder)
                        .ok()
                        .out())
                .contains("flow map")
                .doesNotContain("before", "original", "prior");
        String predict = "predict " + TESTS + " --model {} ";
        Path map = folder.resolve("model.toml");
        assertThat(Command.run(predict, map).ok().err()).doesNotContain("compressor-flow");
        Stream.of("fluid=R32", "superheat=25K", "speed=1800rpm")
                .forEach(other -> assertThat(Command.run(predict + "--set " + other, map)
                                .ok()
                                .err())
                        .contains("wrong", "compressor-flow"));
        Command.run("fit " + TESTS + " --model ahri-540-flow --where 'line < 8' --json")
                .refused("ten terms", "compressor-flow");
        Command.run(predict + "--set speed=1800rpm", saved("fit " + TESTS + " --model compressor-flow"))
                .refused("did not give speed");
    }

    @Test
    void aValveAndAnOrificeAreSizedAndPlanned() {
        String inlet = " --set T_cond=45C --set subcooling=5K --set T_evap=5C";
        String size = "size R410A --model {}" + inlet;
        Path valve = saved("fit datasets/simulated/valve-r410a.csv --model valve");
        double flow = Fixtures.predict(
                        "valve",
                        Fixtures.state("fluid=R410A", "T_cond=45C", "subcooling=5K", "T_evap=5C", "opening=0.5"))
                .predicted()[0];
        JsonNode sized = Command.json(size + " --set m_dot=" + flow + "kg/s", valve);
        assertThat(sized.get("opening").asDouble())
                .isCloseTo(0.5, within(0.01))
                .isBetween(
                        sized.at("/interval/0").asDouble(),
                        sized.at("/interval/1").asDouble());
        JsonNode changed = Command.json(size + " --set opening=50% --to-fluid R32", valve);
        assertThat(changed.get("duty").asDouble())
                .isCloseTo(changed.at("/present/duty").asDouble(), withinPercentage(1e-6));
        assertThat(changed.get("opening").asDouble()).isLessThan(0.5);
        Command.run(size + " --set m_dot=9kg/s", valve).refused("full stroke");
        Command.run(size + " --set m_dot=60kg/h", "valve").refused("only a form");
        assertThat(Command.run(size + " --set D=1.5mm --set L=12.7mm --to-fluid R454B", "payne-oneal")
                        .ok()
                        .out())
                .contains("An orifice of", "same L")
                .doesNotContain("same D");
        assertThat(Command.json("plan --model valve --runs 6 --set fluid=R32 --vary opening=0.2:0.9" + inlet)
                        .get("runs")
                        .findValues("opening"))
                .extracting(JsonNode::asDouble)
                .contains(0.2, 0.9);
    }

    @ParameterizedTest
    @CsvSource({"flow, 5, 1.5, 3.5", "power, 3.5, 2, 3"})
    void measuredCompressorsOnOtherFluids(String kind, double alone, double withThree, double leftOut) {
        Dataset old =
                DataFiles.read(Fixtures.measured("ornl-r410a-compressor.csv")).set("T_suction=65degF");
        Dataset fresh = DataFiles.read(Fixtures.measured("ornl-r32-compressor.csv"));
        DescriptiveStatistics covered = new DescriptiveStatistics();
        ToDoubleFunction<Dataset> error = tests -> {
            Prediction unseen = Fixtures.tests(fresh)
                    .bind(Refitter.refit(
                                    Fixtures.tests(tests),
                                    Model.of("compressor-" + kind),
                                    RefitOptions.DEFAULT,
                                    Progress.SILENT)
                            .after()
                            .model())
                    .predict();
            PredictionIntervals ends = unseen.intervals().orElseThrow();
            Arrays.stream(unseen.pairedRows())
                    .forEach(row -> covered.addValue(
                            ends.supported().get(row)
                                            && ends.low()[row] <= unseen.measured()[row]
                                            && unseen.measured()[row] <= ends.high()[row]
                                    ? 100
                                    : 0));
            return unseen.statistics().mae();
        };
        double first = error.applyAsDouble(old);
        Random random = new Random(1);
        DescriptiveStatistics three = new DescriptiveStatistics();
        IntStream.range(0, 20)
                .forEach(any -> three.addValue(error.applyAsDouble(new Dataset(List.of(
                        old.sheets().get(0),
                        fresh.select(random.ints(0, fresh.size())
                                        .distinct()
                                        .limit(3)
                                        .sorted()
                                        .toArray())
                                .sheets()
                                .get(0))))));
        double nist = Command.json("fit {} --model compressor-" + kind, Fixtures.measured("nist-tn2233-compressor.csv"))
                .at("/validation/mae")
                .asDouble();
        System.out.printf(
                "%s: R32 %.1f, with three %.1f (worst %.1f), covered %.0f, NIST %.1f%n",
                kind, first, three.getPercentile(50), three.getMax(), covered.getMean(), nist);
        assertThat(first).isLessThan(alone);
        assertThat(three.getPercentile(50)).isLessThan(withThree);
        assertThat(covered.getMean()).isGreaterThan(90);
        assertThat(nist).isLessThan(leftOut);
    }
}
