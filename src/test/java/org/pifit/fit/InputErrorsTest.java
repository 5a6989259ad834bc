package org.pifit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pifit.Fixtures;
import org.pifit.base.Progress;
import org.pifit.cli.Command;
import org.pifit.correlation.Residual;
import org.pifit.data.Dataset;
import org.pifit.stats.Cause;
import org.pifit.stats.Effects;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;

/** Expected values are ODRPACK's, from src/test/python/odr_reference.py. */
class InputErrorsTest {
    private static JsonNode problem(int place) throws IOException {
        return new ObjectMapper()
                .readTree(Path.of("src/test/resources/org/pifit/odr-reference.json")
                        .toFile())
                .get(place);
    }

    private static double[] column(JsonNode problem, String name) {
        return problem.get(name).valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    private static String modelOf(JsonNode problem) {
        double[] start = column(problem, "start");
        return "predicts = 'v'\n[quantities]\nu = '-'\nv = '-'\n[equations]\nv = " + problem.get("formula")
                + "\n[coefficients]\n"
                + IntStream.range(0, start.length)
                        .mapToObj(j -> "b" + j + " = " + start[j])
                        .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void itMeetsOdrpack(int place) throws IOException {
        JsonNode problem = problem(place);
        Dataset data = Dataset.blank("test", problem.get("x").size())
                .with(Quantity.declared("u", Unit.ONE), column(problem, "x"))
                .with(Quantity.declared("v", Unit.ONE), column(problem, "y"))
                .withEffects("u", Effects.of(Cause.instrument("u"), column(problem, "u_x")))
                .withEffects("v", Effects.of(Cause.instrument("v"), column(problem, "u_y")));
        Refit refit = Refitter.refit(
                Fixtures.tests(data),
                Fixtures.model(modelOf(problem)),
                new RefitOptions(
                        List.of(),
                        false,
                        Optional.of(Residual.ABSOLUTE),
                        Optional.empty(),
                        Loss.SQUARED,
                        1,
                        Optional.empty(),
                        0,
                        Optional.empty(),
                        1,
                        List.of(),
                        List.of(),
                        Optional.empty(),
                        true,
                        Optional.empty()),
                Progress.SILENT);
        for (int j = 0; j < refit.coefficients().size(); j++) {
            assertThat(refit.coefficients().get(j).value())
                    .isCloseTo(column(problem, "value")[j], withinPercentage(0.001));
            assertThat(refit.coefficients().get(j).stderr())
                    .isCloseTo(column(problem, "stderr")[j], withinPercentage(0.1));
        }
    }

    @Test
    void theCommandWarnsOfABiasedExponentAndMendsIt(@TempDir Path folder) throws IOException {
        JsonNode problem = problem(2);
        Path data = Fixtures.write(
                folder,
                "simulated.csv",
                "u [-],v [-]"
                        + IntStream.range(0, 60)
                                .mapToObj(i -> "\n" + problem.get("x").get(i) + ","
                                        + problem.get("y").get(i))
                                .collect(Collectors.joining()));
        Path model = Fixtures.write(folder, "law.toml", modelOf(problem));
        String fit = "fit {} --model {} --accuracy v=2% ";
        JsonNode plain = Command.json(fit + "--accuracy u=12%", data, model);
        assertThat(plain.at("/coefficients/b1/value").asDouble()).isLessThan(0.7);
        assertThat(plain.get("notes").toString()).contains("bias the exponent b1", "--input-errors");
        assertThat(Command.json(fit + "--accuracy u=0.5%", data, model)
                        .get("notes")
                        .toString())
                .doesNotContain("bias");
        assertThat(Command.json(fit + "--accuracy u=12% --input-errors --validate 5", data, model)
                        .at("/coefficients/b1/value")
                        .asDouble())
                .isCloseTo(column(problem, "value")[1], withinPercentage(0.001));
        assertThat(Command.json("fit {} --model {} --accuracy u=12% --input-errors --safe", data, model)
                        .at("/coefficients/b1/value")
                        .asDouble())
                .isCloseTo(0.8, within(0.1));
        Command.run(fit + "--input-errors --json", data, model).refused("needs the accuracy of an input");
    }
}
