package org.pifit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifit.Fixtures;
import org.pifit.cli.Command;

/** The safe refit's words and defaults. */
class SafeRefitTest {
    private static final String CAPILLARY = "datasets/simulated/capillary-r454b.csv";
    private static final String GRADIENTS = "datasets/simulated/two-phase-gradient.csv";

    @Test
    void onOneDiameterNoEffectOfTheDiameterIsClaimed() {
        Path keniar = Fixtures.measured("keniar-2021-condensation.csv");
        assertThat(Command.json("fit {} --model friedel", keniar)
                        .at("/coefficients/n_We/status")
                        .asText())
                .isEqualTo("not determined");
        JsonNode held = Command.json("fit {} --model hwang-kim", keniar).at("/coefficients/n_conf");
        assertThat(held.get("value").asDouble()).isCloseTo(-0.82, within(1e-6));
        assertThat(held.get("status").asText()).isEqualTo("held");
        JsonNode power = Command.json("fit {} --model lombardi-pedrocchi", keniar);
        assertThat(power.at("/coefficients/a/status").asText()).isEqualTo("sets the level");
        assertThat(power.get("notes").toString())
                .contains("n_D sets the effect of D")
                .doesNotContain("near");
    }

    @Test
    void residualsAreLogarithmicUnlessChosenOrPlain(@TempDir Path folder) throws IOException {
        JsonNode fit = Command.json("fit {} --model traviss --only study.toml --out {}", GRADIENTS, folder);
        assertThat(fit.get("residual").asText()).isEqualTo("log");
        assertThat(fit.get("validation_method").asText()).isEqualTo("leave-one-fluid-out");
        assertThat(Files.readString(folder.resolve("study.toml"))).contains("residual = \"log\"");
        assertThat(Command.json("fit {} --model traviss --free all", GRADIENTS)
                        .get("residual")
                        .asText())
                .isEqualTo("relative");
        assertThat(Command.json("fit {} --model traviss --residual relative", GRADIENTS)
                        .get("residual")
                        .asText())
                .isEqualTo("relative");
        assertThat(Command.json("fit datasets/papers/park-junction.csv --model tee-separated-junction-run")
                        .get("residual")
                        .asText())
                .isEqualTo("relative");
    }

    /** The fluids are the published form, but for offsets that no coefficient can carry from two of them to the third. */
    @Test
    void aRefitThatValidatesWorseSaysSo(@TempDir Path folder) {
        StringBuilder table = new StringBuilder("source,Re,f,simulated\n");
        double[] offsets = {0.9, 1.1, 0.9};
        for (int row = 0; row < 18; row++) {
            double reynolds = 1e4 * Math.pow(1.12, row);
            table.append("lab " + row / 6 + "," + reynolds + "," + offsets[row / 6] * 0.3164 / Math.pow(reynolds, 0.25)
                    + ",yes\n");
        }
        Command fit = Command.run(
                        "fit {} --model blasius --only model.toml --out {}",
                        Fixtures.write(folder, "labs.csv", table.toString()),
                        folder)
                .ok();
        assertThat(fit.out().lines().findFirst().orElseThrow())
                .contains("0.0 % on a new test", "against 10.4 % as published", "Keep the original for a new rig.");
    }

    @Test
    void threeRowsAreEnough() {
        JsonNode fit = Command.json("fit {} --model choi-2003 --where 'line = 2, 13, 24'", CAPILLARY);
        assertThat(fit.at("/after/mae").asDouble()).isLessThan(5);
        assertThat(fit.get("coefficients").findValuesAsText("status")).doesNotContain("determined");
        Command.run("fit {} --model choi-2003 --where 'line < 4' --json", CAPILLARY)
                .refused("needs 3 rows");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--free all", "--safe"})
    void anUnderstatedUncertaintyDoesNotShrinkASavedInterval(String method, @TempDir Path folder) {
        ToDoubleFunction<String> upper = options -> {
            Command.json(
                    "fit {} --model traviss --where 'fluid = R290' --only model.toml --out {} " + method + options,
                    GRADIENTS,
                    folder);
            return Command.json("predict {} --model {} --set x=0.98", GRADIENTS, folder.resolve("model.toml"))
                    .at("/rows/0/interval/1")
                    .asDouble();
        };
        // A power of two scales the weights without rounding.
        assertThat(upper.applyAsDouble(" --derive 'u = dpdz / 1024' --uncertainty u"))
                .isCloseTo(upper.applyAsDouble(""), withinPercentage(1e-3));
    }

    @Test
    void aFreeFitThatFailsByCollinearityNamesTheCoefficients(@TempDir Path folder) {
        Command fit = Command.run(
                "fit {} --model choi-2003 --free all --where 'line != 2 and line != 9 and line < 21' --json",
                CAPILLARY);
        assertThat(fit.code()).isEqualTo(3);
        assertThat(fit.err()).contains("n5", "n8", "collinear", "--safe").doesNotContain("n4, ");
    }

    @Test
    void withoutPeersOnlyTheDataSupportAnInterval(@TempDir Path folder) {
        Command.json(
                "fit {} --model traviss --free all --where 'G < 500' --only model.toml --out {}", GRADIENTS, folder);
        Path model = folder.resolve("model.toml");
        assertThat(Command.json("predict {} --model {}", GRADIENTS, model).get("rows"))
                .allSatisfy(row -> {
                    boolean inside = row.at("/values/G").asDouble(0) < 500
                            && !row.get("extrapolated").asBoolean();
                    assertThat(row.get("basis").asText()).isEqualTo(inside ? "within-data" : "extrapolated");
                    assertThat(row.get("confidence").isNull()).isEqualTo(!inside);
                });
        Command other = Command.run("predict {} --model {} --set fluid=R32", GRADIENTS, model)
                .ok();
        assertThat(other.out()).contains("new-fluid").doesNotContain("95 %");
        assertThat(other.err()).contains("no interval of 95 %");
    }
}
