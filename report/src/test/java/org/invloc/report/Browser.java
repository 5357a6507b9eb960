package org.invloc.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PageSize;
import org.openqa.selenium.print.PrintOptions;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.service.DriverService;

/** Opens a page from a file, uses it as a reader does, and tells what it shows. Pixels count from the map's corner. */
final class Browser implements AutoCloseable {
    private static final Pattern URL_IN_EVENT = Pattern.compile("\"url\":\"([^\"]*)\"");
    private static final String PRELUDE = """
            const chartIn = (name) => echarts.getInstanceByDom(
                document.querySelector(`.${name}, [data-by-round='${name}']`));
            const map = document.querySelector('.plot') && chartIn('plot');
            const series = (name) => map.getOption().series.find((s) => s.name === name);
            const drawnFor = (name) => map.getModel().getSeriesByName(name)[0].getData().getItemGraphicEl(0);
            const copyOf = (canvas) => {
                const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
                copy.drawImage(canvas, 0, 0);
                return copy;
            };
            """;

    private final RemoteWebDriver driver;
    private final DriverService service;
    private final Path file;

    Browser(RemoteWebDriver driver, DriverService service) throws IOException {
        this.driver = driver;
        this.service = service;
        file = Files.createTempFile("invloc-report", ".html");
        driver.get("about:blank");
        requests();
    }

    RemoteWebDriver driver() {
        return driver;
    }

    void open(String html) {
        try {
            Files.writeString(file, html);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        driver.get(file.toUri().toString());
        settle();
    }

    /** Returns the page as a PDF file, on A4. */
    byte[] print() {
        PrintOptions options = new PrintOptions();
        options.setPageSize(PageSize.ISO_A4);
        return Base64.getDecoder().decode(driver.print(options).getContent());
    }

    /** Returns the console's errors and warnings since the last call. */
    List<String> complaints() {
        return log(LogType.BROWSER).toList();
    }

    /** Returns what was requested since the last call, apart from the page itself and inline data. */
    List<String> requests() {
        return log(LogType.PERFORMANCE)
                .filter(event -> event.contains("\"Network.requestWillBeSent\""))
                .flatMap(event -> URL_IN_EVENT.matcher(event).results().map(url -> url.group(1)))
                .filter(url ->
                        !url.startsWith("data:") && !url.equals(file.toUri().toString()))
                .toList();
    }

    private Stream<String> log(String type) {
        return driver.manage().logs().get(type).getAll().stream().map(LogEntry::getMessage);
    }

    /** Evaluates an expression, in which {@code map}, {@code series(name)} and {@code chartIn(id)} are known. */
    Object evaluate(String expression, Object... arguments) {
        return driver.executeScript(PRELUDE + "return " + expression, arguments);
    }

    double[] numbers(String expression, Object... arguments) {
        return ((List<?>) evaluate(expression, arguments))
                .stream().mapToDouble(number -> ((Number) number).doubleValue()).toArray();
    }

    List<String> texts(String selector) {
        return strings("[...document.querySelectorAll(arguments[0])].map((e) => e.innerText)", selector);
    }

    List<String> textsOnMap() {
        return textsIn("plot");
    }

    List<String> textsIn(String chart) {
        return strings(
                "chartIn(arguments[0]).getZr().storage.getDisplayList().map((e) => e.style.text).filter(Boolean)",
                chart);
    }

    private List<String> strings(String expression, Object... arguments) {
        return ((List<?>) evaluate(expression, arguments))
                .stream().map(String::valueOf).toList();
    }

    double[] pixelOf(String layer, int marker) {
        return numbers("map.convertToPixel('grid', series(arguments[0]).data[arguments[1]].value)", layer, marker);
    }

    /** Returns the left, top, width and height of what a layer of curves draws. */
    double[] boxOf(String layer) {
        return numbers("""
                [drawnFor(arguments[0]).path.getBoundingRect()]
                    .flatMap((box) => [box.x, box.y, box.width, box.height])""", layer);
    }

    /** Returns the colours painted in a square around the pixel, as #rrggbbaa. */
    List<String> coloursAt(double[] pixel, int side) {
        return strings("""
                [...new Set(new Uint32Array(copyOf(document.querySelector('.plot canvas'))
                    .getImageData(arguments[0], arguments[1], arguments[2], arguments[2]).data.reverse().buffer))]
                    .map((colour) => '#' + colour.toString(16).padStart(8, '0'))""", Math.round(pixel[0]) - side / 2, Math.round(pixel[1]) - side / 2, side);
    }

    /** Returns the colour beneath the map at a pixel, as #rrggbbaa. */
    String groundAt(double[] pixel) {
        return (String) evaluate("""
                '#' + [...copyOf(drawnFor('Land').style.image).getImageData(arguments[0], arguments[1], 1, 1).data]
                    .map((part) => part.toString(16).padStart(2, '0')).join('')""", Math.round(pixel[0]), Math.round(pixel[1]));
    }

    boolean isInView(double[] pixel) {
        return (Boolean) evaluate("map.containPixel('grid', [arguments[0], arguments[1]])", pixel[0], pixel[1]);
    }

    /** Moves the mouse to the pixel, and returns the tooltip's title, labels and values. */
    List<String> tooltipAt(double[] pixel) {
        pointAt(pixel).perform();
        settle();
        return tooltip();
    }

    List<String> tooltip() {
        return texts(".tip strong, .tip dt, .tip dd");
    }

    void clickAt(double[] pixel) {
        pointAt(pixel).click().perform();
        settle();
    }

    /** Drags an element in two equal steps. */
    void drag(String selector, int right, int down) {
        actions()
                .clickAndHold(driver.findElement(By.cssSelector(selector)))
                .moveByOffset(right / 2, down / 2)
                .moveByOffset(right / 2, down / 2)
                .release()
                .perform();
        settle();
    }

    void type(String selector, CharSequence... keys) {
        driver.findElement(By.cssSelector(selector)).sendKeys(keys);
        settle();
    }

    private Actions pointAt(double[] pixel) {
        WebElement map = driver.findElement(By.className("plot"));
        Dimension size = map.getSize();
        return actions().moveToElement(map, (int) pixel[0] - size.width / 2, (int) pixel[1] - size.height / 2);
    }

    void click(String selector) {
        driver.findElement(By.cssSelector(selector)).click();
        settle();
    }

    void wheelIntoMap() {
        wheel(actions().keyDown(Keys.CONTROL), -300).keyUp(Keys.CONTROL).perform();
        settle();
    }

    void wheelOverMap(int down) {
        wheel(actions(), down).perform();
        settle();
    }

    private Actions wheel(Actions before, int down) {
        WebElement map = driver.findElement(By.className("plot"));
        return before.scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(map, 90, 40), 0, down);
    }

    void resize(int width, int height) {
        driver.manage().window().setSize(new Dimension(width, height));
        settle();
    }

    private Actions actions() {
        return new Actions(driver, Duration.ZERO);
    }

    /** An event is noticed in one frame, handled in the next, and painted in the third. */
    private void settle() {
        driver.executeAsyncScript("""
                const frame = () => new Promise(requestAnimationFrame);
                frame().then(frame).then(frame).then(frame).then(arguments[0]);""");
    }

    @Override
    public void close() throws IOException {
        try (service) {
            driver.quit();
        } finally {
            Files.delete(file);
        }
    }
}
