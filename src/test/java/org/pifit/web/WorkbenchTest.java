package org.pifit.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.pifit.Fixtures;
import org.pifit.base.Numbers;
import org.pifit.cli.Command;
import org.pifit.data.Dataset;
import org.pifit.derive.Filter;
import org.pifit.document.Cell;
import org.pifit.document.Grid;
import org.pifit.read.DataFiles;
import org.pifit.render.Spreadsheet;
import org.pifit.units.Vocabulary;

/** The page as its user meets it. The command line on the same file is the reference for every number. */
@Tag("outside")
class WorkbenchTest {
    @TempDir
    static Path downloads;

    @TempDir
    Path folder;

    private static Browser browser;
    private final StringWriter log = new StringWriter();
    private Server server;

    @BeforeAll
    static void openBrowser() {
        browser = Browser.chromium(downloads);
    }

    @AfterAll
    static void closeBrowser() {
        Optional.ofNullable(browser).ifPresent(Browser::close);
    }

    @BeforeEach
    void start() {
        server = new Server(folder.resolve("work"), 0, new PrintWriter(log));
        browser.driver.get(server.address());
    }

    @AfterEach
    void stop() {
        server.close();
        assertThat(log.toString()).isEmpty();
    }

    /** The simulated gradients of R134a, as a lab might save them: a title, odd headers, decimal commas, a bad cell and a row of means. */
    private Path messy() throws IOException {
        List<String> lines =
                new ArrayList<>(List.of("Simulated tests of rig 2", "", "Tsat (°C);Flux [kg/m2s];Dampf;dp/dz;remark"));
        Files.readAllLines(Path.of("datasets/simulated/two-phase-gradient.csv")).stream()
                .filter(line -> line.startsWith("R134a"))
                .map(line -> line.split(","))
                .forEach(cells -> lines.add(
                        String.join(";", cells[2], cells[3], cells[4], lines.size() == 6 ? "leak" : cells[5], "ok")
                                .replace('.', ',')));
        lines.add("Mean;400;0,525;20;");
        return Files.write(folder.resolve("simulated rig 2.csv"), lines, Charset.forName("windows-1252"));
    }

    private Path workbook(Grid... sheets) throws IOException {
        Path book = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(book)) {
            Spreadsheet.write(out, List.of(sheets), Optional.empty());
        }
        return book;
    }

    private static String oneDecimal(JsonNode number) {
        return Numbers.fixed(number.asDouble(), 1);
    }

    @Test
    void theWholeWayOnAMessyFile() throws IOException {
        theWholeWay(browser);
    }

    @Test
    void theWholeWayInFirefox(@TempDir Path saved) throws IOException {
        try (Browser firefox = Browser.firefox(saved)) {
            firefox.driver.get(server.address());
            theWholeWay(firefox);
        }
    }

    private void theWholeWay(Browser browser) throws IOException {
        Path file = messy();
        browser.look("1-start")
                .upload(file)
                .sees(
                        "Skipped (above the header): Simulated tests of rig 2",
                        "Skipped (totals or averages)",
                        "a guess",
                        "What is missing")
                .look("2-table");
        assertThat(Stream.of("Quantity of Flux", "Quantity of Dampf", "Unit of dp/dz")
                        .map(label -> browser.field(label).getDomProperty("value")))
                .containsExactly("G", "x", "kPa/m");
        assertThat(browser.find("td.bad").getText()).contains("leak", "not a number");
        browser.type("Fluid", "R134a")
                .type("Hydraulic diameter", "1,5")
                .press("Use these values")
                .press("Leave out 1 row")
                .look("2-table-ready")
                .press("The guesses are right")
                .look("3-ranking");

        String same = "'" + file
                + "' --column '#2=G' --column '#3=x' --column '#4=dpdz [kPa/m]' --set fluid=R134a --set D=1.5mm --leave-out 7";
        JsonNode ranked = Command.json("compare " + same).get("models");
        assertThat(browser.texts(".ranking tbody td:nth-child(2)"))
                .containsExactlyElementsOf(ranked.valueStream()
                        .map(model -> oneDecimal(model.at("/statistics/mae")))
                        .toList());

        browser.press("Friedel")
                .choose("Group by", "G")
                .type("Filter", "x < 0.8")
                .redraw(() -> browser.field("Filter").sendKeys(Keys.ENTER));
        assertThat(browser.driver.switchTo().activeElement()).isEqualTo(browser.field("Filter"));
        WebElement point = browser.find(".hover circle[data-row='20']");
        browser.redraw(() ->
                        new Actions(browser.driver).moveToElement(point).click().perform())
                .sees("Line 20", "deviation")
                .press("Leave it out")
                .sees("Take back line 20")
                .look("3-point");
        assertThat(browser.find(".hover circle.picked").getDomAttribute("data-row"))
                .isEqualTo("20");
        browser.press("Take it back");
        assertThat(browser.text()).doesNotContain("Take back line 20");
        browser.press("Leave it out")
                .press("Refit Friedel")
                .press("Refit this model")
                .sees("Advice:")
                .look("4-refit");

        same += " --leave-out 20 --where 'x < 0.8' --by G";
        JsonNode refit =
                Command.json("fit " + same + " --model friedel --only model.toml --out {}", folder.resolve("refit"));
        browser.sees(
                "is off by " + oneDecimal(refit.at("/after/mae")) + " % on average",
                "Expect " + oneDecimal(refit.at("/validation/mae")) + " % on a new test");

        browser.press("Use this refit")
                .type("Fluid", "R134a")
                .type("Mass flux", "300")
                .type("Quality", "0.5")
                .type("Hydraulic diameter", "1.5")
                .type("Saturation temperature", "40")
                .press("Calculate")
                .look("5-predict");
        JsonNode state = Command.json(
                        "predict {} --model {}",
                        Fixtures.write(
                                folder, "state.csv", "fluid,G [kg/m2s],x,D [mm],T_sat [C]\nR134a,300,0.5,1.5,40\n"),
                        folder.resolve("refit/model.toml"))
                .at("/rows/0");
        browser.sees(Stream.of("/predicted", "/interval/0", "/interval/1")
                .map(key -> Numbers.significant(state.at(key).asDouble() / 1000, 4) + " kPa m⁻¹")
                .toArray(String[]::new));

        browser.step("Download").look("6-download");
        assertThat(browser.download(browser.control("Report, as one page"), "refit-report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Rows left out by choice", "leak");
        assertThat(DataFiles.sheetNames(browser.download(browser.control("Excel workbook"), "results.xlsx")))
                .contains("coefficients", "left-out", "points");
        assertThat(ImageIO.read(browser.download(browser.control("PNG"), "parity-panel.png")
                                .toFile())
                        .getWidth())
                .as("190 mm at 300 dpi")
                .isCloseTo(2244, within(1));
        new Select(browser.field("For")).selectByValue("matlab");
        assertThat(browser.download(browser.control("Download the code"), "refit.m"))
                .content()
                .contains("= refit(");
        try (ZipFile all = new ZipFile(browser.download(browser.control("Every file"), "refit-report.zip")
                .toFile())) {
            assertThat(all.stream().map(ZipEntry::getName))
                    .contains("index.html", "study.toml", "simulated rig 2.csv", "parity.pdf");
        }
        Path study = browser.download(browser.control("Download the study"), "pifit-study.zip");
        try (ZipFile zip = new ZipFile(study.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Files.copy(
                        zip.getInputStream(entry),
                        Files.createDirectories(folder.resolve("study")).resolve(entry.getName()));
            }
        }
        JsonNode steps =
                Command.json("run {}", folder.resolve("study/study.toml")).get("steps");
        assertThat(steps.at("/1/result/coefficients")).isEqualTo(refit.get("coefficients"));
        assertThat(steps.at("/0/result/models"))
                .isEqualTo(Command.json("compare " + same).get("models"));

        server.close();
        start();
        browser.driver.get(server.address());
        browser.look("1-start-again")
                .press("simulated rig 2.csv")
                .sees("is off by " + oneDecimal(refit.at("/after/mae")) + " %")
                .press("Open other data")
                .upload(study)
                .step("Refit")
                .sees("is off by " + oneDecimal(refit.at("/after/mae")) + " %");
    }

    @Test
    void measuredFrictionAndAnEquationOfOnesOwn() throws IOException {
        browser.press("Friction in a smooth pipe")
                .press("Rank")
                .step("Refit")
                .control("Change the equation")
                .click();
        browser.type("One equation on each line", "C = 60\nf = C / Re + D").sees("is dimensionless, but \"D\" is in m");
        assertThat(browser.find(".lines .bad code").getText()).isEqualTo("f = C / Re + D");
        assertThat(browser.find("#refit-one").isEnabled()).isFalse();
        browser.driver.navigate().refresh();
        browser.sees("is dimensionless, but")
                .look("4-equation")
                .type("One equation on each line", "C = 60\nn = 1\nf = C / Re^n")
                .sees("The units agree")
                .press("Use these equations");
        browser.step("Ranking")
                .type("Filter", "Re < 2000")
                .press("Apply")
                .step("Refit")
                .find("[name=coefficient][value=n]")
                .click();
        browser.press("Refit this model").sees("Your equation 1, refitted");
        // With r = 1 / (f Re), the relative residuals C r - 1 are least at C = sum(r) / sum(r^2).
        Dataset measured = new Filter("Re < 2000")
                .apply(DataFiles.read(Path.of("datasets/measured/mckeon-smooth-pipe.csv")), name -> name);
        double[] r = IntStream.range(0, measured.size())
                .mapToDouble(row ->
                        1 / (measured.values(Vocabulary.get("f"))[row] * measured.values(Vocabulary.get("Re"))[row]))
                .toArray();
        assertThat(browser.texts("[data-name=coefficients] tbody td:nth-child(3)"))
                .containsExactly(Numbers.fixed(
                        Arrays.stream(r).sum()
                                / Arrays.stream(r).map(value -> value * value).sum(),
                        2));
        browser.press("Refit all").sees("The consensus of the best", "Advice:").look("4-consensus");
    }

    @Test
    void theToolsNeedNoData() throws IOException {
        browser.press("No data")
                .press("Size a tube")
                .type("Fluid", "R290")
                .type("Condensing temperature", "45")
                .type("Inlet subcooling", "5")
                .type("Hydraulic diameter", "1.2")
                .press("Calculate");
        assertThat(browser.find("main .fault").getText()).isNotBlank();
        browser.look("5-size-refused")
                .type("Mass flow", "15")
                .press("Calculate")
                .look("5-size");
        browser.sees("by "
                + Numbers.brief(
                        Command.json("size R290 --set T_cond=45C --set subcooling=5K --set D=1.2mm --set m_dot=15kg/h")
                                .get("L")
                                .asDouble())
                + " m");
        browser.press("Plan tests")
                .type("Fluid", "R290")
                .type("Condensing temperature", "35:55")
                .type("Inlet subcooling", "2:12")
                .type("Hydraulic diameter", "0.8:1.6")
                .type("Length", "1; 2")
                .type("Number of tests", "6")
                .press("Calculate")
                .sees("After these 6 tests")
                .look("5-plan");
        assertThat(DataFiles.read(browser.download(browser.control("Download the workbook"), "tests.xlsx"))
                        .size())
                .isEqualTo(6);
        browser.press("Look up properties")
                .type("Fluid", "R134a")
                .type("Saturation temperature", "25")
                .press("Calculate")
                .sees("665.38")
                .look("5-properties");
        browser.press("Catalogue")
                .type("Find", "gungor")
                .look("5-catalogue")
                .press("Gungor and Winterton (1986)")
                .sees("Source: Gungor and Winterton")
                .look("5-correlation");
        browser.press("Papers").press("Jeon").sees("Misprints").look("5-papers");
    }

    @Test
    void sheetsAndTheHeaderRowCanBePicked() throws IOException {
        Path book = workbook(
                new Grid("first", "Re", "f").add(Cell.count(100), Cell.of(0.64, 3)),
                new Grid("second", "a", "b").add("Re", "f").add(Cell.count(7777), Cell.of(0.033, 3)));
        browser.upload(book)
                .sees("0.64")
                .redraw(() -> browser.find("[name=sheet][value=second]").click())
                .sees("0.64", "7777")
                .redraw(() -> browser.find("[name=sheet][value=first]").click())
                .control("How the file is read")
                .click();
        browser.type("Header row", "2").press("Apply").sees("Skipped (above the header): a b", "7777");
        assertThat(browser.text()).doesNotContain("0.64");
        browser.choose("Quantity of f", "").sees("No column is a measurement").look("2-sheets");
    }

    @Test
    void aLogIsAveragedOnThePage() throws IOException {
        browser.upload(Path.of("datasets/simulated/wilson-plot-simulated-log.csv"))
                .control("From raw readings")
                .click();
        browser.type("Steady limits", "m_w=0.001%")
                .redraw(browser.find("#apply-rig")::click)
                .sees("no steady stretch")
                .look("2-log-refused");
        browser.type("Steady limits", "m_w=0.5%")
                .type("Instruments' accuracy", "T_*=0.05K")
                .redraw(browser.find("#apply-rig")::click)
                .sees("averaged to 6 rows", "95 % uncertainty")
                .look("2-log");
    }

    @Test
    void aCellIsCorrectedByAClickAndWhatIsHalfTypedStays() throws IOException {
        browser.upload(Fixtures.write(
                folder, "simulated.csv", "Re," + "other,".repeat(12) + "f\n100," + "1,".repeat(12) + "O.64\n"));
        assertThat(browser.find("td.bad").getRect().x).as("scrolled into view").isBetween(0, 1200);
        browser.control("From raw readings").click();
        browser.type("Computed columns", "y = 2 *").find("td.bad").click();
        browser.redraw(() ->
                        new Actions(browser.driver).sendKeys("0.64", Keys.ENTER).perform())
                .sees("The file has \"O.64\"", "Not in use yet")
                .look("2-corrected")
                .press("Rank")
                .type("Filter", "Re <")
                .press("Churchill")
                .sees("Not in use yet");
        assertThat(browser.field("Filter").getDomProperty("value")).isEqualTo("Re <");
        assertThat(browser.step("Table").field("Computed columns").getDomProperty("value"))
                .isEqualTo("y = 2 *");
        browser.control("Discard").click();
        assertThat(browser.step("Ranking").step("Table").text()).doesNotContain("Not in use yet");
    }

    @Test
    void everyStepFitsAPhone() throws IOException {
        org.openqa.selenium.Dimension usual = browser.driver.manage().window().getSize();
        try {
            browser.driver.manage().window().setSize(new org.openqa.selenium.Dimension(390, 900));
            browser.look("phone-start").press("Two-phase pressure gradient");
            for (String step : List.of("Table", "Ranking", "Refit", "Use", "Download")) {
                browser.step(step).look("phone-" + step);
            }
        } finally {
            browser.driver.manage().window().setSize(usual);
        }
    }

    @Test
    void cellsAndFileNamesStayText() throws IOException {
        String markup = "<img src=x onerror=\"document.title='run'\"><script>document.title='run'</script>";
        browser.driver.executeScript(
                "arguments[0].value = arguments[1]",
                browser.field("Paste cells"),
                "Re\tf\t<b>lab\n100\t0.64\t" + markup + "\n200\t0.32\tplain\n");
        browser.press("Use these cells")
                .sees(markup)
                .press("Rank")
                .choose("Group by", "<b>lab")
                .sees(markup)
                .look("3-markup");
        assertThat(browser.driver.findElements(By.cssSelector("main img, main script")))
                .isEmpty();
        browser.driver.executeScript(
                "document.body.append(Object.assign(document.createElement('script'), {textContent: 'document.title = \"run\"'}))");
        assertThat(browser.driver.getTitle()).isEqualTo("pasted cells.txt · pifit");
        assertThat(browser.driver.manage().logs().get(LogType.BROWSER).getAll().toString())
                .contains("Content Security Policy");
        browser.press("Open other data")
                .upload(Fixtures.write(folder, "a&amp;'b.csv", "Re,f\n100,0.64\n"))
                .sees("a&amp;'b.csv");
    }

    @Test
    void twoTabsKeepTheirOwnWorkAndAReloadLosesNone() {
        browser.press("Two-phase pressure gradient").press("Rank");
        String first = browser.driver.getWindowHandle();
        String address = browser.driver.getCurrentUrl();
        browser.driver.switchTo().newWindow(WindowType.TAB).get(address);
        browser.type("Filter", "fluid = R290").press("Apply").sees("on 36 rows");
        String second = browser.driver.getCurrentUrl();
        browser.driver.close();
        browser.driver.switchTo().window(first);
        browser.type("Filter", "x > 0.5")
                .press("Apply")
                .sees("on 54 rows")
                .driver
                .navigate()
                .refresh();
        browser.sees("on 54 rows").driver.get(second);
        browser.sees("on 36 rows").press("Open other data");
        assertThat(browser.texts(".earlier a")).hasSize(2);
    }

    @Test
    void aLongJobShowsProgressAndCanBeCancelled() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("datasets/simulated/two-phase-gradient.csv"));
        browser.upload(Fixtures.write(
                        folder,
                        "simulated.csv",
                        lines.get(0) + ("\n" + String.join("\n", lines.subList(1, lines.size()))).repeat(200)))
                .press("Rank")
                .step("Refit")
                .control("Refit all")
                .click();
        browser.sees("Working: ").look("4-progress").press("Cancel").sees("The job was cancelled");
        browser.until(() -> Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .noneMatch(frame -> frame.getClassName().startsWith("org.pifit.fit")));
        browser.control("Run it again").click();
        browser.sees("Working").press("Cancel").control("Refit all").click();
        browser.sees("Working").press("Cancel");
    }

    @Test
    void aFileThatIsTooLargeIsRefusedBeforeItIsSent() throws IOException {
        try (RandomAccessFile large =
                new RandomAccessFile(folder.resolve("large.csv").toFile(), "rw")) {
            large.setLength(101L << 20);
        }
        browser.field("Or choose files").sendKeys(folder.resolve("large.csv").toString());
        browser.sees("at most 100 MB");
    }

    @Test
    void aMisspeltFluidIsMarkedAndAWrongUnitStopsTheAdvice() throws IOException {
        browser.upload(Fixtures.write(
                folder,
                "simulated.csv",
                Files.readString(Path.of("datasets/simulated/two-phase-gradient.csv"))
                        .replaceFirst("R290", "R29O")));
        assertThat(browser.find("td.bad").getText()).contains("R29O", "unknown");
        browser.press("Leave out 1 row").choose("Unit of D", "um");
        assertThat(browser.find("main > [role=alert]").getText()).contains("implausible");
        browser.press("Rank")
                .step("Refit")
                .press("Refit this model")
                .sees("Advice: Settle the warning above")
                .look("4-wrong-unit")
                .press("Use this refit")
                .type("Fluid", "R134a")
                .type("Quality", "0.5")
                .press("Calculate")
                .sees("Fill in the", "mass flux");
    }

    /** The made-up power is a cubic, which the map must meet exactly. */
    @Test
    void aCompressorMapIsFitted() throws IOException {
        browser.upload(Fixtures.write(
                folder,
                "made-up.csv",
                IntStream.range(0, 25)
                        .mapToObj(i -> "\n" + (i % 5 * 5) + "," + (30 + i / 5 * 5) + ","
                                + (1000 + 20 * (i / 5) * (i / 5) + (i % 5) * (i % 5) * (i % 5)))
                        .collect(Collectors.joining("", "T_evap [C],T_cond [C],power [W]", ""))));
        assertThat(browser.text()).doesNotContain("What is missing");
        browser.step("Ranking")
                .sees("on the Refit step")
                .step("Refit")
                .press("Refit this model")
                .sees("deviation of 0.0 %")
                .look("4-compressor");
    }

    @Test
    void aFurtherSheetKeepsTheColumnsThatWereChosen() throws IOException {
        Path book = workbook(
                new Grid("first", "Re", "lambda_1", "lambda_2").add(Cell.count(100), Cell.of(0.64, 3), Cell.of(0.7, 3)),
                new Grid("second", "lambda_2", "lambda_1", "Re")
                        .add(Cell.of(0.35, 3), Cell.of(0.32, 3), Cell.count(200)));
        browser.upload(book)
                .choose("Quantity of lambda_1", "")
                .choose("Quantity of lambda_2", "f")
                .redraw(() -> browser.find("[name=sheet][value=second]").click());
        assertThat(browser.field("Quantity of lambda_2").getDomProperty("value"))
                .isEqualTo("f");
        browser.press("Rank").sees("8.6 % on 2 rows");
    }
}
