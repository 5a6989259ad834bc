package org.pifit.discover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifit.Fixtures;
import org.pifit.cli.Command;
import org.pifit.data.Dataset;
import org.pifit.fit.Campaigns;
import org.pifit.fit.Validation;
import org.pifit.fit.ValidationScheme;
import org.pifit.read.DataFiles;
import org.pifit.units.Dimension;
import org.pifit.units.Vocabulary;

class DiscoveryTest {
    @TempDir
    Path folder;

    /** The textbook groups of a pipe: Reynolds's, and the gradient over its dynamic scale. */
    @Test
    void buckinghamsTheoremGivesTheGroupsOfAPipe() {
        Map<String, Dimension> variables = new LinkedHashMap<>();
        Stream.of("mu", "D", "rho", "G", "dpdz", "x")
                .forEach(name -> variables.put(name, Vocabulary.get(name).dimension()));
        assertThat(new Buckingham(variables, List.of("D", "rho", "G")).groups())
                .isEqualTo(Map.of("mu", "mu / (D * G)", "dpdz", "dpdz * D * rho / G^2", "x", "x"));
        assertThatThrownBy(() -> new Buckingham(variables, List.of("D", "G", "mu")))
                .hasMessageContaining("forms a group");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void recoversAPlantedLawFromNoisyData(long seed) {
        Random random = new Random(seed);
        StringBuilder table = new StringBuilder(
                "D [m],G [kg/m2s],x,rho_l [kg/m3],rho_g [kg/m3],mu_l [Pa s],sigma [N/m],dpdz [Pa/m]\n");
        for (int row = 0; row < 200; row++) {
            double[] v = DoubleStream.of(1e-3, 200, 0.2, 600, 15, 1e-4, 4e-3)
                    .map(least -> least * Math.pow(4, random.nextDouble()))
                    .toArray();
            double gradient = 0.4
                    * Math.pow(v[1] * v[0] / v[5], -0.25)
                    * Math.pow(v[2], 1.3)
                    * Math.pow(v[3] / v[4], 0.7)
                    * v[1]
                    * v[1]
                    / (v[3] * v[0]);
            Arrays.stream(v).forEach(value -> table.append(value).append(','));
            table.append(gradient * Math.exp(0.03 * random.nextGaussian())).append('\n');
        }
        Path data = Fixtures.write(folder, "simulated.csv", table.toString());
        JsonNode found = Command.json("discover {} --target dpdz --only model.toml --out {}", data, folder);
        assertThat(found.get("coefficients"))
                .as(found.get("laws").findValues("formula").toString())
                .hasSize(4);
        Map.of("n_Re_lo", -0.25, "n_x", 1.3, "n_rho_ratio", 0.7)
                .forEach((name, planted) -> assertThat(
                                found.at("/coefficients/" + name + "/value").asDouble())
                        .as(found.get("coefficients") + name)
                        .isCloseTo(planted, within(0.02)));
        assertThat(Command.json("compare {} --model {}", data, folder.resolve("model.toml"))
                        .at("/models/0/statistics/mae")
                        .asDouble())
                .isLessThan(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fluid", "source", "4"})
    void heldOutMeasurementsDoNotChangeTheirPredictions(String column) {
        Dataset data = DataFiles.read(Campaigns.FOUR_SOURCES);
        Discovery.Request request = new Discovery.Request(
                Optional.of("dpdz"),
                List.of(),
                List.of(),
                3,
                Optional.of(
                        column.equals("4") ? new ValidationScheme.KFold(4) : new ValidationScheme.LeaveOneOut(column)),
                1,
                List.of(),
                Optional.empty());
        Discovery honest = new Discovery(Fixtures.tests(data), request);
        int[] hidden = honest.folds().leftOut(1).rows();
        double[] spoiled = data.values(Vocabulary.get("dpdz")).clone();
        Arrays.stream(hidden).forEach(row -> spoiled[row] *= 2 + row % 3);
        Discovery changed = new Discovery(Fixtures.tests(data.with(Vocabulary.get("dpdz"), spoiled)), request);

        double[] before = Validation.crossValidate(honest.learner(OptionalInt.empty()), honest.folds())
                .orElseThrow()
                .unseen();
        double[] after = Validation.crossValidate(changed.learner(OptionalInt.empty()), changed.folds())
                .orElseThrow()
                .unseen();
        assertThat(Arrays.stream(hidden).mapToDouble(row -> Math.abs(after[row] / before[row] - 1)))
                .allMatch(change -> change < 1e-9);
        assertThat(Arrays.stream(honest.folds().leftOut(0).rows()))
                .anyMatch(row -> Math.abs(after[row] / before[row] - 1) > 0.01);
    }
}
