package org.invloc.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** The base of tests that open pages. Each of them also checks that the page is quiet and stays offline. */
@ExtendWith(Chromium.class)
abstract class InBrowser {
    Browser browser;

    @BeforeEach
    void use(Browser shared) {
        browser = shared;
    }

    @AfterEach
    void theConsoleIsCleanAndNoRequestLeft() {
        if (browser != null) {
            assertThat(browser.complaints()).isEmpty();
            assertThat(browser.requests()).isEmpty();
        }
    }

    /** Returns the distance on the screen between two markers of a layer. */
    double pixelsBetween(String layer, int first, int second) {
        double[] from = browser.pixelOf(layer, first);
        double[] to = browser.pixelOf(layer, second);
        return Math.hypot(to[0] - from[0], to[1] - from[1]);
    }
}
