package org.invloc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.invloc.report.Samples.TARGET;
import static org.invloc.report.Samples.html;
import static org.invloc.report.Samples.minisum;
import static org.invloc.report.Samples.onGlobe;
import static org.invloc.report.Samples.provenance;
import static org.invloc.report.Samples.shops;

import java.util.List;
import java.util.Map;
import org.invloc.api.Clients;
import org.invloc.api.Line;
import org.invloc.api.Point;
import org.invloc.api.Provenance;
import org.invloc.api.Result;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapGeometryTest extends InBrowser {
    private void openAround(Clients clients, Site target, Provenance provenance) {
        browser.open(html(Report.of(clients), Result.builder(target, provenance).infeasible("")));
    }

    private void openCorner(double offset, double side) {
        Clients corner = Clients.builder(
                        Values.of(offset, offset + 4 * side, offset), Values.of(offset, offset, offset + side))
                .build();
        openAround(corner, corner.point(0), minisum());
    }

    /** Checks that the corner's sides are as four to one, and returns the longer. */
    private double lengthAtTrueAspect() {
        double length = pixelsBetween("Client", 0, 1);
        assertThat(length / pixelsBetween("Client", 0, 2)).isCloseTo(4, withinPercentage(0.5));
        return length;
    }

    @Test
    void theAspectStaysTrueUnderZoomAndResize() {
        openCorner(0, 1);
        double whole = lengthAtTrueAspect();
        browser.click(".zoom-in");
        assertThat(lengthAtTrueAspect()).isCloseTo(2 * whole, withinPercentage(1));
        browser.wheelIntoMap();
        double zoomed = lengthAtTrueAspect();
        assertThat(zoomed).isGreaterThan(2.1 * whole);
        try {
            browser.resize(500, 1100);
            assertThat(lengthAtTrueAspect()).isLessThan(0.7 * zoomed);
            assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo(true);
        } finally {
            browser.resize(1280, 1100);
        }
        browser.click(".zoom-reset");
        assertThat(lengthAtTrueAspect()).isCloseTo(whole, within(1.0));
    }

    @Test
    void theAspectStaysTrueWhenTheMapBringsAScrollBar() {
        try {
            browser.resize(1280, 650);
            openCorner(0, 1);
            assertThat(browser.evaluate("document.documentElement.scrollHeight > innerHeight"))
                    .isEqualTo(true);
            lengthAtTrueAspect();
        } finally {
            browser.resize(1280, 1100);
        }
    }

    @ParameterizedTest
    @CsvSource({"5e6, 0.1", "0, 1e-30"})
    void anyScaleFillsTheMap(double offset, double side) {
        openCorner(offset, side);
        double width = browser.numbers("[map.getWidth()]")[0];
        assertThat(lengthAtTrueAspect()).isBetween(0.7 * width, width);
    }

    /** A lattice of ten by five, and one more client a hundred units away. */
    private static Clients withOutlier(double itsWeight) {
        return Clients.builder(Values.generate(51, i -> i < 50 ? i % 10 : 100), Values.generate(51, i -> i / 10))
                .weights(Values.generate(51, i -> i < 50 ? 1 : itsWeight))
                .build();
    }

    @Test
    void theMapOpensOnTheBulkOfTheWeightAndShowAllBringsInTheRest() {
        openAround(withOutlier(0.5), new Point(-6, 2), minisum());
        assertThat(browser.isInView(browser.pixelOf("Client", 50))).isFalse();
        assertThat(List.of(browser.pixelOf("Target", 0), browser.pixelOf("Client", 0), browser.pixelOf("Client", 49)))
                .allMatch(browser::isInView);
        assertThat(pixelsBetween("Client", 0, 1)).isCloseTo(pixelsBetween("Client", 0, 10), withinPercentage(0.5));
        assertThat(browser.texts(".outliers")).containsExactly("“Show all” brings in 1 outlying client.");
        browser.click(".zoom-reset");
        assertThat(browser.isInView(browser.pixelOf("Client", 50))).isTrue();
    }

    @Test
    void aHeavyClientIsNoOutlier() {
        openAround(withOutlier(20), TARGET, minisum());
        assertThat(browser.isInView(browser.pixelOf("Client", 0))).isTrue();
        assertThat(browser.texts(".outliers")).containsExactly("");
    }

    @Test
    void aLoneClientOnTheTargetIsInView() {
        openAround(Clients.builder(Values.of(3), Values.of(5)).build(), TARGET, minisum());
        assertThat(browser.coloursAt(browser.pixelOf("Target", 0), 1)).containsExactly("#1b2430ff");
    }

    /** The point (0.6, 0.6) lies outside the L1 ball only, and (0.9, 0.9) inside the L∞ ball only. */
    @ParameterizedTest
    @CsvSource({"l1, 4, false, false", "squared, 16, true, false", "linf, 4, true, true"})
    void aCoveringRadiusIsTheBallOfItsNorm(String norm, String radius, boolean holdsNear, boolean holdsFar) {
        openAround(shops(), TARGET, provenance("covering", norm, Map.of("radius", radius)));
        double[] box = browser.boxOf("Covered within " + radius);
        double pixelsPerUnit = pixelsBetween("Client", 0, 1) / Math.hypot(10, 5);
        assertThat(box[2]).isCloseTo(8 * pixelsPerUnit, within(1.0));
        assertThat(box[3]).isCloseTo(8 * pixelsPerUnit, within(1.0));
        assertThat(isFilledAlongDiagonal(box, 0.6)).isEqualTo(holdsNear);
        assertThat(isFilledAlongDiagonal(box, 0.9)).isEqualTo(holdsFar);
    }

    private boolean isFilledAlongDiagonal(double[] box, double share) {
        double[] pixel = {box[0] + box[2] * (1 + share) / 2, box[1] + box[3] * (1 + share) / 2};
        return !browser.coloursAt(pixel, 5).contains("#00000000");
    }

    @Test
    void aCircleIsARimAroundTheTarget() {
        openAround(shops(), TARGET, provenance("circle", "l2", Map.of("radius", "4")));
        double[] box = browser.boxOf("Circle of radius 4");
        assertThat(new double[] {box[0] + box[2] / 2, box[1] + box[3] / 2})
                .containsExactly(browser.pixelOf("Target", 0), within(0.1));
        assertThat(isFilledAlongDiagonal(box, 0.5)).isFalse();
    }

    @Test
    void aLineRunsOnBeyondItsTwoPoints() {
        openAround(shops(), new Line(new Point(0, -4), new Point(1, -3.5)), provenance("line", "l2", Map.of()));
        double[] from = browser.pixelOf("Client", 0);
        double[] to = browser.pixelOf("Client", 1);
        double[] between = {(from[0] + to[0]) / 2, (from[1] + to[1]) / 2};
        assertThat(browser.coloursAt(between, 5)).contains("#1b2430ff");
    }

    @Test
    void theAntimeridianIsNoSeamAndDegreesOfLongitudeShrink() {
        Clients clients = onGlobe(179, 60, -179, 60, 179, 61);
        openAround(clients, new Point(180, 60), provenance("covering", "great-circle", Map.of("radius", "111.2")));
        double degree = pixelsBetween("Client", 0, 2);
        assertThat(pixelsBetween("Client", 0, 1)).isCloseTo(degree, withinPercentage(1));
        assertThat(browser.pixelOf("Client", 1)[0]).isGreaterThan(browser.pixelOf("Client", 0)[0]);
        assertThat(browser.boxOf("Covered within 111.2 km")[2]).isCloseTo(2 * degree, withinPercentage(1));
    }

    @Test
    void clientsAroundAPoleFormARingAroundIt() {
        openAround(onGlobe(0, -80, 90, -80, 180, -80, -90, -80), new Point(0, -90), minisum());
        assertThat(pixelsBetween("Client", 0, 2))
                .isCloseTo(Math.sqrt(2) * pixelsBetween("Client", 2, 3), withinPercentage(1));
    }

    @Test
    void theWholeGlobeGetsAMapOfTheWorld() {
        openAround(onGlobe(-160, 0, -80, 0, 0, 0, 80, 0, 160, 0, 0, 90), new Point(0, 0), minisum());
        assertThat(browser.texts(".projection")).containsExactly("Equal Earth projection.");
        // That projection is 2.05458 times as wide as it is high.
        assertThat(pixelsBetween("Client", 0, 4) * 360 / 320 / (2 * pixelsBetween("Client", 2, 5)))
                .isCloseTo(2.05458, withinPercentage(0.5));
    }
}
