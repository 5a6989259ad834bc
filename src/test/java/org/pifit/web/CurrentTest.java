package org.pifit.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pifit.Fixtures;
import org.pifit.base.Numbers;
import org.pifit.cli.Command;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Vocabulary;

/** What the page shows belongs to the settings that it shows, and equals the command line's result. */
class CurrentTest {
    private static final Path TUBES = Path.of("datasets/simulated/capillary-r454b.csv");
    private static final Path GRADIENTS = Path.of("datasets/simulated/two-phase-gradient.csv");

    @TempDir
    Path folder;

    private final StringWriter log = new StringWriter();
    private Server server;
    private HttpResponse<String> page;

    @BeforeEach
    void start() {
        server = new Server(folder.resolve("work"), 0, new PrintWriter(log));
    }

    @AfterEach
    void stop() {
        server.close();
        assertThat(log.toString()).isEmpty();
    }

    private void open(Path file) {
        page = Visitor.get(URI.create(server.open(file)));
    }

    private String go(String step) {
        page = Visitor.get(page.uri().resolve(step));
        return page.body();
    }

    private String send(String step, String... fields) {
        page = Visitor.post(page.uri().resolve(step), fields);
        return page.body();
    }

    private static String finding(String body) {
        return Pattern.compile("<p class=\"finding\">(.*?)</p>")
                .matcher(body)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("");
    }

    private String size(String model) {
        return finding(send(
                "use?tool=size",
                "extra.model",
                model,
                "value.fluid",
                "R454B",
                "value.T_cond",
                "45",
                "value.subcooling",
                "5",
                "value.D",
                "1.2",
                "value.m_dot",
                "30"));
    }

    private static String length(String model) {
        return Numbers.significant(
                        Command.json(
                                        "size R454B --model {} --set T_cond=45C --set subcooling=5K --set D=1.2mm --set m_dot=30kg/h",
                                        model)
                                .get("L")
                                .asDouble(),
                        5)
                + " m";
    }

    @Test
    void aTubeIsSizedByTheRefitUntilAnotherModelIsTaken() {
        open(TUBES);
        assertThat(size("melo-1999")).contains(length("melo-1999"));
        send("refit", "refit", "choi-2003", "method", "plain", "coefficient", "C");
        send("refit", "follow", "refit", "next", "use");
        Command.run("fit {} --model choi-2003 --free C --only model.toml --out {}", TUBES, folder)
                .ok();
        assertThat(finding(go("use?tool=size")))
                .contains(length(folder.resolve("model.toml").toString()));
        assertThat(finding(send("refit", "shown", "wolf-1995"))).isEmpty();
        assertThat(finding(go("use?tool=size"))).contains(length("wolf-1995"));
    }

    @Test
    @Tag("long")
    void aTubeIsSizedByTheConsensus() {
        open(TUBES);
        size("choi-2003");
        send("refit", "refit", "*");
        Command.run("fit {} --only model.toml --out {}", TUBES, folder).ok();
        assertThat(finding(go("use?tool=size")))
                .contains(length(folder.resolve("model.toml").toString()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
SIZE | duty | 9,000 Btu/h | 9,000 Btu/h
SIZE | D | 1,2 | 1.2 mm
PLAN | L | 40:80 in | 40 in:80 in
PLAN | T_cond | 35,45 | 35 C;45 C
PLAN | D | 0,8:1,6 | 0.8 mm:1.6 mm
""")
    void keepsWhatATypedValueMeans(Tool tool, String name, String typed, String kept) {
        assertThat(Typed.kept(Vocabulary.find(name), typed, DisplayUnits.METRIC, tool == Tool.PLAN))
                .isEqualTo(kept);
    }

    @Test
    void echoesAValueAsItWasRead() {
        open(TUBES);
        assertThat(send("use?tool=plan", "value.L", "40:80 in")).contains("Read as 1.016 m to 2.032 m");
    }

    @Test
    void asksWhatACommaBeforeThreeDigitsMeans() {
        open(TUBES);
        String body = send(
                "use?tool=size",
                "value.fluid",
                "R454B",
                "value.T_cond",
                "45",
                "value.subcooling",
                "5",
                "value.D",
                "1.2",
                "value.T_evap",
                "5",
                "value.duty",
                "9,000 Btu/h");
        assertThat(finding(body)).isEmpty();
        assertThat(body).contains("could make it 9 or 9000");
    }

    @Test
    void spellsOutTheFilterOnEveryStep() {
        open(GRADIENTS);
        send("rank", "where", "X < 0.8");
        int rows = Command.json("predict {} --model friedel --where 'X < 0.8'", GRADIENTS)
                .get("rows")
                .size();
        assertThat(List.of(go("rank"), go("refit"), go("download")))
                .allSatisfy(body -> assertThat(body).contains(rows + " of 108. Here X is sqrt("));
    }

    @Test
    @Tag("long")
    void checksAPastedTableAndOffersItsMemo() throws IOException {
        Path table = Path.of("datasets/examples/simulated-table.txt");
        open(GRADIENTS);
        assertThat(finding(send("use?tool=printed", "extra.printed", Files.readString(table))))
                .isEqualTo(Command.run(
                                "reproduce --data {} --printed {} --only paper.toml --out {}", GRADIENTS, table, folder)
                        .ok()
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow());
        assertThat(go("file?job=printed&name=memo.pdf")).startsWith("%PDF");
        assertThat(send("use?tool=printed", "extra.printed", "Model,MAE,bias\nFriedel,1O.5,2.0"))
                .contains("is no number", "Friedel,1O.5");
    }

    @Test
    void aMappingOutlivesAWrongSeparatorAndAColumnReplacesAConstant() {
        open(Fixtures.write(folder, "simulated.csv", "first,f\n100,0.64\n200,0.32\n400,0.16\n"));
        send("table", "set.Re", "500", "unitOf.Re", "-");
        send("table", "quantity.1", "Re");
        send("table", "delimiter", "tab");
        send("table", "delimiter", "");
        assertThat(finding(go("rank"))).contains("0.0 % on 3 rows");
        assertThat(send("table", "set.roughness", "1x", "unitOf.roughness", "um"))
                .contains("class=\"fault\" role=\"alert\">", "id=\"next\"");
    }

    /** The friction factors are those of the library fluids. */
    @Test
    void predictsWithAnOptionalInput() {
        open(TUBES);
        send("use", "extra.model", "colebrook");
        assertThat(finding(send("use", "value.Re", "100000"))).contains("0.01799");
        assertThat(finding(send("use", "value.relative_roughness", "0.001"))).contains("0.02217");
    }

    @Test
    void takesALongPaste() {
        assertThat(Visitor.post(
                                URI.create(server.address() + "open"),
                                "cells",
                                "Re\tf\n" + "100\t0.64\n".repeat(40_000))
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void aChangeThatCannotBeSavedIsSaidSoAndLeavesNoState() throws IOException {
        open(GRADIENTS);
        Path states;
        try (Stream<Path> files = Files.walk(folder)) {
            states = files.filter(path -> path.endsWith("states")).findFirst().orElseThrow();
        }
        Works works = new Works(folder.resolve("work"));
        Work blocked = new Work(Files.createFile(folder.resolve("no folder")), 1, Map.of());
        assertThatThrownBy(() -> works.save(blocked)).hasMessageContaining("was not saved");
        assertThat(states.toFile().list()).containsExactly("1.toml");
    }
}
