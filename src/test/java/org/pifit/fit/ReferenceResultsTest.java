package org.pifit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pifit.Fixtures;
import org.pifit.cli.Command;

/** Results on other people's measurements, against SciPy's and the authors' own. */
class ReferenceResultsTest {
    @TempDir
    Path folder;

    private static void expect(JsonNode json, String pointer, String printed) {
        BigDecimal expected = new BigDecimal(printed);
        assertThat(json.at(pointer).asDouble())
                .as(pointer)
                .isCloseTo(expected.doubleValue(), within(expected.ulp().doubleValue() / 2));
    }

    /** From SciPy's Levenberg-Marquardt on CoolProp 8.0.0. */
    @Test
    void travissOnKeniarAndGarimella() {
        Path data = Fixtures.measured("keniar-2021-condensation.csv");
        JsonNode fit =
                Command.json("fit {} --model traviss --free all --validate fluid --properties uncorrected", data);
        Map.of("/C/value", "2.28354", "/C/stderr", "0.03818", "/n/value", "0.573460", "/n/stderr", "0.01292")
                .forEach((key, printed) -> expect(fit, "/coefficients" + key, printed));
        Map.of(
                        "/before/average",
                        "32.279",
                        "/before/standard",
                        "19.562",
                        "/before/mae",
                        "32.486",
                        "/after/average",
                        "-2.249",
                        "/after/standard",
                        "13.560",
                        "/after/mae",
                        "10.518",
                        "/validation/mae",
                        "15.79")
                .forEach((key, printed) -> expect(fit, key, printed));

        expect(
                Command.json(
                        "fit {} --model traviss --free all --properties uncorrected --only model.toml --out {}",
                        data,
                        folder),
                "/coefficients/C/value",
                "2.28354");
        expect(
                Command.json("compare {} --model {} --properties uncorrected", data, folder.resolve("model.toml")),
                "/models/0/statistics/mae",
                "10.518");
    }

    /** From the per-point errors of Bolourchifard et al.; theirs is 28.38 for Beattie and Whalley, a Python script's 28.40. */
    @ParameterizedTest
    @CsvSource({
        "muller-steinhagen-heck, 15.79, 0.005",
        "friedel, 36.04, 0.15",
        "homogeneous, 18.56, 0.005",
        "homogeneous --use viscosity=beattie-whalley, 28.40, 0.005"
    })
    void airAndWaterAtPolimi(String model, double mae, double tolerance) {
        JsonNode ranked = Command.json(
                "compare {} --use friction=colebrook --model " + model, Fixtures.measured("polimi-2024-air-water.csv"));
        assertThat(ranked.at("/models/0/statistics/n").asInt()).isEqualTo(119);
        assertThat(ranked.at("/models/0/statistics/mae").asDouble()).isCloseTo(mae, within(tolerance));
    }

    @Test
    void aDiscoveredLawBeatsTheRefittedTravissOnUnseenFluids() {
        JsonNode found = Command.json("discover {} --target dpdz", Fixtures.measured("keniar-2021-condensation.csv"));
        assertThat(found.get("validation_method").asText()).isEqualTo("leave-one-fluid-out");
        assertThat(found.at("/validation/n").asInt()).isEqualTo(145);
        assertThat(found.at("/validation/mae").asDouble()).isLessThan(15.79);
    }
}
