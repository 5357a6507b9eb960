package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the workbench's routes give a caller who has no token. */
class WorkbenchRoutesTest {
    private static Served served;

    @BeforeAll
    static void start() throws IOException {
        served = new Served("examples/data/stores.csv");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        served.stop();
    }

    private static HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return Served.send(HttpRequest.newBuilder(served.address().resolve(path)));
    }

    @ParameterizedTest
    @CsvSource({
        "/workbench/scripts/main.js, 200",
        "/workbench/examples/towns.csv, 200",
        "/workbench/missing.js, 404",
        "/workbench/PageFiles.class, 404",
        "/api/workbench/setup, 401",
        "/api/workbench/session, 401",
        "/api/workbench/answers/1, 401"
    })
    void onlyThePagesOwnFilesArePublic(String path, int status) throws IOException, InterruptedException {
        assertThat(get(path).statusCode()).isEqualTo(status);
    }

    @Test
    void thePageRunsOnlyItsOwnScriptsAndHoldsNoToken() throws IOException, InterruptedException {
        HttpResponse<String> page = get("/");

        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'");
        assertThat(page.body()).contains("<title>Invloc").doesNotContain(served.token());
    }
}
