package org.pifit.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

/** Steps aside from the page's straight path. The friction factors are 64 / Re, which a laminar correlation meets exactly. */
class MendingTest {
    private static final String LAMINAR = "Re,f\n100,0.64\n200,0.32\n400,0.16\n";
    private static final Path SIMULATED = Path.of("datasets/simulated");

    @TempDir
    Path folder;

    private final StringWriter log = new StringWriter();
    private Server server;

    @BeforeEach
    void start() {
        server = new Server(folder.resolve("work"), 0, new PrintWriter(log));
    }

    @AfterEach
    void stop() {
        server.close();
        assertThat(log.toString()).isEmpty();
    }

    private Tab open(String text) {
        return new Tab(server.open(Fixtures.write(folder, "simulated.csv", text)));
    }

    private Tab example(String name) {
        return new Tab(server.open(SIMULATED.resolve(name)));
    }

    @Test
    void aCorrectedCellIsUsedAndReportedAndItsRowComesBack() {
        Tab tab = open(LAMINAR.replace("0.32", "O.32")).press("Leave out 1 row");
        assertThat(tab.fill("line.0", "30", "place.0", "2", "cell.0", "0.32").text("main .fault"))
                .contains("does not name one cell");
        assertThat(tab.value("cell.0")).isEqualTo("0.32");
        assertThat(tab.fill("line.0", "3").press("Rank").text(".finding")).contains("0.0 % on 3 rows");
        assertThat(tab.go("file?job=ranking&name=index.html").page.text())
                .contains("on line 3, \"f\" was corrected from \"O.32\" to \"0.32\"");
        assertThat(tab.go("table").press("Undo line 3").text("td.bad")).startsWith("O.32");
        assertThat(folder.resolve("simulated.csv")).content().contains("O.32");
    }

    @Test
    void theCommandLineCorrectsACellToo() {
        Path file = Fixtures.write(folder, "a.csv", "Re;f\n100;0,64\n1.000;0,5\n");
        assertThat(Command.json("compare {} --model churchill --correct 3:f=0.064", file)
                        .at("/models/0/statistics/mae")
                        .asDouble())
                .isLessThan(0.01);
        Command.run("inspect {} --correct 3:Re=1,000", file).refused("could mean 1 or 1000");
        Command.run("inspect {} --correct 3:g=1", file).refused("does not name one cell");
        Command.run("inspect {} {} --correct 3:f=1", file, Fixtures.write(folder, "b.csv", LAMINAR))
                .refused("such as a.csv:2");
        Command.run("inspect {} --correct f=1", file).refused("is no correction");
    }

    @Test
    void aSecondFileIsMappedAndAnEditWaitsForItsRow() {
        Tab tab =
                open(LAMINAR + "800,9\n").go("rank?row=5").press("Leave it out").go("table");
        assertThat(tab.upload("add", "b.csv", "Beiwert,Re\n0.128,500\n").text(".ask"))
                .contains("has no column for f");
        assertThat(tab.fill("quantity.1.1", "f").go("rank").text(".finding")).contains("0.0 % on 4 rows");
        assertThat(tab.go("table").upload("replace", "c.csv", LAMINAR).text(".ask"))
                .contains("Not in effect: 1 edit");
        assertThat(tab.upload("add", "d.csv", "Re,f\n800,9\n").go("rank").text(".finding"))
                .contains("0.0 % on 3 rows");
    }

    @Test
    void aChoiceWhoseUnitIsAGuessOutlivesAFurtherFile() {
        Tab tab =
                open("a,b,Re,f\n8,3,100,0.64\n").fill("quantity.2", "D").upload("add", "b.csv", "Re,b,f\n200,3,0.32\n");
        assertThat(tab.page.select("th.guessed [name^=quantity] [selected]").eachAttr("value"))
                .containsExactly("D", "D");
    }

    @Test
    void aToolWithAMistakeIsLeftOutOfTheStudy() throws IOException {
        Tab tab = open(LAMINAR)
                .go("use?tool=size")
                .fill("value.m_dot", "2O")
                .go("use")
                .fill("value.Re", "");
        assertThat(tab.study(folder.resolve("study")))
                .content()
                .contains("[[compare]]")
                .doesNotContain("size");
    }

    @Test
    @Tag("long")
    void predictingByAConsensusAsksForEachValueOnce() {
        assertThat(example("capillary-r454b.csv")
                        .go("refit")
                        .press("Refit all")
                        .go("use")
                        .page
                        .select("[name^=value.]")
                        .eachAttr("name"))
                .contains("value.subcooling")
                .doesNotHaveDuplicates();
    }

    @Test
    void everyExampleOpens() {
        for (Purpose purpose : Purpose.values()) {
            String start = server.address() + "?purpose=" + purpose.key();
            assertThat(new Tab(start).page.select("[name=example] b").eachText())
                    .isNotEmpty()
                    .allSatisfy(title -> assertThat(new Tab(start).press(title).text("main .fault"))
                            .isEmpty());
        }
    }

    @Test
    void everyRowCanBeSeen() {
        Tab tab = open("Re,f\n" + "100,0.64\n".repeat(249) + "777,0.1\n")
                .press("Later rows")
                .press("Later rows");
        assertThat(tab.text(".sheet tbody tr:last-child")).isEqualTo("251 777 0.1");
    }

    @Test
    void aBadSampleDoesNotStopALog() throws IOException {
        List<String> lines = Files.readAllLines(SIMULATED.resolve("heated-channel-simulated-log.csv"));
        lines.set(29, lines.get(29).replaceFirst(",[^,]*,", ",1O.2,"));
        Tab tab = open(String.join("\n", lines) + "\n").press("Leave out 1 row").fill("steady", "m_dot=1%");
        assertThat(tab.text("main .fault")).isEmpty();
        assertThat(tab.text("main")).contains("averaged to 3 rows", "the means are those of the other samples");
    }

    @Test
    void aReductionOfOnesOwnAsksForItsInputs() {
        Tab tab = open("Re,Kanal\n100,1.28\n200,0.64\n").upload("add", "rig.toml", """
                format = 1
                [inputs]
                reading = "the meter's"
                gain = "the meter's gain"
                [equations]
                f = "reading / gain"
                """);
        assertThat(tab.fill("quantity.2", "reading").page.select("[name^=set.]").eachAttr("name"))
                .containsExactly("set.gain");
        assertThat(tab.fill("set.gain", "2").press("Rank").text(".finding")).contains("0.0 % on 2 rows");
    }

    @Test
    void asksOnlyForWhatTheNearestKindNeeds() {
        Tab tab = open("fluid,T_sat [C],m_dot [kg/h],x,h [W/m2K]\nR134a,40,50,0.5,3000\n");
        assertThat(tab.page.select("[name^=set.]").eachAttr("name")).containsExactly("set.D");
        assertThat(tab.fill("set.D", "8").text("form.ask")).isEmpty();
        assertThat(tab.fill("set.D", "8x").value("set.D")).isEqualTo("8x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f = 64 / Re                 | nothing to fit
            C = 64;K = 2;f = C / Re     | uses K
            C = 64;Nu = C * Re          | no such measurement
            C = 64;f = C * x            | needs x
            C = -64;f = sqrt(C * Re)    | No other row
            """)
    void theBoxRefusesWhatCannotBeFitted(String equations, String why) {
        assertThat(open(LAMINAR)
                        .go("refit")
                        .fill("equations", equations.replace(';', '\n'))
                        .text("#box .bad"))
                .contains(why);
    }

    @Test
    void anEquationOfOnesOwnIsRanked() {
        Tab tab = open(LAMINAR)
                .go("refit")
                .fill("equations", "C = 32\nf = C / Re")
                .go("rank");
        assertThat(tab.text(".ranking .shown")).startsWith("Your equation 1 50.0 −50.0");
        assertThat(tab.press("Remove Your equation 1").text(".ranking")).doesNotContain("Your equation");
    }

    @Test
    void aRefitThatIsFarOffIsNotRecommended() {
        Tab tab = open("Re,f\n"
                + IntStream.range(0, 20)
                        .mapToObj(i -> (100 + i) + "," + (i % 2 == 0 ? 0.1 : 3) + "\n")
                        .collect(Collectors.joining()));
        assertThat(tab.go("refit").press("Refit this model").text("#advice"))
                .doesNotContain("Use the refit")
                .contains("None of this fits");
    }

    @Test
    @Tag("long")
    void aCompressorAndAValveLeadToTheirOwnJobs() throws IOException {
        Tab tab = example("compressor-r410a.csv").press("Fit the compressor").fill("extra.to-fluid", "R32");
        String finding = tab.text(".finding");
        assertThat(Command.run(
                                "run {} --only study.toml --out {}",
                                tab.study(folder.resolve("study")),
                                folder.resolve("out"))
                        .ok()
                        .out())
                .contains(finding);
        assertThat(finding).contains("R32");
        assertThat(tab.go("rank").text("main .fault")).isEmpty();

        tab = example("valve-r410a.csv")
                .press("Fit the expansion valve")
                .press("Refit this model")
                .press("Use this refit")
                .press("Size a tube or valve");
        assertThat(tab.fill(
                                "value.fluid",
                                "R410A",
                                "value.T_cond",
                                "35",
                                "value.subcooling",
                                "3",
                                "value.T_evap",
                                "-5",
                                "value.m_dot",
                                "141.7")
                        .text(".finding"))
                .as("the file's own row at an opening of 0.4")
                .containsPattern("opening of (39|40)\\.\\d %");
    }

    @Test
    @Tag("long")
    void chartsAndTheSearchAreThoseOfTheCommandLine() {
        Tab tab = example("capillary-r454b.csv").go("rank");
        assertThat(tab.text("#next")).doesNotContainIgnoringCase("homogeneous");
        tab.press("Wolf").go("use").press("Rating charts").fill("value.fluid", "R290");
        assertThat(Command.run("chart R290 --model wolf-1995 --only study.toml --out {}", folder.resolve("chart"))
                        .ok()
                        .out())
                .startsWith(tab.text(".finding") + "\n");
        tab.press("Search for a law").fill("extra.terms", "3");
        assertThat(Command.run(
                                "discover {} --terms 3 --only study.toml --out {}",
                                SIMULATED.resolve("capillary-r454b.csv"),
                                folder.resolve("law"))
                        .ok()
                        .out())
                .startsWith(tab.text(".finding") + "\n");
    }

    @Test
    void namesTheBestModelForEachFluid() {
        JsonNode models = Command.json("compare {}", SIMULATED.resolve("two-phase-gradient.csv"))
                .get("models");
        assertThat(example("two-phase-gradient.csv").go("rank").page.select("[data-name=best-by-group] tbody tr"))
                .hasSize(3)
                .allSatisfy(row -> assertThat(row.child(3).text())
                        .isEqualTo(Numbers.fixed(
                                models.valueStream()
                                        .mapToDouble(model -> model.at("/groups/"
                                                        + row.child(0).text() + "/mae")
                                                .asDouble())
                                        .min()
                                        .orElseThrow(),
                                2)));
    }

    @Test
    void earlierWorkIsNamedRemovedBroughtBackAndDeleted() {
        open(LAMINAR);
        Tab tab = new Tab(server.address()).fill("name", "Rig 2");
        assertThat(tab.text(".earlier a")).isEqualTo("Rig 2");
        assertThat(tab.press("Remove").text(".earlier")).isEmpty();
        assertThat(tab.press("Bring back").text(".earlier a")).isEqualTo("Rig 2");
        assertThat(tab.press("Remove").press("Delete").text("main")).doesNotContain("Rig 2");
        assertThat(folder.resolve("work").toFile().list()).containsExactly("uploads");
    }

    @Test
    @Tag("long")
    void eachTaskOfTheFirstPageLeadsToItsResult() {
        assertThat(new Tab(server.address())
                        .press("Refit to a new")
                        .press("Flow boiling")
                        .press("Go on")
                        .press("Refit this")
                        .text("#advice"))
                .isNotEmpty();
        assertThat(new Tab(server.address())
                        .press("Check a paper")
                        .press("A table of errors")
                        .press("Paste the paper")
                        .text(".finding"))
                .contains("reproduced");
        assertThat(new Tab(server.address())
                        .press("Reduce a log")
                        .press("A condenser rig")
                        .go("rank")
                        .fill("family", "", "target", "")
                        .text(".finding"))
                .contains("for h")
                .doesNotContain("m_dot");
    }
}
