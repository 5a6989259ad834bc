package org.pifit.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pifit.Fixtures;
import org.pifit.cli.Command;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Coefficient;
import org.pifit.correlation.Model;
import org.pifit.document.Typeset;
import org.pifit.prediction.TestMatrix;
import org.pifit.read.DataFiles;
import org.pifit.stats.Statistics;

/** What goes into a paper. */
class PaperTest {
    private static final String COMPARE =
            "compare datasets/simulated/two-phase-gradient.csv --model kim-mudawar --model friedel --model traviss --out {} ";

    @TempDir
    Path folder;

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private static List<String> texts(String svg) {
        return Pattern.compile("<text[^>]*>(.*?)</text>")
                .matcher(svg)
                .results()
                .map(text -> text.group(1).replaceAll("<[^>]*>", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "G [kg/m2s]|<i>G</i> [kg m⁻² s⁻¹]",
                "T_sat [C]|<i>T</i><sub>sat</sub> [°C]",
                "mu_l [uPa s]|<i>μ</i><sub>l</sub> [µPa s]",
                "phi_lo2 [-]|<i>φ</i><sub>lo</sub>² [–]",
                "measured dpdz [kPa/m]|measured <i>dp/dz</i> [kPa m⁻¹]",
                "Re_lo|Re<sub>lo</sub>",
                "a <b> Smith_2004 [rpm]|a &lt;b&gt; Smith_2004 [rpm]"
            })
    void symbolsAndUnitsAreTypeset(String heading, String html) {
        assertThat(Typeset.html(Typeset.heading(heading))).isEqualTo(html);
    }

    @Test
    void everyEntryHasACitationOfItsOwn() {
        assertThat(Catalogue.find("gungor-winterton-1986").citation()).isEqualTo("Gungor and Winterton (1986)");
        assertThat(Catalogue.ids().stream()
                        .map(Catalogue::find)
                        .map(entry -> entry.predicts() + " " + entry.citation()))
                .doesNotHaveDuplicates()
                .allSatisfy(name -> assertThat(name).doesNotContain(":"));
    }

    @Test
    void theFolderHasWhatAPaperNeeds() throws IOException {
        Command.run(COMPARE, folder).ok();
        assertThat(texts(read("parity-panel.svg")))
                .contains("(a) Kim and Mudawar (2012)", "(c) Traviss et al. (1972)", "n = 108")
                .containsOnlyOnce("R290", "predicted dp/dz [kPa m⁻¹]")
                .noneMatch(text -> text.contains("kim-mudawar"));
        assertThat(read("parity-panel.svg")).contains("width=\"7.478in\"");
        assertThat(folder.resolve("parity-kim-mudawar.png")).hasSameBinaryContentAs(folder.resolve("parity.png"));
        assertThat(read("journal-table.md")
                        .lines()
                        .filter(line -> line.startsWith("| Kim"))
                        .findFirst()
                        .orElseThrow())
                .contains("**");
        assertThat(read("journal-table.md")
                        .lines()
                        .filter(line -> line.startsWith("| Traviss"))
                        .findFirst()
                        .orElseThrow())
                .doesNotContain("**");
        assertThat(read("journal-table.csv")).contains("R290 (n = 36): MAE [%]");
        assertThat(read("database.csv")).contains("R290,1.5,200 to 600,0.15 to 0.9,30 to 50,");
        assertThat(read("nomenclature.csv")).contains("Su_go,Suratman number of the vapour,-");
        assertThat(read("references.bib")).contains("@article{kim2012,", "volume = {55}");
        assertThat(read("methods.txt")).contains("108 simulated points", "CoolProp 8.0.0", "bootstrap");
        assertThat(read("index.html")).contains("<a href=\"#section-1\">Ranking</a>");
        String readme = read("README.md");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString().replaceFirst("\\.\\w+$", ""))
                            .filter(stem -> !stem.equals("README")))
                    .allSatisfy(stem -> assertThat(readme.substring(readme.indexOf("## Files")))
                            .contains(stem));
        }
    }

    @Test
    void theUserSetsBandsAxesWidthAndColour() throws IOException {
        Command run = Command.run(
                        COMPARE
                                + "--bands 15,25 --axes linear,0:50 --width one --black-and-white --panel traviss,friedel --only *.svg,journal-table.csv",
                        folder)
                .ok();
        String svg = read("parity-panel.svg");
        assertThat(texts(svg))
                .contains("(a) Traviss et al. (1972)", "lines at ±15 and ±25 %", "50")
                .anyMatch(text -> text.endsWith("off the axes"));
        assertThat(svg).contains("width=\"3.543in\"");
        assertThat(Pattern.compile("#([0-9a-f]{6})\"").matcher(svg).results().map(colour -> colour.group(1)))
                .isNotEmpty()
                .allMatch(colour -> colour.matches("(..)\\1\\1"));
        assertThat(read("journal-table.csv")).contains("Within ±25 %");
        assertThat(run.err()).contains("cannot be shown between the ends of the axes");
        Command.run(COMPARE + "--panel fridel,traviss", folder).refused("Did you mean friedel?");
        Command.run(COMPARE + "--axes log,0:50", folder).refused("above zero");
    }

    @Test
    void aThinnedPlotSaysSoAndOthersLieUnderTheNamedGroups() throws IOException {
        Path data = Fixtures.write(
                folder,
                "made-up.csv",
                "lab,Re,f"
                        + IntStream.range(0, 2000)
                                .mapToObj(i -> "\nlab " + i % 20 + "," + (5000 + 40 * i) + ",0.02")
                                .collect(Collectors.joining()));
        Command.run("compare {} --model blasius --by lab --only parity.svg --out {}", data, folder)
                .ok();
        String svg = read("parity.svg");
        assertThat(texts(svg)).contains("13 others").anyMatch(text -> text.matches("\\d+ of 2000 points shown"));
        assertThat(svg.indexOf("#aaaaaa")).isBetween(0, svg.indexOf("#0072b2"));
    }

    @Test
    void beforeAndAfterShareTheirAxesAndRoundingMovesNoPrediction() throws IOException {
        String data = "datasets/simulated/two-phase-gradient.csv";
        JsonNode fit = Command.json(
                "fit {} --model friedel --free all --only parity*.svg,model.toml,coefficients.md --out {}",
                data,
                folder);
        assertThat(texts(read("parity-before.svg")).stream().filter(text -> text.matches("[\\d.]+")))
                .isNotEmpty()
                .containsExactlyElementsOf(texts(read("parity.svg")).stream()
                        .filter(text -> text.matches("[\\d.]+"))
                        .toList());
        Model exact = Model.of(folder.resolve("model.toml").toString());
        List<Coefficient> printed = read("coefficients.md")
                .lines()
                .skip(2)
                .map(line -> line.split(" ?\\| ?"))
                .map(cells -> exact.coefficients()
                        .get(exact.index(cells[1].replace("\\", "")))
                        .withValue(Double.parseDouble(cells[3])))
                .toList();
        assertThat(printed)
                .hasSize(fit.get("coefficients").size())
                .allSatisfy(one -> assertThat(BigDecimal.valueOf(one.value())
                                .stripTrailingZeros()
                                .precision())
                        .isLessThanOrEqualTo(5));
        TestMatrix tests = Fixtures.tests(DataFiles.read(Path.of(data)));
        Statistics change = Statistics.of(
                tests.bind(exact.with(printed)).predict().predicted(),
                tests.bind(exact).predict().predicted());
        assertThat(Math.max(change.max(), -change.min())).isPositive().isLessThanOrEqualTo(0.1);
    }
}
