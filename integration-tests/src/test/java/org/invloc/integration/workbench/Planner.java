package org.invloc.integration.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.invloc.report.Chromium;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Uses the workbench as a planner does. Each step returns once the page has caught up with it. */
record Planner(RemoteWebDriver driver) {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    Object evaluate(String expression, Object... arguments) {
        return driver.executeScript("return " + expression, arguments);
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** Returns the text of each such element that is shown. */
    List<String> texts(String selector) {
        String shown = "[...document.querySelectorAll(arguments[0])].filter((e) => e.checkVisibility())";
        return ((List<?>) evaluate(shown + ".map((e) => e.innerText.trim())", selector))
                .stream().map(String::valueOf).toList();
    }

    String headline() {
        return String.join("", texts("#answer h1"));
    }

    void await(String what, BooleanSupplier isSo) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!isSo.getAsBoolean()) {
            assertThat(System.nanoTime() - end).as("waiting for " + what).isNegative();
            driver.executeAsyncScript("setTimeout(arguments[0], 15)");
        }
    }

    void awaitScript(String condition, Object... arguments) {
        await(condition, () -> Boolean.TRUE.equals(evaluate(condition, arguments)));
    }

    void settle() {
        awaitScript("document.getElementById('outcome').ariaBusy === 'false'");
    }

    void click(String selector) {
        find(selector).click();
        settle();
    }

    /** Clicks the button or label with these words, within an element. */
    void press(String within, String words) {
        find(within)
                .findElement(
                        By.xpath(".//*[self::button or self::label or self::summary][starts-with(., '" + words + "')]"))
                .click();
        settle();
    }

    void type(String key, String text) {
        find("#set-" + key).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text, Keys.ENTER);
        settle();
    }

    void choose(String selector, String words) {
        find(selector).findElement(By.xpath("option[. = '" + words + "']")).click();
        settle();
    }

    void open(Path file) {
        find("#open-file").sendKeys(file.toAbsolutePath().toString());
        awaitFile(file.getFileName().toString());
    }

    void openExample(String title, String file) {
        press("#examples", "Examples");
        press("#examples", title);
        awaitFile(file);
    }

    void drop(String name, String content) {
        driver.executeScript("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[1]], arguments[0]));
                document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
                """, name, content);
        awaitFile(name);
    }

    private void awaitFile(String name) {
        awaitScript("document.getElementById('file-name').textContent === arguments[0]", name);
        settle();
    }

    /** Loads a file for an option. */
    void load(String key, Path file) {
        String field = "[data-key=" + key + "] ";
        find(field + "[type=file]").sendKeys(file.toAbsolutePath().toString());
        await(key, () -> texts(field + "bdi").contains(file.getFileName().toString()));
        settle();
    }

    /** Moves the pointer to a place on the map. */
    Actions pointAt(double x, double y) {
        List<?> pixel = (List<?>) evaluate("document.getElementById('map-holder').map.pixelOf([...arguments])", x, y);
        return new Actions(driver, Duration.ZERO).moveToLocation(round(pixel.get(0)), round(pixel.get(1)));
    }

    private static int round(Object number) {
        return Math.round(((Number) number).floatValue());
    }

    void clickMap(double x, double y) {
        pointAt(x, y).click().perform();
        settle();
    }

    void pin() {
        find("#pin").click();
        await("the pin", () -> texts("#pin").contains("Pinned"));
    }

    void compare() {
        find("#show-pins").click();
        await("the comparison", () -> !texts(".comparison h1").isEmpty());
    }

    String commandLine() {
        press("#actions", "Command line");
        String line = find("#command-text").getText();
        press("#command", "Done");
        return line;
    }

    /** Saves the answer in a format, and moves the download to a folder. */
    Path save(String format, String name, Path folder) throws IOException {
        Path download = Chromium.DOWNLOADS.resolve(name);
        Files.deleteIfExists(download);
        press("#actions", "Save");
        press("#actions .menu", format);
        await(name, () -> download.toFile().length() > 0);
        return Files.move(download, folder.resolve(name));
    }

    void reload() {
        driver.navigate().refresh();
        settle();
    }
}
