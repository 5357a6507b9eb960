package org.invloc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.invloc.report.Samples.NEW_WEIGHTS;
import static org.invloc.report.Samples.TARGET;
import static org.invloc.report.Samples.allZero;
import static org.invloc.report.Samples.bestToday;
import static org.invloc.report.Samples.candidates;
import static org.invloc.report.Samples.costing;
import static org.invloc.report.Samples.html;
import static org.invloc.report.Samples.infeasible;
import static org.invloc.report.Samples.minisum;
import static org.invloc.report.Samples.onGlobe;
import static org.invloc.report.Samples.optimal;
import static org.invloc.report.Samples.provenance;
import static org.invloc.report.Samples.result;
import static org.invloc.report.Samples.shops;
import static org.invloc.report.Samples.withToday;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitKind;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.Moves;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Score;
import org.invloc.api.Standing;
import org.invloc.api.Values;
import org.invloc.document.AnswerContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    private final Report report = Report.of(shops());

    private static String headline(String html) {
        return html.substring(html.indexOf("<h1>") + 4, html.indexOf("</h1>"));
    }

    private static String body(String html) {
        return html.substring(html.indexOf("<body>"), html.indexOf("<footer>"));
    }

    @Test
    void anOptimumGivesItsCostAndCount() {
        assertThat(headline(html(report, optimal())))
                .isEqualTo("The cheapest way to make (3, 5) optimal costs 31 and changes 3 of 4 weights.");
    }

    @Test
    void aTargetThatIsOptimalAlreadyHasNoTable() {
        String html = html(report, result().optimal(shops().weights(), 0));
        assertThat(headline(html)).isEqualTo("No weight needs to change: (3, 5) is optimal already.");
        assertThat(body(html)).doesNotContain("<table");
    }

    @Test
    void aFreeChangeIsStillAChange() {
        assertThat(headline(html(report, costing(0)))).endsWith("costs 0 and changes 3 of 4 weights.");
    }

    @Test
    void unprovedWeightsAreNeverCalledCheapest() {
        for (Values weights : List.of(NEW_WEIGHTS, shops().weights())) {
            String html = html(report, result().lowerBound(29).approximate(weights, 31));
            assertThat(headline(html)).endsWith("but that is not proved.");
            assertThat(body(html)).contains("at least 29").doesNotContain("cheapest");
        }
    }

    @Test
    void droppingEveryWeightIsNotSoldAsSuccess() {
        assertThat(headline(html(report, allZero()))).contains("every weight to zero", "only makes all sites tie");
    }

    @Test
    void aLimitGivesOnlyItsBound() {
        assertThat(headline(html(report, result().lowerBound(12.5).limit(LimitKind.TIME))))
                .isEqualTo("Time ran out: making (3, 5) optimal costs at least 12.5, if it can be done at all.");
    }

    @ParameterizedTest
    @CsvSource({"200, 250, 25% worse", "200, 150, 25% worse", "0, 7, >7 worse", "200, 200, Ties with the best"})
    void theGapIsShownByItsSize(double best, double target, String gap) {
        assertThat(body(html(withToday(new Point(9, 2), best, target), optimal())))
                .contains("(9, 2)", gap);
    }

    @Test
    void placesOnTheGlobeNameTheirHemispheres() {
        Result result = Result.builder(new Point(-175.2, -21.1), minisum()).infeasible("");
        assertThat(headline(html(Report.of(onGlobe(0, 0)), result))).contains("21.1°S, 175.2°W");
    }

    @Test
    void aShapeThatCannotBeDrawnIsNamed() {
        Result result = Result.builder(TARGET, provenance("covering", "river", Map.of("radius", "2")))
                .infeasible("");
        assertThat(body(html(report, result))).contains("The radius is not drawn", "river");
    }

    @Test
    void aMapNamesItsCheapestSiteWithNoMoreCertaintyThanItHas() {
        Result stopped = result().limit(LimitKind.TIME);
        assertThat(headline(html(report, candidates(costing(5), costing(3), infeasible()))))
                .isEqualTo("Of 3 candidates, the cheapest to make optimal is “B”, at a cost of 3.");
        assertThat(headline(html(report, candidates(costing(5), stopped)))).contains("the cheapest found");
        assertThat(headline(html(report, candidates(infeasible())))).endsWith("none can be made optimal.");
        assertThat(headline(html(report, candidates(infeasible(), stopped)))).endsWith("within the limit.");
        assertThat(headline(html(report, candidates(infeasible(), allZero())))).endsWith("every weight to zero.");
    }

    @Test
    void aCostThatSpreadsTheChangeGivesTheLargestShareRoundedUp() {
        Result result = Result.builder(TARGET, minisum().withChanges(ChangeCost.QUADRATIC, false))
                .within(0.02)
                .optimal(Values.of(4.4, 1, 16 * (1 - 0.15912), 9), 7);
        assertThat(headline(html(report, result)))
                .isEqualTo("No weight need change by more than 16% for (3, 5) to be within 2% of the best.");
    }

    @Test
    void aTargetIsNamedAfterTheOnlyClientOnIt() {
        Result result = Result.builder(new Point(2, 8), minisum()).infeasible("");
        Clients numbered = shops().toBuilder().ids(i -> "0" + i).build();
        Clients twins = Clients.builder(Values.of(2, 2), Values.of(8, 8))
                .ids(i -> "twin " + i)
                .build();
        assertThat(headline(html(report, result))).endsWith("makes “north” optimal.");
        assertThat(headline(html(Report.of(numbered), result))).endsWith("makes (2, 8) optimal.");
        assertThat(headline(html(Report.of(twins), result))).endsWith("makes (2, 8) optimal.");
    }

    @Test
    void aBudgetSaysWhatItBuys() {
        Result result =
                Result.builder(TARGET, minisum().withBudget(31)).within(0.012).optimal(NEW_WEIGHTS, 31);
        assertThat(headline(html(report, result)))
                .isEqualTo("A budget of 31 brings (3, 5) within 1.2% of the best, and changes 3 of 4 weights.");
    }

    @Test
    void aLimitWithWeightsGivesBothBoundsAndShowsTheWeights() {
        String html = html(report, result().lowerBound(12.5).limit(LimitKind.TIME, NEW_WEIGHTS, 31));
        assertThat(headline(html)).isEqualTo("Time ran out: making (3, 5) optimal costs between 12.5 and 31.");
        assertThat(body(html))
                .contains("Largest changes", "not proved; at least 12.5")
                .doesNotContain("proved cheapest");
    }

    @Test
    void anInfeasibleResultSaysHowNearTheTargetCanGetInTheReadersTerms() {
        Result result = result().nearestShare(0.031).infeasible("Raise `max-increase`.");
        assertThat(body(html(Report.of(AnswerContext.of(shops()).withSettingNames(name -> "--" + name)), result)))
                .contains("within 3.1%", "Raise --max-increase.");
    }

    /** The best site covers 25% more than the target, which covers 20% less than it. */
    @Test
    void theGapOfTheResultsOwnStandingIsTheOneThatSharesAreMeasuredBy() {
        Standing today = Standing.of(bestToday(new Point(9, 2), 100), new Score("weight covered", 80), 0.25);
        assertThat(body(html(report, result().today(today).optimal(NEW_WEIGHTS, 31))))
                .contains("25% worse");
    }

    @Test
    void aMoveClaimsNoMoreThanItsStatus() {
        MoveRequest request = MoveRequest.of(shops(), TARGET);
        Moves moves = Moves.of(request.mobility(), Values.of(1, 2, 10, 20), Values.of(2, 8, 1, 6));
        assertThat(Stream.of(
                                MoveResult.approximate(request, moves, 2, minisum()),
                                MoveResult.limit(request, LimitKind.TIME, moves, 2, minisum()),
                                MoveResult.limit(request, LimitKind.TIME, null, 2, minisum()),
                                MoveResult.infeasible(request, "", 2, minisum()))
                        .map(answer -> headline(html(report, answer))))
                .containsExactly(
                        "Moving 1 of 4 clients at a cost of 3 may make (3, 5) optimal, but that is not proved.",
                        "Time ran out: making (3, 5) optimal costs between 2 and 3.",
                        "Time ran out: making (3, 5) optimal costs at least 2, if it can be done at all.",
                        "No allowed moves make (3, 5) optimal.");
    }

    @Test
    void onlyAGeographicPageCarriesTheLandAndItsNotice() {
        assertThat(html(Report.of(onGlobe(0, 0)), infeasible())).contains("registerMap('world'", "Copyright 2017-2018");
        assertThat(html(report, infeasible())).doesNotContain("registerMap('world'", "Copyright 2017-2018");
    }

    @Test
    void theLibraryComesWithItsNotices() {
        assertThat(html(report, optimal()))
                .contains("The Apache Software Foundation", "TERMS AND CONDITIONS FOR USE", "Mike Bostock");
    }

    @Test
    void weightsOfOtherClientsAreRefused() {
        assertThatThrownBy(() -> html(report, result().optimal(Values.of(1), 0)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("1 weight, but the report has 4 clients");
    }
}
