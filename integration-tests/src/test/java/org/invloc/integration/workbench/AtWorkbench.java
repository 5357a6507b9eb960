package org.invloc.integration.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.invloc.internal.cli.Served;
import org.invloc.report.Chromium;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The base of tests that use the page of a real server. Each also checks that it is quiet, and calls no other host. */
@ExtendWith(Chromium.class)
abstract class AtWorkbench {
    static final Path DATA = Path.of("examples/data");
    private static final Pattern REQUESTED = Pattern.compile("\"url\":\"(http[^\"]*)\"");

    @TempDir
    Path folder;

    Planner planner;
    private Served served;

    @BeforeEach
    void start(RemoteWebDriver driver) throws IOException {
        planner = new Planner(driver);
        driver.manage().window().setSize(new Dimension(1440, 1000));
        serve();
    }

    /** Opens the page of a new server, in place of any other. */
    void serve(String... arguments) throws IOException {
        served = new Served(arguments);
        planner.driver().get(served.address().toString());
        planner.settle();
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (served == null) {
            return;
        }
        planner.driver().get("about:blank");
        served.stop();
        // The console also notes the status of each refusal, which is no fault.
        assertThat(log(LogType.BROWSER).toList()).allMatch(line -> line.contains("status of 400"));
        assertThat(log(LogType.PERFORMANCE)
                        .filter(event -> event.contains("\"Network.requestWillBeSent\""))
                        .flatMap(event -> REQUESTED.matcher(event).results().map(url -> url.group(1)))
                        .toList())
                .isNotEmpty()
                .allMatch(url -> url.startsWith(served.address().resolve("/").toString()));
        assertThat(served.errors()).doesNotContain("Exception");
    }

    private Stream<String> log(String type) {
        return planner.driver().manage().logs().get(type).getAll().stream().map(LogEntry::getMessage);
    }
}
