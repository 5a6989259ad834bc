package org.pifit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pifit.Fixtures;
import org.pifit.cli.Command;
import org.pifit.cli.Main;

/** A result depends neither on the way to it, nor on the cores, nor on rounding. */
class RepeatabilityTest {
    private static final Path GRADIENTS = Path.of("datasets/simulated/two-phase-gradient.csv");

    @TempDir
    Path folder;

    /** The folds are a column's, since random ones are dealt by the conditions that the models read. */
    @Test
    @Tag("long")
    void aModelValidatesInAConsensusAsItDoesAlone() {
        Path tubes = Path.of("datasets/simulated/capillary-r454b.csv");
        assertThat(Command.json("fit {} --residual relative --validate subcooling", tubes)
                        .get("models"))
                .hasSize(6)
                .allSatisfy(model -> {
                    JsonNode alone = Command.json(
                                    "fit {} --model {} --safe --residual relative --validate subcooling",
                                    tubes,
                                    model.get("id").asText())
                            .get("validation");
                    assertThat(model.at("/validation/mae").asDouble())
                            .isCloseTo(
                                    alone.get("mae").asDouble(),
                                    within(0.1 * alone.get("standard").asDouble() / Math.sqrt(24)));
                });
    }

    @Test
    @Tag("long")
    void theNumberOfCoresChangesNothing() {
        assertThat(Stream.of(1, 3)
                        .map(cores -> Command.spawn(Command.jvm(
                                        "-XX:ActiveProcessorCount=" + cores, Main.class, "fit {} --json", GRADIENTS))
                                .ok()
                                .out())
                        .distinct())
                .hasSize(1);
    }

    /** With one diameter, its exponent's column is rounding error beside the constant's. Another order of the rows gives other errors. */
    @Test
    void roundingErrorDoesNotTuneThePrior() throws IOException {
        List<String> lines = Files.readAllLines(GRADIENTS);
        double[] constants = IntStream.range(0, 4)
                .mapToDouble(seed -> {
                    Collections.shuffle(lines.subList(1, lines.size()), new Random(seed));
                    return Command.json(
                                    "fit {} --model lombardi-pedrocchi --safe",
                                    Fixtures.write(folder, "simulated.csv", String.join("\n", lines) + "\n"))
                            .at("/coefficients/a/value")
                            .asDouble();
                })
                .toArray();
        assertThat(Arrays.stream(constants).boxed())
                .allSatisfy(constant -> assertThat(constant).isCloseTo(constants[0], within(1e-6 * constants[0])));
    }

    @Test
    void tooManyGroupsAreRefusedBeforeTheRanking() {
        Path many = Fixtures.write(
                folder,
                "simulated.csv",
                IntStream.range(0, 5000)
                        .mapToObj(i -> "R134a,1.5,40," + (200 + i / 10.0) + ",0.5,20\n")
                        .collect(Collectors.joining("", "fluid,D [mm],T_sat [C],G [kg/m2s],x,dpdz [kPa/m]\n", "")));
        Command.run("compare {} --by G", many).refused("makes 5000 groups", "--by D=1mm,3mm");
    }
}
