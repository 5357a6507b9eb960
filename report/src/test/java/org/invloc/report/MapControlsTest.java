package org.invloc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.invloc.report.Samples.html;
import static org.invloc.report.Samples.infeasible;
import static org.invloc.report.Samples.optimal;
import static org.invloc.report.Samples.shops;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class MapControlsTest extends InBrowser {
    @Test
    void aCityIsFoundUnderItsSuburbsAndTheyByZoomingIn() {
        Clients cities = Clients.builder(Values.of(50, 50.1, 49.9, 0, 100), Values.of(20, 20, 20, 0, 40))
                .weights(Values.of(2_700_000, 80_000, 50_000, 8_000_000, 4_000_000))
                .ids(List.of("Chicago", "Cicero", "Berwyn", "A", "B")::get)
                .build();
        browser.open(html(Report.of(cities), infeasible()));
        assertThat(browser.tooltipAt(browser.pixelOf("Client", 3))).startsWith("Chicago");
        browser.type(".plot", "+++++");
        assertThat(browser.tooltipAt(browser.pixelOf("Client", 3))).startsWith("Cicero");
    }

    @Test
    void keysPanAndReachDetails() {
        browser.open(html(Report.of(shops()), optimal()));
        double[] before = browser.pixelOf("Target", 0);
        browser.type(".plot", Keys.ARROW_LEFT, Keys.ARROW_DOWN);
        assertThat(browser.pixelOf("Target", 0))
                .containsExactly(new double[] {before[0] + 60, before[1] - 60}, within(0.01));

        browser.type(".plot", "+++n");
        assertThat(browser.tooltip()).startsWith("north").containsSequence("New weight", "11");
        assertThat(browser.isInView(browser.pixelOf("Raised", 0))).isTrue();
        browser.type(".plot", "n");
        assertThat(browser.tooltip()).startsWith("east");
        browser.type(".plot", "p");
        assertThat(browser.tooltip()).startsWith("north");
    }

    @Test
    void theWheelScrollsThePageEvenAfterAZoom() {
        browser.open(html(Report.of(shops()), optimal()));
        browser.evaluate("document.body.style.height = '3000px'");
        browser.wheelIntoMap();
        double[] zoomed = browser.pixelOf("Target", 0);
        browser.wheelOverMap(100);
        assertThat(browser.evaluate("""
                new Promise((resolve) => {
                    if (scrollY > 0) resolve(true);
                    addEventListener('scroll', () => resolve(true));
                })""")).isEqualTo(true);
        assertThat(browser.pixelOf("Target", 0)).containsExactly(zoomed);
    }
}
