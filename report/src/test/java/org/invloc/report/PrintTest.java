package org.invloc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.invloc.report.Samples.html;
import static org.invloc.report.Samples.minisum;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Answer;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.MoveRequest;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Values;
import org.invloc.core.ClientMover;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Prints each kind of page from a window much wider than the paper, and reads the PDF file. */
class PrintTest extends InBrowser {
    /** A4 in points, less margins of a centimetre. */
    private static final Rectangle2D PRINTABLE = new Rectangle2D.Double(28, 28, 539, 786);

    private static final Clients TOWNS = Samples.towns(150);
    private static final Point TARGET = new Point(6, 3);

    static Stream<Arguments> pages() {
        InverseSolver solver = InverseSolver.builder().keepTotal(true).build();
        InverseSolver median = InverseSolver.builder().objective("p-median").build();
        Clients network = TOWNS.with(Candidates.at(TOWNS).count(2).build());
        Result changed = Result.builder(TARGET, minisum())
                .trace(List.of(
                        Round.of(1, new Point(2, 4), 1).withChanges(1, 1),
                        Round.of(2, new Point(3, 4), 2).withChanges(1, 1)))
                .optimal(Values.generate(150, i -> 2 * TOWNS.weight(i)), 2);
        List<CostMap.Entry> cells = IntStream.range(0, 144)
                .mapToObj(i -> CostMap.Entry.of(
                        "",
                        new Point(i % 12, Math.floorDiv(i, 12)),
                        Samples.result().optimal(Values.filled(150, 1), i)))
                .toList();
        ClientMover mover =
                ClientMover.of(InverseSolver.builder().norm("squared").build());
        return Stream.of(
                arguments("solve", TOWNS, changed, "12 14"),
                arguments(
                        "tradeoff",
                        TOWNS,
                        solver.tradeOff(SolveRequest.of(TOWNS, TARGET), 60),
                        "How far the target may trail"),
                arguments("locate", network, median.locate(network), "10 12"),
                arguments("map", TOWNS, CostMap.ofGrid(cells, minisum()), "10 12"),
                arguments("move", TOWNS, mover.move(MoveRequest.of(TOWNS, TARGET)), "50 100"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void everyRowAndEveryChartIsOnThePaper(String kind, Clients clients, Answer answer, String fromChart)
            throws IOException {
        browser.open(html(Report.of(clients), answer));
        List<String> rows = browser.texts("h1, tr, .caption").stream()
                .map(row -> row.replaceAll("\\s+", " "))
                .toList();
        double width = mapWidth();

        Printout printout = Printout.of(browser.print());

        assertThat(rows).hasSizeGreaterThan(3);
        assertThat(printout.text())
                .contains(rows)
                .contains(fromChart)
                .doesNotContain("Show all", "Click a heading", "Find by name");
        assertThat(printout.runs()).allMatch(run -> PRINTABLE.contains(run.start()) && PRINTABLE.contains(run.end()));
        assertThat(mapWidth()).as("the screen afterwards").isCloseTo(width, withinPercentage(1));
    }

    private double mapWidth() {
        return browser.numbers("[map.getWidth()]")[0];
    }

    @Test
    void aTableRepeatsItsHeadingsOnEverySheet() throws IOException {
        browser.open(html(Report.of(TOWNS), Samples.result().optimal(Values.filled(150, 0.5), 1)));
        assertThat(Printout.of(browser.print()).text().split("Client Today New Change Share", -1))
                .hasSizeGreaterThan(2);
    }

    @Test
    void aCityIsPrintedOnLandAndAShipAtSea() throws IOException {
        Clients clients = Samples.onGlobe(-5.5, 40, -28, 43, 18, 35).toBuilder()
                .ids(List.of("City", "Ship", "Isle")::get)
                .build();
        browser.open(html(
                Report.of(clients), Result.builder(clients.point(2), minisum()).optimal(Values.of(2, 0.5, 1), 1)));
        Printout printout = Printout.of(browser.print());

        assertThat(groundAbove("City", printout)).isEqualTo(0xffffffff);
        assertThat(groundAbove("Ship", printout)).isEqualTo(0xffe8f0f7);
    }

    private static int groundAbove(String label, Printout printout) throws IOException {
        Point2D start = printout.runs().stream()
                .filter(run -> run.text().equals(label))
                .findFirst()
                .orElseThrow()
                .start();
        return printout.firstSheet().getRGB((int) start.getX() + 4, (int) start.getY() - 12);
    }
}
