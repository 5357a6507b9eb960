package org.invloc.internal.document.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.invloc.internal.document.answers.Shops.MINISUM;
import static org.invloc.internal.document.answers.Shops.NEW_WEIGHTS;
import static org.invloc.internal.document.answers.Shops.PRICED;
import static org.invloc.internal.document.answers.Shops.TARGET;
import static org.invloc.internal.document.answers.Shops.UNPRICED;
import static org.invloc.internal.document.answers.Shops.document;
import static org.invloc.internal.document.answers.Shops.headline;
import static org.invloc.internal.document.answers.Shops.result;
import static org.invloc.internal.document.answers.Shops.rows;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.invloc.api.Candidates;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitKind;
import org.invloc.api.Location;
import org.invloc.api.Point;
import org.invloc.api.Provenance;
import org.invloc.api.Result;
import org.invloc.api.Score;
import org.invloc.api.SiteSet;
import org.invloc.api.SolverOptions;
import org.invloc.api.Standing;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.Documents;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Headline;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultDocumentTest {
    @Test
    void anOptimumGivesItsCostItsSteepestChangesAndItsLargest() {
        Document document = document(result().optimal(NEW_WEIGHTS, 31));

        assertThat(document.headline())
                .isEqualTo(new Headline(
                        Status.OPTIMAL, "proved", "Making (3, 5) optimal costs 31 and changes 3 of 4 weights."));
        assertThat(document.figures())
                .containsExactly(
                        new Figure("Cost", "31", "proved cheapest"),
                        new Figure("Raised", "1 of 4", "by 1,000% (“north”)"),
                        new Figure("Lowered", "2 of 4", "by up to 100% (“east”)"));
        assertThat(rows(document.tables(Room.BRIEF).get(0)))
                .containsExactly("north|1|11|+10|+1,000%|20", "east|9|0|-9|-100%|9", "south|16|14|-2|-12.5%|2");
    }

    @Test
    void withoutPricesACostIsTheWeightThatIsShifted() {
        Document document = Documents.of(
                result().optimal(NEW_WEIGHTS, 45_712_345),
                AnswerContext.of(UNPRICED).withWeightName("population"));

        assertThat(document.headline().sentence()).contains("optimal shifts 45.7 million of population and");
        assertThat(document.figures()).startsWith(new Figure("Total change", "45,712,345", "proved least"));
        assertThat(document.tables(Room.BRIEF).get(0).columns())
                .extracting(Table.Column::heading)
                .doesNotContain("Cost");
    }

    @Test
    void relativePricesShiftNoWeight() {
        Result result = Result.builder(TARGET, MINISUM.with(SolverOptions.RELATIVE, true))
                .optimal(NEW_WEIGHTS, 11.125);

        assertThat(Documents.of(result, AnswerContext.of(UNPRICED)).headline().sentence())
                .contains("costs 11.125 and");
    }

    @Test
    void theLargestShareIsOneFigureInTheHeadlineTheFiguresAndTheTable() {
        Provenance chebyshev =
                MINISUM.with(SolverOptions.COST, ChangeCost.CHEBYSHEV).with(SolverOptions.RELATIVE, true);
        Result result = Result.builder(TARGET, chebyshev).within(0.02).optimal(Values.of(4, 1, 16, 8), 1.0 / 9);
        Document document = Documents.of(result, AnswerContext.of(UNPRICED));

        assertThat(document.headline().sentence())
                .isEqualTo(
                        "No weight need change by more than about 11.1% for (3, 5) to be within 2% of the best site.");
        assertThat(document.figures())
                .containsExactly(
                        new Figure("Largest change", "11.1%", "proved least"),
                        new Figure("Lowered", "1 of 4", "by 11.1% (“east”)"));
        assertThat(rows(document.tables(Room.BRIEF).get(0))).containsExactly("east|9|8|-1|-11.1%");
    }

    @Test
    void onlyUnchangedWeightsAreOptimalAlready() {
        Result unchanged = result().optimal(PRICED.weights(), 0);

        assertThat(headline(unchanged)).isEqualTo("No weight needs to change: (3, 5) is optimal already.");
        assertThat(document(unchanged).tables(Room.FULL)).isEmpty();
        assertThat(headline(result().optimal(NEW_WEIGHTS, 0))).endsWith("costs 0 and changes 3 of 4 weights.");
    }

    @Test
    void unprovedWeightsAreNeverCalledCheapest() {
        for (Values weights : List.of(NEW_WEIGHTS, PRICED.weights(), Values.filled(4, 0))) {
            Document document = document(result().lowerBound(29).approximate(weights, 31));

            assertThat(document.headline().sentence()).endsWith("; this is not proved.");
            assertThat(document.headline().badge()).isEqualTo("not proved");
            assertThat(document.figures()).startsWith(new Figure("Cost", "31", "not proved; at least 29"));
        }
    }

    @Test
    void droppingEveryWeightIsNotSoldAsSuccess() {
        assertThat(headline(result().warn(new Warning(Warning.ALL_WEIGHTS_ZERO, "All tie."))
                        .optimal(Values.filled(4, 0), 30)))
                .endsWith("drops every weight to zero, which only makes all sites tie.");
        assertThat(headline(result().optimal(Values.filled(4, 0), 30)))
                .as("beside a constant, sites still differ")
                .endsWith("changes 4 of 4 weights.");
    }

    @Test
    void aBudgetSaysWhatItBuys() {
        Result.Builder result =
                Result.builder(TARGET, MINISUM.with(SolverOptions.BUDGET, 31.0)).within(0.012);

        assertThat(headline(result.optimal(NEW_WEIGHTS, 31)))
                .isEqualTo("A budget of 31 brings (3, 5) within 1.2% of the best site, and changes 3 of 4 weights.");
        assertThat(headline(result.optimal(PRICED.weights(), 0)))
                .startsWith("A budget of 31 buys no change that helps");
        assertThat(headline(result.limit(LimitKind.TIME)))
                .isEqualTo("Time ran out: how near a budget of 31 brings (3, 5) is still open.");
    }

    @Test
    void aLimitGivesItsBoundsItsWeightsAndTheSettingThatLiftsIt() {
        Document found = document(result().lowerBound(12.5).limit(LimitKind.ROUNDS, NEW_WEIGHTS, 31));

        assertThat(found.headline().sentence())
                .isEqualTo("The rounds ran out: making (3, 5) optimal costs between 12.5 and 31.");
        assertThat(found.remarks()).endsWith("Allow more with --max-iterations.");
        assertThat(found.tables(Room.BRIEF)).hasSize(1);
        assertThat(headline(result().lowerBound(12.5).limit(LimitKind.TIME)))
                .isEqualTo("Time ran out: making (3, 5) optimal costs at least 12.5, if it can be done at all.");
    }

    @Test
    void anInfeasibleResultSaysHowNearTheTargetCanGetInTheReadersTerms() {
        assertThat(document(result().nearestShare(0.031).infeasible("Raise `max-increase`."))
                        .remarks())
                .containsExactly(
                        "Raise --max-increase.",
                        "At best it can come within 3.1% of the best site. For the cost of that, give --within 3.1%.");
    }

    @ParameterizedTest
    @CsvSource({"200, 250, 25% worse", "200, 150, 25% worse", "0, 7, 7 worse", "200, 200, Ties with the best"})
    void theGapIsShownByItsSize(double best, double target, String gap) {
        AnswerContext context = AnswerContext.of(PRICED)
                .withToday(
                        Location.optimal(new Point(9, 2), new Score("score", best), MINISUM),
                        new Score("score", target));

        assertThat(Documents.of(result().infeasible("No."), context).figures())
                .extracting(Figure::value)
                .containsExactly("(9, 2)", gap);
    }

    /** The weights add up to 30. */
    @Test
    void totalDistancesAreToldApartAndAveraged() {
        String label = "total weighted distance";
        Location best = Location.optimal(
                new Point(9, 2), new Score(label, 1.2321e9), Provenance.of(Map.of("norm", "great-circle")));
        Result result = result().today(Standing.of(best, new Score(label, 1.2342e9), 0.0017))
                .infeasible("No.");

        assertThat(Documents.of(
                                result,
                                AnswerContext.of(
                                        PRICED.toBuilder().geographic(true).build()))
                        .figures())
                .extracting(figure -> figure.remark().replaceFirst(".*; ", ""))
                .containsExactly(
                        label + " 1.232 billion km (41,070,000 km on average)",
                        label + " 1.234 billion km (41,140,000 km on average)");
    }

    /** The best set covers 25% more than the target, which covers 20% less than it. */
    @Test
    void aSetSaysWhatTodaysBestWouldCloseAndOpen() {
        Candidates sites = Candidates.at(PRICED).count(2).build();
        Location best = Location.optimal(SiteSet.of(sites, 0, 2), new Score("weight covered", 100), MINISUM);
        Document document = document(Result.builder(SiteSet.of(sites, 0, 1), MINISUM)
                .today(Standing.of(best, new Score("weight covered", 80), 0.25))
                .optimal(NEW_WEIGHTS, 31));

        assertThat(document.remarks()).containsExactly("The best set today would move north to south.");
        assertThat(document.figures()).contains(new Figure("Target today", "25% worse", "weight covered 80"));
        assertThat(rows(document.tables(Room.BRIEF).get(1)))
                .containsExactly("north|target", "south|today’s best", "west|both");
    }

    @Test
    void aShapeThatCannotBeDrawnIsNamed() {
        Provenance river =
                Provenance.of(Map.of("objective", "covering", "norm", "river")).withParameters(Map.of("radius", "2"));

        assertThat(document(Result.builder(TARGET, river).infeasible("No."))
                        .drawing()
                        .notes())
                .singleElement()
                .asString()
                .contains("The radius is not drawn", "river");
    }

    @Test
    void wordsAndTablesLookUpOnlyTheClientsThatTheyShow() {
        int size = 20_000;
        BitSet named = new BitSet();
        Clients crowd = Clients.builder(Values.generate(size, i -> i), Values.filled(size, 0))
                .ids(i -> {
                    named.set(i);
                    return "c" + i;
                })
                .build();
        named.clear();
        Document document =
                Documents.of(result().optimal(Values.generate(size, i -> i + 2), 1), AnswerContext.of(crowd));

        assertThat(document.headline().sentence()).endsWith("20,000 of 20,000 weights.");
        assertThat(document.tables(Room.BRIEF).get(0).leftOut()).isEqualTo(size - 10);
        assertThat(named.cardinality()).isEqualTo(10);
    }

    @Test
    void weightsOfOtherClientsAreRefused() {
        assertThatThrownBy(() -> document(result().optimal(Values.of(1), 0)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("for 1 client, not for 4");
    }
}
