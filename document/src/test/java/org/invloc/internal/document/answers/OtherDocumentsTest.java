package org.invloc.internal.document.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.internal.document.answers.Shops.MINISUM;
import static org.invloc.internal.document.answers.Shops.NEW_WEIGHTS;
import static org.invloc.internal.document.answers.Shops.PRICED;
import static org.invloc.internal.document.answers.Shops.TARGET;
import static org.invloc.internal.document.answers.Shops.document;
import static org.invloc.internal.document.answers.Shops.headline;
import static org.invloc.internal.document.answers.Shops.result;
import static org.invloc.internal.document.answers.Shops.rows;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Assignment;
import org.invloc.api.Candidates;
import org.invloc.api.CostMap;
import org.invloc.api.LimitKind;
import org.invloc.api.Location;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.Moves;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Score;
import org.invloc.api.SiteSet;
import org.invloc.api.SolverOptions;
import org.invloc.api.Standing;
import org.invloc.api.TradeOff;
import org.invloc.api.Values;
import org.invloc.api.Verdict;
import org.invloc.api.Warning;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Room;
import org.junit.jupiter.api.Test;

class OtherDocumentsTest {
    private static final Result INFEASIBLE = result().infeasible("No.");
    private static final Result STOPPED = result().lowerBound(7).limit(LimitKind.TIME);

    private static Result costing(double cost) {
        return result().optimal(NEW_WEIGHTS, cost);
    }

    private static CostMap candidates(Result... results) {
        return CostMap.ofCandidates(
                IntStream.range(0, results.length)
                        .mapToObj(i -> CostMap.Entry.of(Character.toString('A' + i), new Point(i, 4), results[i]))
                        .toList(),
                MINISUM);
    }

    @Test
    void aMapNamesItsCheapestSiteWithNoMoreCertaintyThanItHas() {
        assertThat(headline(candidates(costing(5), costing(3), INFEASIBLE)))
                .isEqualTo("Of 3 candidates, “B” is the cheapest: making it optimal costs 3.");
        assertThat(headline(candidates(costing(5), STOPPED)))
                .contains("the cheapest found")
                .endsWith("not proved.");
        assertThat(headline(candidates(INFEASIBLE))).endsWith("none can be made optimal.");
        assertThat(headline(candidates(INFEASIBLE, STOPPED))).endsWith("within the limit.");
        Result allZero =
                result().warn(new Warning(Warning.ALL_WEIGHTS_ZERO, "")).optimal(Values.filled(4, 0), 30);
        assertThat(headline(candidates(INFEASIBLE, allZero))).endsWith("every weight to zero.");
    }

    @Test
    void aMoveClaimsNoMoreThanItsStatus() {
        MoveRequest request = MoveRequest.of(PRICED, TARGET);
        Moves moves = Moves.of(request.mobility(), Values.of(1, 2, 10, 20), Values.of(2, 8, 1, 6));

        assertThat(Stream.of(
                                MoveResult.optimal(request, moves, 2, MINISUM),
                                MoveResult.approximate(request, moves, 2, MINISUM),
                                MoveResult.limit(request, LimitKind.TIME, moves, 2, MINISUM),
                                MoveResult.limit(request, LimitKind.TIME, null, 2, MINISUM),
                                MoveResult.infeasible(request, "No.", 2, MINISUM))
                        .map(Shops::headline))
                .containsExactly(
                        "Making (3, 5) optimal costs 3 and moves 1 of 4 clients.",
                        "Making (3, 5) optimal costs about 3 and moves 1 of 4 clients; this is not proved.",
                        "Time ran out: making (3, 5) optimal costs between 2 and 3.",
                        "Time ran out: making (3, 5) optimal costs at least 2, if it can be done at all.",
                        "No allowed moves make (3, 5) optimal.");
    }

    private static TradeOff curveEndingIn(Result last) {
        Standing today = Standing.of(
                Location.optimal(new Point(9, 2), new Score("score", 100), MINISUM), new Score("score", 108), 0.08);
        Stream<Result> results = Stream.of(
                result().within(0.08).optimal(PRICED.weights(), 0),
                result().within(0.04).optimal(NEW_WEIGHTS, 6),
                last);
        return TradeOff.of(TARGET, today, results.map(TradeOff.Step::of).toList(), MINISUM);
    }

    @Test
    void aTradeOffNamesItsNearestStepThatHasACost() {
        assertThat(headline(curveEndingIn(costing(31))))
                .isEqualTo("Making (3, 5) optimal costs 31, and coming within 4% costs 6.");
        assertThat(headline(curveEndingIn(INFEASIBLE)))
                .isEqualTo("Bringing (3, 5) within 4% of the best site costs 6.");
        assertThat(document(curveEndingIn(INFEASIBLE)).remarks())
                .startsWith("No allowed change of weights makes (3, 5) optimal.");
    }

    @Test
    void aTradeOffThatWasStoppedGivesOnlyABound() {
        Document document = document(curveEndingIn(STOPPED));

        assertThat(document.headline().badge()).isEqualTo("stopped");
        assertThat(rows(document.tables(Room.BRIEF).get(0)))
                .containsExactly("8%|0|proved", "4%|6|proved", "0%|at least 7|stopped");
    }

    /** The weights add up to 30. */
    @Test
    void aBestSetGivesItsAverageItsBoundAndItsBusiestSiteFirst() {
        SiteSet set = SiteSet.of(Candidates.at(PRICED).count(2).build(), 0, 2);
        String label = "total weighted distance";
        Document document = document(Location.limit(set, new Score(label, 108), new Score(label, 90), MINISUM)
                .withDetails(List.of(Assignment.of(set, new int[] {0, 0, 2, 2}, Values.of(0, 9, 0, 11)))));

        assertThat(document.headline().sentence())
                .isEqualTo("The best set found is {west, south}, with a total weighted distance of 108.");
        assertThat(document.remarks())
                .containsExactly("Time ran out: no set does better than 90. Allow more with --time-limit.");
        assertThat(rows(document.tables(Room.BRIEF).get(0))).containsExactly("south|2|25|3.96|11", "west|2|5|1.8|9");
        assertThat(document.figures())
                .containsExactly(
                        new Figure("Mean distance", "3.6", ""), new Figure("Longest distance", "11", "for “east”"));
    }

    @Test
    void aVerdictGivesItsObjectionsInTheReadersTerms() {
        Document rejected = document(Verdict.of(TARGET, 31, List.of("It breaks `keep-total`."), MINISUM));

        assertThat(rejected.headline().sentence()).isEqualTo("Rejected: this plan, which costs 31, will not do.");
        assertThat(rejected.remarks()).startsWith("It breaks --keep-total.");
        assertThat(headline(Verdict.of(TARGET, 31, List.of(), MINISUM.with(SolverOptions.WITHIN, 0.02))))
                .isEqualTo("Accepted: the plan is allowed, costs 31, and brings (3, 5) within 2% of the best site.");
    }
}
