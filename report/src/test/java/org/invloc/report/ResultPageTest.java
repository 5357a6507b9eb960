package org.invloc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.invloc.report.Samples.MARKUP;
import static org.invloc.report.Samples.NEW_WEIGHTS;
import static org.invloc.report.Samples.html;
import static org.invloc.report.Samples.infeasible;
import static org.invloc.report.Samples.optimal;
import static org.invloc.report.Samples.result;
import static org.invloc.report.Samples.shops;
import static org.invloc.report.Samples.withToday;

import java.util.List;
import java.util.Map;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.Point;
import org.invloc.api.Round;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.document.AnswerContext;
import org.junit.jupiter.api.Test;

class ResultPageTest extends InBrowser {
    @Test
    void clientsAreSizedByWeightAndColouredByChange() {
        browser.open(html(withToday(new Point(9, 4), 200, 250), optimal()));
        assertThat(browser.texts(".legend li"))
                .containsExactly("Unchanged", "Lowered to zero", "Lowered", "Raised", "Best site today", "Target");
        assertThat(browser.texts(".facts .figure")).containsExactly("(9, 4)", "25% worse", "31", "1 of 4", "2 of 4");
        Map.of("Raised", "#d55e00ff", "Target", "#1b2430ff", "Best site today", "#00795aff")
                .forEach((layer, colour) -> assertThat(browser.coloursAt(browser.pixelOf(layer, 0), 1))
                        .containsExactly(colour));
        double[] sizes = browser.numbers("['Lowered', 'Lowered to zero'].map((s) => series(s).data[0].symbolSize)");
        assertThat(sizes[0] / sizes[1]).isCloseTo(Math.sqrt(16.0 / 9), within(1e-9));
        assertThat(browser.tooltipAt(browser.pixelOf("Raised", 0)))
                .containsExactly(
                        "north",
                        "Place",
                        "(2, 8)",
                        "Weight",
                        "1",
                        "New weight",
                        "11",
                        "Change",
                        "+10",
                        "Share",
                        "+1,000%",
                        "Cost",
                        "20");
        assertThat(browser.texts(".rounds")).isEmpty();
    }

    @Test
    void theTableStartsWithTheLargestChangeAndSortsByValue() {
        browser.open(html(Report.of(shops()), optimal()));
        assertThat(browser.texts("td:nth-child(4)")).containsExactly("+10", "-9", "-2");
        browser.click("th:nth-child(2) button");
        assertThat(browser.texts("td:nth-child(2)")).containsExactly("1", "9", "16");
        browser.click("th:nth-child(2) button");
        assertThat(browser.texts("td:nth-child(2)")).containsExactly("16", "9", "1");
        browser.click("th:nth-child(1) button");
        assertThat(browser.texts("td:nth-child(1)")).containsExactly(MARKUP, "east", "north");
    }

    @Test
    void groupedNumbersStillSizeTheirMarkers() {
        Clients cities = shops().toBuilder().weights(Values.of(1e6, 4e6, 16, 9)).build();
        browser.open(html(Report.of(cities), result().optimal(Values.of(9e5, 3e6, 16, 9), 1.1e6)));

        double[] sizes = browser.numbers("series('Lowered').data.map((item) => item.symbolSize)");
        assertThat(sizes[0] / sizes[1]).isCloseTo(2, within(1e-9));
        assertThat(browser.tooltipAt(browser.pixelOf("Lowered", 0))).containsSequence("Weight", "4,000,000");
        assertThat(browser.texts("h1").get(0)).contains("costs 1.1 million and");
        assertThat(browser.texts(".status")).containsExactly("proved");
    }

    /** The weights change by +10%, +5%, −10% and −5%. Half way from #f6f4f0 lie #e6a978 and #7bb3d1. */
    @Test
    void theColourFollowsTheShareOnAScaleThatFitsTheChanges() {
        browser.open(html(Report.of(shops()), result().optimal(Values.of(4.4, 1.05, 14.4, 8.55), 1)));
        assertThat(browser.texts(".scale span")).containsExactly("Change", "−10%", "+10%");
        assertThat(List.of(
                        colourOf("Raised", 0), colourOf("Raised", 1), colourOf("Lowered", 0), colourOf("Lowered", 1)))
                .containsExactly("#d55e00ff", "#e6a978ff", "#0072b2ff", "#7bb3d1ff");
    }

    private String colourOf(String layer, int marker) {
        return browser.coloursAt(browser.pixelOf(layer, marker), 1).get(0);
    }

    @Test
    void aRiseFromZeroLiesBeyondTheScale() {
        Clients clients = shops().toBuilder().weights(Values.of(4, 0, 16, 9)).build();
        browser.open(html(Report.of(clients), result().optimal(Values.of(4, 5, 16, 9), 10)));
        assertThat(browser.texts(".scale span")).containsExactly("Change", "−100%", "+100% or more");
        assertThat(browser.texts("td")).contains("from 0");
        assertThat(colourOf("Raised", 0)).isEqualTo("#d55e00ff");
    }

    @Test
    void theLargestChangesAreNamedOnTheMap() {
        browser.open(html(Report.of(shops()), optimal()));
        assertThat(browser.textsOnMap()).contains("north", "east").doesNotContain("west");
        browser.click(".zoom-in");
        assertThat(browser.textsOnMap()).as("the names of clients out of view").doesNotContain("north", "east");
    }

    @Test
    void aNameThatWouldHideAMarkerIsLeftOut() {
        Clients hemmedIn = Clients.builder(Values.of(0, 1, -1, 0, 0, 20, -20), Values.of(0, 0, 0, 1, -1, 9, -9))
                .ids(i -> "Store " + i)
                .build();
        browser.open(html(Report.of(hemmedIn), result().optimal(Values.of(2, 1, 1, 1, 1, 3, 1), 3)));
        assertThat(browser.textsOnMap()).contains("Store 5").doesNotContain("Store 0");
    }

    @Test
    void aPageThatDoesMakeARequestIsCaught() {
        browser.open("<img src='absent.png'>");
        assertThat(browser.requests()).singleElement().asString().endsWith("/absent.png");
        assertThat(browser.complaints()).isNotEmpty();
    }

    @Test
    void markupInIdsTitlesAndMessagesShowsAsText() {
        Report report = Report.of(AnswerContext.of(shops()).plusWarnings(List.of(new Warning("odd", MARKUP))))
                .title(MARKUP);
        List<Detail> details =
                List.of(new Detail.Group("holders", MARKUP, List.of(2)), new Detail.Quantity("level", "Level", 2.5));
        browser.open(html(report, result().details(details).optimal(NEW_WEIGHTS, 31)));
        assertThat(browser.tooltipAt(browser.pixelOf("Lowered", 0))).startsWith(MARKUP);
        for (String place : List.of(".title", ".warnings li", ".legend li", "td")) {
            assertThat(browser.texts(place)).as(place).contains(MARKUP);
        }
        assertThat(browser.texts(".explanation")).containsExactly(MARKUP + ": " + MARKUP + ".");
        assertThat(browser.textsOnMap()).contains(MARKUP);
        assertThat(browser.texts(".facts .figure")).endsWith("2.5");
        assertThat(browser.evaluate("document.title")).isEqualTo(MARKUP + " · Invloc report");
        assertThat(browser.texts("img")).isEmpty();
    }

    @Test
    void anInfeasibleResultExplainsItselfOnAPageThatMayFetchNothing() {
        browser.open(html(Report.of(shops()), infeasible()));
        assertThat(browser.texts("h1, .explanation"))
                .containsExactly(
                        "No allowed change of weights makes (3, 5) optimal.", "The target lies outside the clients.");
        assertThat(browser.texts(".legend li")).containsExactly("Client", "Target");
        assertThat(browser.evaluate("fetch('data:,x').then(() => 'fetched', () => 'refused')"))
                .isEqualTo("refused");
        assertThat(browser.complaints()).anyMatch(message -> message.contains("Content Security Policy"));
    }

    @Test
    void severalRoundsGiveAPathAndThreeCharts() {
        List<Round> trace = List.of(
                Round.of(1, new Point(12, 4), 0).withChanges(0, 0).withGap(1),
                Round.of(2, new Point(6, 4), 20).withChanges(10, 6).withGap(1),
                Round.of(3, new Point(6, 7), 30).withChanges(0.001, 3).withGap(1));
        browser.open(html(Report.of(shops()), result().trace(trace).approximate(NEW_WEIGHTS, 30)));
        double[] path = browser.boxOf("Rivals' path");
        assertThat(path[2] / path[3]).isCloseTo(2, within(0.01));
        assertThat(browser.tooltipAt(browser.pixelOf("Rivals, round by round", 1)))
                .containsExactly("Rival of round 2", "Place", "(6, 4)", "Cost", "20");
        assertThat(browser.evaluate("""
                        ['cost', 'weightChange', 'siteChange'].map((id) => chartIn(id).getOption())
                            .map((chart) => chart.yAxis[0].type + ' ' + chart.series[0].data.join(' '))""")).isEqualTo(List.of("value 1,0 2,20 3,30", "log 2,10 3,0.001", "log 2,6 3,3"));
    }
}
