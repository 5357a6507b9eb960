package org.invloc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.report.Samples.MARKUP;
import static org.invloc.report.Samples.html;
import static org.invloc.report.Samples.result;

import java.util.List;
import java.util.Map;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class ClientSearchTest extends InBrowser {
    /**
     * Town i weighs i + 1 and rises by a tenth. Town 0 triples and Town 1 falls by a twentieth, which are the smallest
     * amounts but the steepest shares. Town 2 stays.
     */
    private void open(int size) {
        Map<Integer, String> names = Map.of(2, "São Paulo", 3, MARKUP);
        Map<Integer, Double> factors = Map.of(0, 3.0, 1, 0.95, 2, 1.0);
        Clients towns = Samples.towns(size).toBuilder()
                .ids(i -> names.getOrDefault(i, "Town " + i))
                .costIncrease(Values.filled(size, 2))
                .build();
        Values weights = Values.generate(size, i -> factors.getOrDefault(i, 1.1) * towns.weight(i));
        browser.open(html(Report.of(towns), result().optimal(weights, 1)));
    }

    private List<String> names() {
        return browser.texts("td:first-child");
    }

    @Test
    void sortingCoversAllChangesAndSearchAllClients() {
        open(300);
        assertThat(browser.texts("th")).containsExactly("Client", "Today", "New", "Change", "Share", "Cost");
        assertThat(browser.evaluate(
                        "[...document.querySelectorAll('.scroller')].some((s) => s.scrollWidth > s.clientWidth)"))
                .isEqualTo(false);
        assertThat(names()).hasSize(102).startsWith("Town 299").endsWith("Town 0", "Town 1");

        browser.click("th:nth-child(2) button");
        assertThat(names()).startsWith("Town 0", "Town 1", MARKUP, "Town 4");
        assertThat(browser.texts(".caption")).containsExactly("The first 100 of 299 rows, by Today, rising.");
        browser.click(".more");
        assertThat(names()).hasSize(200);

        browser.type("input", "sao");
        assertThat(browser.texts("td")).containsExactly("São Paulo", "3", "3", "0", "0%", "0");
        browser.type("input", Keys.BACK_SPACE.toString().repeat(3), "<img");
        assertThat(names()).containsExactly(MARKUP);
        assertThat(browser.texts("img")).isEmpty();
    }

    @Test
    void amongTooManyClientsTheEndsOfEachColumnAreRightAndThePageSaysWhatItLacks() {
        open(30_000);
        assertThat(browser.textsOnMap()).as("the clients that the figures name").contains("Town 0", "Town 1");
        browser.click("th:nth-child(2) button");
        assertThat(names()).startsWith("Town 0", "Town 1", MARKUP).endsWith("Town 100");
        browser.type("input", "Town 5000");
        assertThat(browser.texts(".caption").get(0))
                .startsWith("0 clients found")
                .contains("20,000 of 30,000 clients");
    }

    @Test
    void aPageWithoutChangesStillFindsAClient() {
        browser.open(html(Report.of(Samples.towns(300)), Samples.infeasible()));
        browser.type("input", "town 2");
        assertThat(browser.texts("td")).startsWith("Town 2", "(2, 0)", "3");
    }
}
