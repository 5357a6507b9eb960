package org.invloc.integration.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** What the page does while an answer is slow to come. */
class LongSolveTest extends AtWorkbench {
    private void startALongMap() {
        planner.click("#questions [value=map]");
        planner.find("#set-grid").sendKeys(Keys.chord(Keys.CONTROL, "a"), "500", Keys.ENTER);
        planner.await(
                "progress",
                () -> String.join("", planner.texts("#progress-text")).matches("Site \\d+ of 250000"));
    }

    @Test
    void stopEndsALongSolve() {
        startALongMap();

        planner.click("#stop");

        assertThat(planner.headline()).startsWith("Stopped");
        assertThat(planner.texts("#answer button, #stop")).containsExactly("Ask again");
    }

    @Test
    void aNewQuestionEndsALongSolve() {
        startALongMap();

        planner.click("#questions [value=locate]");

        assertThat(planner.headline()).startsWith("The best site is (32.98");
        assertThat(planner.texts("#progress")).isEmpty();
    }

    @Test
    void aLateAnswerNeverReplacesANewerOne() {
        // The next answer is held back, and then arrives whole even if the page has given it up.
        planner.driver().executeScript("""
                const real = fetch;
                window.fetch = async (url, request) => {
                    if (!url.includes('/workbench/answers/')) return real(url, request);
                    window.fetch = real;
                    const response = await real(url, { headers: request.headers });
                    await new Promise((resolve) => { window.release = resolve; });
                    return response;
                };
                window.shown = [];
                new MutationObserver(() => shown.push(document.querySelector('#answer h1').textContent))
                    .observe(document.getElementById('answer'), { childList: true });
                """);
        planner.find("#set-target").sendKeys(Keys.chord(Keys.CONTROL, "a"), "25,20", Keys.ENTER);
        planner.awaitScript("'release' in window");
        planner.find("#set-target").sendKeys(Keys.chord(Keys.CONTROL, "a"), "26,21", Keys.ENTER);

        planner.evaluate("release()");
        planner.settle();

        assertThat((List<?>) planner.evaluate("shown"))
                .singleElement()
                .asString()
                .contains("(26, 21)");
    }
}
