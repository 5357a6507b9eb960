package org.invloc.report;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.RemoteWebDriver;

/**
 * Gives all tests one headless {@link Browser}, or its {@link RemoteWebDriver}. Chromium and its driver are looked for on the PATH, unless
 * {@code -Dinvloc.chromium} and {@code -Dinvloc.chromedriver} say where they are. Without them the tests are skipped,
 * or fail under {@code -Dinvloc.requireBrowser=true}.
 */
public final class Chromium implements BeforeEachCallback, ParameterResolver {
    /** Where the browser saves files, in the folder that the tests run in. */
    public static final Path DOWNLOADS = Path.of("target", "downloads").toAbsolutePath();

    private static final String MISSING = "The report's browser tests need Chromium and chromedriver. Put them on the"
            + " PATH, or give -Dinvloc.chromium=FILE and -Dinvloc.chromedriver=FILE.";

    private static final Optional<Path> BROWSER =
            find("invloc.chromium", "chromium", "chromium-browser", "google-chrome");
    private static final Optional<Path> DRIVER = find("invloc.chromedriver", "chromedriver", "chromedriver.exe");

    private static Optional<Path> find(String setting, String... names) {
        String given = System.getProperty(setting);
        Stream<Path> places = given != null
                ? Stream.of(Path.of(given))
                : Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)));
        return places.filter(Files::isExecutable).findFirst();
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        if (BROWSER.isPresent() && DRIVER.isPresent()) {
            return;
        }
        if (Boolean.getBoolean("invloc.requireBrowser")) {
            throw new IllegalStateException(MISSING);
        }
        // Maven counts skipped tests, but does not print why they were skipped.
        shared(context).getOrComputeIfAbsent(MISSING, message -> {
            System.err.println("[WARNING] Skipped. " + message);
            return message;
        });
        Assumptions.abort(MISSING);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return List.of(Browser.class, RemoteWebDriver.class)
                .contains(parameter.getParameter().getType());
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Browser browser = shared(context).getOrComputeIfAbsent(Browser.class, type -> start(), Browser.class);
        return parameter.getParameter().getType() == Browser.class ? browser : browser.driver();
    }

    /** JUnit closes what this store holds after the last test. */
    private static ExtensionContext.Store shared(ExtensionContext context) {
        return context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
    }

    private static Browser start() {
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(DRIVER.orElseThrow().toFile())
                .usingAnyFreePort()
                .build();
        try {
            service.start();
            return new Browser(new RemoteWebDriver(service.getUrl(), options(), false), service);
        } catch (IOException | RuntimeException e) {
            service.stop();
            throw new IllegalStateException("Chromium did not start.", e);
        }
    }

    private static ChromeOptions options() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(BROWSER.orElseThrow().toFile())
                .addArguments(
                        "--headless",
                        "--window-size=1280,1100",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        // Chromium cannot use its sandbox as root.
        if (System.getProperty("os.name").equals("Linux") && new UnixSystem().getUid() == 0) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", DOWNLOADS.toString()));
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        return options;
    }
}
