package org.pifit.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pifit.Fixtures;
import org.pifit.cli.Command;
import org.pifit.cli.Main;
import org.pifit.data.Column;
import org.pifit.data.Dataset;
import org.pifit.document.Figure;
import org.pifit.read.DataFiles;

class ReportTest {
    private static final String FIT =
            "fit {} --model traviss --set fluid=R134a --set T_sat=40C --set D=1.5mm --by rig --out {}";

    @TempDir
    Path folder;

    private Path data(String first, String second) {
        return Fixtures.write(
                folder,
                "runs.csv",
                "rig,G [kg/m2s],x,dpdz [kPa/m]\n%1$s,300,0.2,9\n%1$s,400,0.5,31\n%2$s,500,0.8,62\n%2$s,500,0.4,37\n"
                        .formatted(first, second));
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @Test
    void aUsersTextStaysText() throws IOException {
        Command.run(FIT, data("=1+1", "<script>\\input{x}&"), folder).ok();
        assertThat(List.of(read("points.csv"), read("deviations.csv")))
                .allSatisfy(csv -> assertThat(csv).contains("'=1+1").doesNotContainPattern("(?m)(^|,)="));
        assertThat(read("index.html"))
                .containsOnlyOnce("<script>")
                .contains("&lt;script&gt;")
                .doesNotContainPattern("(src|href)=\"http");
        assertThat(read("parity.svg")).doesNotContain("<script").contains("&lt;script&gt;");
        assertThat(read("deviations.tex")).doesNotContain("\\input").contains("\\&");
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("results.xlsx")))) {
            assertThat(book.getSheet("points").getRow(1).getCell(1).getStringCellValue())
                    .isEqualTo("=1+1");
            book.forEach(sheet ->
                    sheet.forEach(row -> assertThat(row).noneMatch(cell -> cell.getCellType() == CellType.FORMULA)));
        }
    }

    @Test
    void plotsComeInThreeFormatsAndThePngAt300Dpi() throws IOException {
        Command.run(FIT, data("a", "b"), folder).ok();
        assertThat(ImageIO.read(folder.resolve("parity.png").toFile()).getWidth())
                .isEqualTo(Math.round(90 / 25.4 * 300));
        // 300 dpi are 11811 pixels per metre.
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("parity.png"))))
                .contains("70485973" + "00002e23");
        assertThat(Files.readAllBytes(folder.resolve("parity.pdf")))
                .startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
        assertThat(read("parity.svg"))
                .contains("measured <tspan font-style=\"italic\">dp/dz</tspan> [kPa m⁻¹]")
                .containsPattern(">\\+[123]0 %<");
    }

    private static Figure figure(double band, double... values) {
        Figure.Axis axis = new Figure.Axis("a [-]", Figure.Scale.LOG);
        return new Figure(
                "test",
                "",
                "",
                axis,
                axis,
                band,
                List.of(new Figure.Series("", Figure.Style.POINTS, 0, values, values)));
    }

    @Test
    void logAxesSurviveNarrowSpansSinglePointsAndZeros() throws IOException {
        assertThat(new Pictures(figure(0, 310, 340)).svg()).contains(">320<", ">330<");
        assertThat(new Pictures(figure(0.1, 5)).svg()).contains(">5<");
        assertThat(new Pictures(figure(0.1, -1, 0, 1, 100)).omissions())
                .singleElement()
                .asString()
                .startsWith("2 points at or below zero");
        PlotLayout square = new FigureLayout(figure(0.1, 1, 100)).plots().get(0);
        assertThat(square.x(100) - square.x(1)).isCloseTo(square.y(1) - square.y(100), within(1e-9));
    }

    @Test
    void aDashedCurveIsOnePath() {
        Figure.Axis axis = new Figure.Axis("a [-]", Figure.Scale.LINEAR);
        String svg = new Pictures(new Figure(
                        "test",
                        "",
                        "",
                        axis,
                        axis,
                        List.of(new Figure.Series(
                                "",
                                Figure.Style.DASHED,
                                0,
                                IntStream.rangeClosed(0, 60)
                                        .mapToDouble(i -> 1 + i / 60.0)
                                        .toArray(),
                                IntStream.rangeClosed(0, 60)
                                        .mapToDouble(i -> Math.exp(1 + i / 60.0))
                                        .toArray()))))
                .svg();
        assertThat(svg.lines().filter(line -> line.contains("dasharray")))
                .singleElement()
                .asString()
                .containsOnlyOnce("M");
    }

    @Test
    void longListsOfLinesBecomeRanges() {
        assertThat(Dataset.blank("", 50)
                        .where(IntStream.range(0, 40)
                                .filter(row -> row != 20 && row != 22)
                                .toArray()))
                .isEqualTo("lines 1 to 20, 22 and 24 to 40");
    }

    @Test
    void koreanAndGreekAreDrawn() {
        Fixtures.require(Lettering.font("한").isPresent(), "a Korean font");
        assertThat(Command.run(FIT, data("시험 1", "Δφ"), folder).ok().err()).doesNotContain("No installed font");
        assertThat(Lettering.font("시험").orElseThrow().canDisplayUpTo("시험")).isEqualTo(-1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutFontsTheTablesAreStillWritten() {
        ProcessBuilder bare = Command.jvm("-Duser.home=" + folder, Main.class, FIT, data("a", "b"), folder);
        bare.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Fixtures.write(folder, "fonts.conf", "<fontconfig/>").toString());
        Command run = Command.spawn(bare).ok();
        assertThat(List.of(folder.resolve("deviations.csv"), folder.resolve("index.html")))
                .allMatch(Files::exists);
        assertThat(Files.exists(folder.resolve("parity.png")) || run.err().contains("no fonts"))
                .isTrue();
    }

    /** A script added to the page clicks and hovers as a reader would, and leaves what it saw in the title. */
    @Test
    void inABrowserTablesSortAndPointsShowTheirLine() throws IOException {
        String chromium = Fixtures.program("chromium");
        Command.run(
                        "compare datasets/simulated/two-phase-gradient.csv --model traviss --model kim-mudawar --model friedel --only index.html --out {}",
                        folder)
                .ok();
        Path page = Fixtures.write(folder, "probe.html", read("index.html").replace("</body>", """
                <script>
                const table = document.querySelector("table");
                const order = () => [...table.tBodies[0].rows].map(row => row.cells[0].textContent).join();
                const click = name => [...table.tHead.rows[0].cells].find(th => th.textContent === name).click();
                const seen = [order().split(",")[0]];
                click("model"); seen.push(order());
                click("MAE"); click("MAE"); seen.push(order().split(",")[2]);
                const point = document.querySelector(".hover circle");
                point.scrollIntoView();
                const box = point.getBoundingClientRect();
                seen.push(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2).matches(".hover circle"));
                point.dispatchEvent(new MouseEvent("mouseover", {bubbles: true}));
                seen.push(document.querySelector("mfrac").getBoundingClientRect().height > 20, tip.hidden, tip.textContent);
                document.title = seen.join("|");
                </script></body>"""));
        List<String> command = new ArrayList<>(List.of(
                chromium,
                "--headless",
                "--disable-gpu",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root with its sandbox.
            command.add(1, "--no-sandbox");
        }
        assertThat(Command.spawn(new ProcessBuilder(command))
                        .ok()
                        .out()
                        .lines()
                        .filter(line -> line.startsWith("<title>"))
                        .findFirst()
                        .orElseThrow())
                .startsWith(
                        "<title>Kim and Mudawar (2012)|Friedel (1979),Kim and Mudawar (2012),Traviss et al. (1972)|Kim and Mudawar (2012)|true|true|false|line 2, R134a,")
                .contains("measured");
    }

    @Test
    void simulatedDataAreCalledSoEverywhere() throws IOException {
        assertThat(Command.run("fit datasets/simulated/capillary-r454b.csv --model choi-2003 --out {}", folder)
                        .ok()
                        .out())
                .startsWith("Simulated data");
        for (String name : List.of("index.html", "README.md", "parity.svg", "points.csv", "model.toml")) {
            assertThat(read(name)).as(name).contains("simulated");
        }
    }

    /** 1 psi/ft is 22.6206 kPa/m. */
    @Test
    void unitsChangeOnlyTheDisplay() {
        Command.run(FIT + " --units ip --only points.csv", data("a", "b"), folder)
                .ok();
        Column measured =
                DataFiles.read(folder.resolve("points.csv")).column("measured").orElseThrow();
        assertThat(measured.unitText()).isEqualTo("psi/ft");
        assertThat(measured.number(0)).isCloseTo(9 / 22.6206, withinPercentage(1e-3));
    }
}
