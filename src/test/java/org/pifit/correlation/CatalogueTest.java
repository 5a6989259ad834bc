package org.pifit.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pifit.Fixtures;
import org.pifit.base.Progress;
import org.pifit.cli.Command;
import org.pifit.data.Dataset;
import org.pifit.fit.RefitOptions;
import org.pifit.fit.Refitter;
import org.pifit.prediction.Prediction;
import org.pifit.read.DataFiles;

class CatalogueTest {
    private static final Path REFERENCES = Path.of("src/test/resources/org/pifit/catalogue");

    static List<String> ids() {
        return Catalogue.ids();
    }

    static Stream<String> referenced() {
        return Stream.of(REFERENCES.toFile().list()).sorted();
    }

    @Test
    void theIndexListsEveryFileAndEachFamilyIsWide() {
        assertThat(Path.of("src/main/resources/org/pifit/correlations")
                        .toFile()
                        .list((in, name) -> name.endsWith(".toml")))
                .containsExactlyInAnyOrderElementsOf(
                        ids().stream().map(id -> id + ".toml").toList());
        Map<String, Long> sizes = ids().stream()
                .collect(Collectors.groupingBy(id -> Catalogue.find(id).family(), Collectors.counting()));
        Map.of(
                        "two-phase friction",
                        28,
                        "void fraction",
                        12,
                        "friction",
                        8,
                        "condensation",
                        6,
                        "flow boiling",
                        8,
                        "short-tube orifice",
                        1)
                .forEach((family, least) ->
                        assertThat(sizes.get(family)).as(family).isGreaterThanOrEqualTo(least));
    }

    /** Each file says where its expected value comes from. */
    @ParameterizedTest
    @MethodSource("ids")
    void givesItsWorkedExample(String id) {
        Correlation entry = Catalogue.find(id);
        Example example = entry.example().orElseThrow();
        Prediction prediction = Fixtures.predict(id, example.data());
        assertThat(prediction.predicted()[0])
                .isCloseTo(
                        prediction.target().parse(example.expected()),
                        withinPercentage(id.endsWith("friedel") ? 0.5 : 0.1));
        assertThat(List.of(example.origin(), entry.checked(), String.join("", entry.sources())))
                .noneMatch(String::isEmpty);
        assertThat(entry.coefficients()).isNotEmpty();
    }

    /** The files are written by src/test/python/catalogue_reference.py, from the libraries fluids and ht. */
    @ParameterizedTest
    @MethodSource("referenced")
    void agreesWithAnIndependentImplementation(String name) throws IOException {
        Path file = REFERENCES.resolve(name);
        String uses = Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("# use "))
                .flatMap(line -> Stream.of(line.substring(6).split("[ ,]+")))
                .map(use -> " --use " + use)
                .collect(Collectors.joining());
        JsonNode statistics = Command.json("compare {} --model {}" + uses, file, name.replace(".csv", ""))
                .at("/models/0/statistics");
        assertThat(statistics.get("n").asInt())
                .isEqualTo(DataFiles.read(file).size())
                .isGreaterThan(15);
        assertThat(List.of(
                        statistics.get("min").asDouble(), statistics.get("max").asDouble()))
                .allMatch(deviation -> Math.abs(deviation) < 0.5);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void atTheEndsOfTheQualityGivesTheLimitOrARefusal(String id) {
        Dataset example = Catalogue.find(id).example().orElseThrow().data();
        Prediction ends = Fixtures.predict(
                id, example.without("x"::equals).cross("x", 0, 1e-200, 1e-12, 1 - 1e-12, 1 - 1e-16, 1));
        double[] value = ends.predicted();
        for (int row = 0; row < value.length; row++) {
            assertThat(Double.isFinite(value[row]) || !ends.whyNot(row).isEmpty())
                    .isTrue();
        }
        // A value at an end must be what its neighbours tend to. A small power of 1 - x gets there slowly.
        double size = Math.abs(Fixtures.predict(id, example).predicted()[0]);
        for (int[] rows : new int[][] {{0, 1, 2}, {5, 4, 3}}) {
            if (Double.isFinite(value[rows[0]] + value[rows[1]] + value[rows[2]])) {
                assertThat(Math.abs(value[rows[0]] - value[rows[1]]))
                        .as(id + " " + Arrays.toString(value))
                        .isLessThanOrEqualTo(1e-6 * size + 0.9 * Math.abs(value[rows[0]] - value[rows[2]]));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void canBeRefitted(String id) {
        Model model = Model.of(id);
        Dataset twice = model.correlation()
                .example()
                .orElseThrow()
                .data()
                .cross("duty", IntStream.rangeClosed(1, 20).asDoubleStream().toArray());
        Prediction published = Fixtures.predict(id, twice);
        Dataset data = twice.with(
                published.target(),
                Arrays.stream(published.predicted()).map(value -> 0.995 * value).toArray());
        assertThat(Refitter.refit(Fixtures.tests(data), model, RefitOptions.DEFAULT, Progress.SILENT)
                        .statisticsAfter()
                        .mae())
                .isLessThan(0.05);
    }

    @Test
    void everySubModelFitsItsSlot() {
        Dataset state = Fixtures.state(
                "fluid=R134a", "T_sat=40C", "D=1.5mm", "aspect=1", "G=400kg/m2s", "x_in=0.9", "x_out=0.1", "L=1m");
        Map<String, String> slots = Map.of("f", "friction", "void", "void", "mu_tp", "viscosity");
        assertThat(ids().stream()
                        .filter(id -> slots.containsKey(Catalogue.find(id).predicts())))
                .isNotEmpty()
                .allSatisfy(id -> {
                    Model model = new Model(
                            Catalogue.find("homogeneous"),
                            Map.of(slots.get(Catalogue.find(id).predicts()), id));
                    assertThat(Fixtures.tests(state).bind(model).predict().predicted()[0])
                            .as(id)
                            .isBetween(5e3, 40e3);
                });
    }

    @Test
    void heatTransferIsWellCovered() {
        assertThat(ids())
                .filteredOn(id -> Set.of("h", "Nu").contains(Catalogue.find(id).predicts())
                        && Family.of(Catalogue.find(id)).ranked())
                .hasSizeGreaterThanOrEqualTo(40);
    }
}
