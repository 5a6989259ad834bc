package org.pifit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.JavascriptException;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.pifit.Fixtures;

/** Headless Chromium or Firefox, driven as a person would: by labels and by the words on buttons. */
final class Browser implements AutoCloseable {
    private static final Path SCREENSHOTS = Path.of("target/screenshots");

    final RemoteWebDriver driver;
    private final Path downloads;

    private Browser(RemoteWebDriver driver, Path downloads) {
        this.driver = driver;
        this.downloads = downloads;
    }

    static Browser firefox(Path downloads) {
        FirefoxOptions options = new FirefoxOptions()
                .setBinary(Fixtures.program("firefox-esr"))
                .addArguments("-headless", "--width=1280", "--height=1000")
                .addPreference("browser.download.folderList", 2)
                .addPreference("browser.download.dir", downloads.toString());
        return new Browser(
                new FirefoxDriver(
                        new GeckoDriverService.Builder()
                                .usingDriverExecutable(new File(Fixtures.program("geckodriver")))
                                .build(),
                        options),
                downloads);
    }

    static Browser chromium(Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Fixtures.program("chromium"))
                .addArguments(
                        "--headless", "--disable-gpu", "--window-size=1280,1000", "--disable-background-networking");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        return new Browser(
                new ChromeDriver(
                        new ChromeDriverService.Builder()
                                .usingDriverExecutable(new File(Fixtures.program("chromedriver")))
                                .build(),
                        options),
                downloads);
    }

    void until(BooleanSupplier condition) {
        new WebDriverWait(driver, Duration.ofSeconds(60), Duration.ofMillis(40))
                .ignoring(StaleElementReferenceException.class, JavascriptException.class)
                .withMessage(this::text)
                .until(any -> condition.getAsBoolean());
    }

    String text() {
        return String.valueOf(driver.executeScript("return document.body?.innerText"));
    }

    Browser sees(String... texts) {
        until(() -> Stream.of(texts).allMatch(text()::contains));
        return this;
    }

    WebElement find(String css) {
        return driver.findElement(By.cssSelector(css));
    }

    List<String> texts(String css) {
        return driver.findElements(By.cssSelector(css)).stream()
                .map(WebElement::getText)
                .toList();
    }

    WebElement field(String label) {
        return driver.findElement(
                By.id(driver.findElement(By.xpath("//label[starts-with(normalize-space(), \"" + label + "\")]"))
                        .getDomAttribute("for")));
    }

    WebElement control(String words) {
        return driver.findElement(By.xpath(
                "//*[self::button or self::a or self::summary][starts-with(normalize-space(), \"" + words + "\")]"));
    }

    /** Does something that leads to a new page, and waits for that page and its jobs. */
    Browser redraw(Runnable action) {
        driver.executeScript("document.querySelector('main').dataset.old = 'yes'");
        action.run();
        // Firefox gives null for a script whose page is being left.
        until(
                () -> Boolean.TRUE.equals(
                        driver.executeScript(
                                "return document.readyState == 'complete' && !!document.querySelector('main:not([data-old])') && !document.querySelector('#cancel, .htmx-settling, .htmx-request')")));
        return this;
    }

    Browser press(String words) {
        return redraw(control(words)::click);
    }

    Browser step(String name) {
        return redraw(driver.findElement(By.xpath("//header//a[text() = '" + name + "']"))::click);
    }

    Browser type(String label, String text) {
        field(label).clear();
        field(label).sendKeys(text);
        return this;
    }

    Browser choose(String label, String value) {
        return redraw(() -> new Select(field(label)).selectByValue(value));
    }

    Browser upload(Path... files) {
        return redraw(() -> field("Or choose files")
                .sendKeys(Stream.of(files)
                        .map(file -> file.toAbsolutePath().toString())
                        .collect(Collectors.joining("\n"))));
    }

    Path download(WebElement link, String name) {
        link.click();
        until(() -> downloads.resolve(name).toFile().length() > 0
                && Stream.of(downloads.toFile().list()).noneMatch(file -> file.matches(".*(crdownload|part)")));
        return downloads.resolve(name);
    }

    /** Checks what every page must be, and keeps a picture of it in target/screenshots. */
    Browser look(String name) throws IOException {
        Files.createDirectories(SCREENSHOTS);
        Files.write(
                SCREENSHOTS.resolve(name + (driver instanceof FirefoxDriver ? "-firefox" : "") + ".png"),
                driver.getScreenshotAs(OutputType.BYTES));
        assertThat(text()).as("flags on the page").doesNotContainPattern("--[a-z]");
        assertThat(
                        (List<?>)
                                driver.executeScript(
                                        "return [...document.querySelectorAll('input:not([type=hidden]), select, textarea')].filter(field => !field.labels.length).map(field => field.name)"))
                .as("fields without a label")
                .isEmpty();
        assertThat((Boolean) driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .as("fits the window")
                .isTrue();
        if (driver instanceof ChromeDriver) {
            assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
                    .as("errors and breaches of the policy")
                    .allMatch(entry -> entry.getMessage().contains("422"));
        }
        return this;
    }

    @Override
    public void close() {
        driver.quit();
    }
}
