package org.invloc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.invloc.report.Samples.MARKUP;
import static org.invloc.report.Samples.allZero;
import static org.invloc.report.Samples.bestToday;
import static org.invloc.report.Samples.candidates;
import static org.invloc.report.Samples.costing;
import static org.invloc.report.Samples.html;
import static org.invloc.report.Samples.infeasible;
import static org.invloc.report.Samples.minisum;
import static org.invloc.report.Samples.onGlobe;
import static org.invloc.report.Samples.shops;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.CostMap;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.document.AnswerContext;
import org.junit.jupiter.api.Test;

class CostMapPageTest extends InBrowser {
    private static CostMap twoByTwo(double west, double east, Result... results) {
        List<CostMap.Entry> entries = IntStream.range(0, 4)
                .mapToObj(i -> CostMap.Entry.of("", new Point(i % 2 == 0 ? west : east, i < 2 ? 2 : 6), results[i]))
                .toList();
        return CostMap.ofGrid(entries, minisum());
    }

    private double[] insideCell(String band) {
        double[] box = browser.boxOf(band);
        return new double[] {box[0] + 0.7 * box[2], box[1] + 0.4 * box[3]};
    }

    @Test
    void aGridIsAHeatMapUnderTheClientsWithTexturesWhereNoCostIsUseful() {
        Report report = Report.of(AnswerContext.of(shops()).withToday(bestToday(new Point(9, 4), 200)));
        browser.open(html(report, twoByTwo(5, 15, costing(1), costing(8), allZero(), infeasible())));
        assertThat(browser.texts(".legend li"))
                .containsExactly(
                        "Cost 1",
                        "8",
                        "Only with all weights zero",
                        "Infeasible",
                        "Cheapest site",
                        "Client",
                        "Best site today");
        assertThat(browser.tooltipAt(browser.pixelOf("Cheapest site", 0)))
                .containsExactly("Cheapest site", "Place", "(5, 2)", "Cost", "1");
        assertThat(browser.coloursAt(insideCell("Cost 1"), 8)).containsExactly("#fdf07aff");
        assertThat(browser.coloursAt(insideCell("8"), 8)).containsExactly("#4a4585ff");
        assertThat(browser.coloursAt(insideCell("Infeasible"), 8)).hasSizeGreaterThan(1);
        assertThat(browser.coloursAt(insideCell("Only with all weights zero"), 8))
                .hasSizeGreaterThan(1);
        assertThat(browser.tooltipAt(insideCell("Infeasible")))
                .containsExactly("Grid site", "Place", "(15, 6)", "Cost", "infeasible");
        assertThat(browser.tooltipAt(browser.pixelOf("Client", 0))).startsWith(MARKUP);
    }

    @Test
    void aGridAcrossTheAntimeridianKeepsItsCellsSideBySide() {
        CostMap map = twoByTwo(178, -178, costing(1), infeasible(), costing(1), infeasible());
        browser.open(html(Report.of(onGlobe(176, 0, -176, 8)), map));
        double[] west = browser.boxOf("Total change 1");
        assertThat(west[3] / west[2]).isCloseTo(2, withinPercentage(2));
        assertThat(browser.boxOf("Infeasible")[0]).isCloseTo(west[0] + west[2], within(1.0));
        assertThat(browser.tooltipAt(insideCell("Infeasible"))).contains("6°N, 178°W");
    }

    /** The grid spans the coast of Senegal, whose inland lies in the eastern cells. */
    @Test
    void theCoastShowsThroughTheCellsAndNoCostHasAColourOfItsOwn() {
        List<CostMap.Entry> entries = IntStream.range(0, 4)
                .mapToObj(i -> CostMap.Entry.of("", new Point(i % 2 == 0 ? -24 : -10, i < 2 ? 14 : 22), costing(i / 2)))
                .toList();
        browser.open(html(Report.of(onGlobe(-24, 14)), CostMap.ofGrid(entries, minisum())));
        assertThat(browser.texts(".legend li")).startsWith("Total change 0", "Total change 1");
        double[] free = browser.boxOf("Total change 0");
        double[] inland = {free[0] + 0.75 * free[2], free[1] + 0.5 * free[3]};
        double[] atSea = {free[0] + 0.15 * free[2], inland[1]};
        assertThat(browser.coloursAt(inland, 6)).contains("#f78fc7ff");
        assertThat(browser.coloursAt(atSea, 6)).doesNotContain("#f78fc7ff");
        assertThat(browser.coloursAt(insideCell("Total change 1"), 6)).contains("#fdf07aff");
    }

    @Test
    void candidatesAreRankedOnTheMapAndInTheTable() {
        browser.open(html(Report.of(shops()), candidates(infeasible(), costing(12), allZero(), costing(9))));
        assertThat(browser.texts(".panels tbody tr"))
                .containsExactly(
                        "1\tD\t(14, 4)\t9",
                        "2\tB\t(6, 4)\t12",
                        "–\tC\t(10, 4)\t30 (all zero)",
                        "–\tA\t(2, 4)\tinfeasible");
        assertThat(browser.evaluate("series('12').data[0].label.formatter")).isEqualTo("2");
        assertThat(browser.tooltipAt(browser.pixelOf("Cost 9", 0)))
                .containsExactly("D", "Rank", "1", "Place", "(14, 4)", "Cost", "9");
        assertThat(browser.tooltipAt(browser.pixelOf("Infeasible", 0))).startsWith("A");
    }
}
