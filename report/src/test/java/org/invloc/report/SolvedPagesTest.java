package org.invloc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.invloc.report.Samples.html;

import java.util.List;
import org.invloc.api.Candidates;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.MoveRequest;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.core.ClientMover;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.api.Test;

/** Opens the page of each kind of answer from the real solvers, on problems small enough to solve by hand. */
class SolvedPagesTest extends InBrowser {
    /** The heavier of two cities is the best site, and the lighter scores 6 / 4 times as much. */
    private static final Clients CITIES = Samples.onGlobe(-105, 39.7, -90, 35.15).toBuilder()
            .weights(Values.of(6e6, 4e6))
            .ids(List.of("Denver", "Memphis")::get)
            .build();

    private static final List<String> DEPOTS = List.of("P", "Q", "R", "S");

    private static SolveRequest memphis(Clients cities) {
        return SolveRequest.of(cities, cities.point(1)).withToday();
    }

    /** The ten million must split 5 to 4, so 444,444 people change sides: 7.41% of Denver, and 11.11% of Memphis. */
    @Test
    void aGentleChangeIsColouredByItsShareOnLand() {
        InverseSolver solver = InverseSolver.builder()
                .cost(ChangeCost.QUADRATIC)
                .relative(true)
                .keepTotal(true)
                .within(0.25)
                .build();
        browser.open(html(Report.of(CITIES), solver.solve(memphis(CITIES))));

        assertThat(browser.texts("h1"))
                .containsExactly(
                        "No weight need change by more than about 11.1% for “Memphis” to be within 25% of the best site.");
        assertThat(browser.texts(".facts .figure")).contains("39.7°N, 105°W", "50% worse", "1 of 2");
        assertThat(browser.texts(".facts .remark").get(0))
                .contains(" billion km (")
                .endsWith(" km on average)");
        assertThat(browser.texts(".scale span")).containsExactly("Change", "−15%", "+15%");
        assertThat(browser.texts("td"))
                .containsSequence("Denver", "6,000,000", "5,555,556", "-444,444", "-7.41%")
                .containsSequence("Memphis", "4,000,000", "4,444,444", "+444,444", "+11.1%");
        assertThat(browser.groundAt(browser.pixelOf("Raised", 0))).isEqualTo("#ffffffff");
    }

    private void openCurve(Clients cities) {
        InverseSolver solver = InverseSolver.builder().keepTotal(true).build();
        browser.open(html(Report.of(cities), solver.tradeOff(memphis(cities), 3)));
    }

    private double[] dotsOf(String series) {
        return browser.numbers(
                "chartIn('curve').getOption().series.find((s) => s.name === arguments[0]).data.flat()", series);
    }

    /** Each person who changes sides costs 2, and a million must for a tie. */
    @Test
    void aTradeOffRisesFromTodaysGapOnTheLeft() {
        openCurve(CITIES);

        assertThat(browser.texts("h1").get(0))
                .endsWith("optimal shifts 2 million of weight, and coming within 25% shifts 888,889.");
        assertThat(dotsOf("Total change")).containsExactly(new double[] {50, 0, 25, 888_889, 0, 2e6}, within(0.5));
        double[] ends =
                browser.numbers("[[50, 0], [0, 2e6]].flatMap((p) => chartIn('curve').convertToPixel('grid', p))");
        assertThat(ends[0]).as("today is left of the optimum").isLessThan(ends[2]);
        assertThat(ends[1]).as("and lower").isGreaterThan(ends[3]);
        assertThat(browser.textsIn("curve")).contains("50%", "optimal", "500,000", "2 million");
        assertThat(browser.texts(".legend li")).containsExactly("Client", "Best site today", "Target");
    }

    @Test
    void aTradeOffShadesWhatTheBoundsPutOutOfReach() {
        openCurve(CITIES.toBuilder().maxIncrease(Values.filled(2, 5e5)).build());

        assertThat(browser.texts(".explanation")).startsWith("No allowed change of weights makes “Memphis” optimal.");
        assertThat(dotsOf("Total change")).hasSize(4);
        assertThat(dotsOf("Infeasible")).containsExactly(0, 0);
        assertThat(browser.textsIn("curve")).contains("Out of reach");
    }

    /**
     * Each of three clients is 3 from its own depot and 13 from the next. P and Q score 70, and P and R score 40. They
     * tie once c weighs no more than b, and lowering is the cheaper way.
     */
    private void openDepots(Clients.Builder places, Candidates.Builder depots, InverseSolver.Builder solver) {
        Candidates candidates = depots.count(2).build();
        Clients clients = places.weights(Values.of(5, 1, 4))
                .costIncrease(Values.filled(3, 2))
                .ids(List.of("a", "b", "c")::get)
                .build()
                .with(candidates);
        SolveRequest request =
                SolveRequest.of(clients, candidates.select(List.of("P", "Q"))).withToday();
        browser.open(
                html(Report.of(clients), solver.objective("p-median").build().solve(request)));

        assertThat(browser.texts(".facts .figure")).containsExactly("{P, R}", "75% worse", "3", "1 of 3", "7", "13");
        assertThat(rowsOf("Sites")).containsExactly("Q target 2 5 2", "R today’s best – – –", "P both 1 5 5");
        assertThat(browser.texts(".explanation")).anyMatch(text -> text.matches("The best set today would .*Q.*R\\."));
        assertThat(browser.texts("[aria-label='Competing sets'] th")).containsExactly("Without", "With");
        assertThat(rowsOf("Competing sets")).containsExactly("Q R");
    }

    private List<String> rowsOf(String table) {
        return browser.texts("[aria-label='" + table + "'] tbody tr").stream()
                .map(row -> row.replace('\t', ' '))
                .toList();
    }

    @Test
    void aSetIsDrawnWithItsCandidatesTodaysBestAndWhoIsServedFromWhere() {
        List<Point> places = List.of(new Point(0, 0), new Point(10, 0), new Point(20, 0), new Point(10, -12));
        openDepots(
                Clients.builder(Values.of(0, 10, 20), Values.filled(3, 3)),
                Candidates.builder(DEPOTS).places(places),
                InverseSolver.builder().norm("l1"));

        assertThat(browser.tooltipAt(browser.pixelOf("Target", 1)))
                .containsExactly("Q", "Place", "(10, 0)", "Target", "yes", "Best set today", "no");
        assertThat(browser.tooltipAt(browser.pixelOf("Best set today", 1))).startsWith("R");
        assertThat(browser.tooltipAt(browser.pixelOf("Lowered", 0))).endsWith("Served by", "Q", "Distance", "13");
        assertThat(browser.textsOnMap()).contains("P", "Q", "R").doesNotContain("S");
        double[] c = browser.pixelOf("Lowered", 0);
        assertThat(isPainted(between(c, browser.pixelOf("Target", 1), 0.4))).isTrue();
        assertThat(isPainted(between(c, browser.pixelOf("Target", 0), 0.4))).isFalse();
        assertThat(browser.texts(".outliers")).containsExactly("“Show all” brings in 1 outlying candidate.");
        browser.click(".zoom-reset");
        assertThat(browser.tooltipAt(browser.pixelOf("Other candidate", 0))).startsWith("S");
    }

    private static double[] between(double[] from, double[] to, double share) {
        return new double[] {from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])};
    }

    /** Tells whether anything but the axes' grid is drawn at a pixel. */
    private boolean isPainted(double[] pixel) {
        return browser.coloursAt(pixel, 3).stream()
                .anyMatch(colour -> !colour.endsWith("00") && !colour.startsWith("#edf0f3"));
    }

    @Test
    void aSetWithoutCoordinatesHasTheTablesAlone() {
        double[][] minutes = {{3, 13, 23, 25}, {13, 3, 13, 15}, {23, 13, 3, 25}};
        openDepots(
                Clients.builder(3),
                Candidates.builder(DEPOTS).matrix(DistanceMatrix.of(minutes)),
                InverseSolver.builder());

        assertThat(browser.texts(".map-panel")).isEmpty();
        assertThat(rowsOf("Who is served from where")).containsExactly("a P 5 3", "c Q 4 13", "b Q 1 3");
    }

    @Test
    void aBestSetIsDrawnAsSuchAndNotAsATarget() {
        Clients cities = CITIES.with(Candidates.at(CITIES).count(1).build());
        browser.open(html(
                Report.of(cities),
                InverseSolver.builder().objective("p-median").build().locate(cities)));

        assertThat(browser.texts("h1").get(0)).startsWith("The best set is {Denver}");
        assertThat(browser.texts(".legend li")).contains("Best set").doesNotContain("Target");
    }

    /** The centre of mass is (4, 3). The client of half the weight takes it 1 to the east by going 2. */
    @Test
    void aMoveIsAnArrowFromTheClientToItsNewPlace() {
        Clients clients = Clients.builder(Values.of(0, 0, 8), Values.of(0, 6, 3))
                .weights(Values.of(1, 1, 2))
                .ids(List.of("a", "b", "c")::get)
                .build();
        ClientMover mover =
                ClientMover.of(InverseSolver.builder().norm("squared").build());
        browser.open(html(Report.of(clients), mover.move(MoveRequest.of(clients, new Point(5, 3)))));

        assertThat(browser.texts("h1").get(0)).endsWith("(5, 3) optimal costs 2 and moves 1 of 3 clients.");
        assertThat(rowsOf("Longest moves")).containsExactly("c (8, 3) (10, 3) 2 2");
        double[] from = browser.pixelOf("Moves from here", 0);
        double[] to = between(browser.pixelOf("Target", 0), from, 5.0 / 3);
        assertThat(browser.isInView(to)).isTrue();
        double[] arrow = browser.boxOf("Move");
        assertThat(new double[] {arrow[0], arrow[0] + arrow[2], arrow[1] + arrow[3] / 2})
                .containsExactly(new double[] {from[0], to[0], to[1]}, within(0.1));
        assertThat(isPainted(new double[] {to[0] - 7, to[1] + 3}))
                .as("the head")
                .isTrue();
        assertThat(isPainted(new double[] {to[0] - 30, to[1] + 4}))
                .as("beside the shaft")
                .isFalse();
        assertThat(browser.tooltipAt(from)).containsSequence("c", "Place", "(8, 3)", "New place", "(10, 3)");
    }
}
