package org.pifit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.pifit.Fixtures;
import org.pifit.digitize.Drawn;

/** The figures were drawn from points.csv by draw_figures.py. The command line is the reference for the page. */
@Tag("outside")
class FigurePageTest {
    private static final Path FIGURES = Path.of("src/test/resources/org/pifit/figures");

    @TempDir
    Path folder;

    private final StringWriter log = new StringWriter();
    private Server server;
    private Browser browser;

    @BeforeEach
    void start() {
        browser = Browser.chromium(folder);
        server = new Server(folder.resolve("work"), 0, new PrintWriter(log));
        browser.driver.get(server.address());
    }

    @AfterEach
    void stop() {
        Optional.ofNullable(browser).ifPresent(Browser::close);
        Optional.ofNullable(server).ifPresent(Server::close);
        assertThat(log.toString()).isEmpty();
    }

    /** Clicks at a share of the frame's width and height, from its lower left corner. */
    private void click(double right, double up) {
        WebElement frame = browser.find("#scene .frame");
        new Actions(browser.driver)
                .moveToElement(frame, (int) Math.round((right - 0.5) * frame.getSize().width), (int)
                        Math.round((0.5 - up) * frame.getSize().height))
                .click()
                .perform();
    }

    private void tool(String name) {
        browser.find("[name=tool][value=" + name + "]").click();
    }

    @Test
    void aPictureIsCalibratedCorrectedAndTakenToTheTable() throws IOException {
        browser.upload(FIGURES.resolve("matplotlib.png"))
                .sees("it is a picture", "27 points")
                .look("0-figure");
        tool("x");
        click(0.2, 0);
        click(0.8, 0);
        browser.type("First x", "0,2")
                .type("Second x", "o.8")
                .type("Title of x", "x [-]")
                .press("Set the x axis")
                .sees("needs two different numbers");
        assertThat(browser.field("Title of x").getDomProperty("value")).isEqualTo("x [-]");
        browser.type("Second x", "0.8")
                .type("Second y", "50")
                .press("Set the x axis")
                .look("0-figure-axis")
                .sees("The x axis: 0 to 1");
        browser.type("First y", "0")
                .type("Title of y", "dpdz [kPa/m]")
                .press("Set the y axis")
                .sees("The y axis: 0 to 50");
        browser.redraw(() -> browser.find("#figure").sendKeys("n", Keys.DELETE)).sees("26 points");
        assertThat(browser.driver.switchTo().activeElement().getDomAttribute("id"))
                .isEqualTo("figure");
        tool("add");
        browser.redraw(() -> click(0.5, 0.9)).sees("27 points");
        tool("move");
        String before = browser.driver.getCurrentUrl();
        browser.redraw(() ->
                browser.find("#figure").sendKeys(Keys.ENTER, Keys.chord(Keys.SHIFT, Keys.ARROW_RIGHT), Keys.ENTER));
        assertThat(browser.driver.getCurrentUrl()).isNotEqualTo(before);
        browser.redraw(browser.find("#drop-3")::click)
                .redraw(browser.find("#drop-2")::click)
                .redraw(browser.find("#drop-1")::click)
                .sees("0 points");
        tool("like");
        browser.redraw(() -> click(0.5, 0.98)).sees("no marker stands free");
        double[] marker = Drawn.points().get(22);
        browser.redraw(() -> click(marker[0], marker[1] / 50)).sees("9 points");
        browser.type("9 points", "R134a, G = 600 kg/m2s")
                .redraw(browser.find("#rename-1")::click)
                .look("0-figure-corrected")
                .press("Go on to the table")
                .sees("9 rows", "digitised from a figure")
                .look("0-figure-table");
        assertThat(Stream.of("Quantity of fluid", "Quantity of G", "Quantity of x", "Quantity of dpdz")
                        .map(label -> browser.field(label).getDomProperty("value")))
                .containsExactly("fluid", "G", "x", "dpdz");
    }

    @Test
    void aPdfGoesOnToARankingThatIsCalledDigitised() {
        browser.upload(FIGURES.resolve("gnuplot.pdf"))
                .sees("The x axis: 0 to 1", "27 points")
                .press("Go on to the table");
        browser.type("Hydraulic diameter", "1.5")
                .type("Saturation temperature", "40")
                .press("Use these values")
                .step("Ranking")
                .sees("Digitised data:", "on 27 rows");
        browser.step("Figure")
                .sees("27 points")
                .press("Open other data")
                .upload(Fixtures.write(folder, "not.pdf", "%PDF-1.4 and no more"))
                .sees("it is damaged");
    }
}
