package org.invloc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.invloc.core.Script.CLIENTS;
import static org.invloc.core.Script.TARGET;
import static org.invloc.core.Script.firstAt;
import static org.invloc.core.Script.firstAtLeast;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.invloc.api.Detail;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Line;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.PeakRow;
import org.invloc.api.Point;
import org.invloc.api.ProviderException;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Row;
import org.invloc.api.RowOrigin;
import org.invloc.api.Status;
import org.invloc.api.StoppingRule;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.Rival;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class RowGenerationTest {
    private final Script script = new Script();

    @Test
    void theExactMethodStopsWhenTheRivalsRowsHold() {
        List<Round> heard = new ArrayList<>();

        Result result =
                script.builder().build().solve(SolveRequest.of(CLIENTS, TARGET).withListener(heard::add));

        assertThat(result).isInstanceOfSatisfying(Result.Optimal.class, optimal -> {
            assertThat(optimal.weights()).isEqualTo(Values.of(3, 1));
            assertThat(optimal.cost()).isEqualTo(2);
            assertThat(optimal.lowerBound()).isEqualTo(2);
        });
        assertThat(heard).isEqualTo(result.trace()).extracting(Round::cost).containsExactly(0.0, 2.0);
        verify(script.master).close();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aTargetThatIsOptimalAlreadyNeedsNoMaster(Method method) {
        when(script.rows.rowsAgainst(any(), any())).thenReturn(List.of(firstAtLeast(1)));

        Result result = script.builder().method(method).build().solve(CLIENTS, TARGET);

        assertThat(result)
                .isInstanceOfSatisfying(
                        Result.Optimal.class,
                        optimal -> assertThat(optimal.cost()).isZero());
        verify(script.masterSolver, never()).open(any(), any(), any());
    }

    /** In round k the first weight is 2²⁻ᵏ short of 3, which is also Δw; the rival is 8 times that away, and leads by 1/8 of it. */
    @ParameterizedTest
    @CsvSource({"WEIGHTS, 9", "SITE, 12", "SCORE, 6", "TARGET, 12"})
    void eachOfThePapersRulesStopsAtItsOwnThreshold(StoppingRule rule, int rounds) {
        script.converge();

        Result result = script.builder()
                .method(Method.PAPER)
                .stoppingRules(Set.of(rule))
                .build()
                .solve(CLIENTS, TARGET);

        assertThat(result.trace()).hasSize(rounds);
        assertThat(result).isInstanceOf(Result.Approximate.class);
        assertThat(result.warnings()).extracting(Warning::code).containsExactly("paper-method");
    }

    @Test
    void aRivalThatStandsStillStopsTheSiteRuleButNotTheTargetRule() {
        script.converge();
        doReturn(Rival.global(new Point(1, 0))).when(script.subproblem).best(any());
        InverseSolver.Builder paper = script.builder().method(Method.PAPER).maxIterations(5);

        assertThat(paper.stoppingRules(Set.of(StoppingRule.SITE))
                        .build()
                        .solve(CLIENTS, TARGET)
                        .trace())
                .hasSize(2);
        assertThat(paper.stoppingRules(Set.of(StoppingRule.TARGET)).build().solve(CLIENTS, TARGET))
                .isInstanceOf(Result.Limit.class);
    }

    @Test
    void theRoundLimitGivesTheBoundReached() {
        script.converge();

        Result result = script.builder().maxIterations(3).build().solve(CLIENTS, TARGET);

        assertThat(result)
                .isInstanceOfSatisfying(
                        Result.Limit.class, limit -> assertThat(limit.kind()).isEqualTo(LimitKind.ROUNDS));
        assertThat(result.lowerBound()).isEqualTo(1.5);
    }

    @Test
    void aTimeOutInTheSubproblemKeepsTheMastersBound() {
        doReturn(List.of(firstAtLeast(3))).when(script.rows).firstRows();
        when(script.subproblem.best(any())).thenThrow(new LimitReachedException(LimitKind.TIME));

        Result result = script.solve();

        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.lowerBound()).isEqualTo(2);
        verify(script.master).close();
    }

    @Test
    void aMasterThatCallsAnInterruptInfeasibleIsNotBelieved() {
        when(script.master.solve()).thenAnswer(call -> {
            Thread.currentThread().interrupt();
            return MasterAnswer.infeasible();
        });

        Result result = script.solve();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result)
                .isInstanceOfSatisfying(
                        Result.Limit.class, limit -> assertThat(limit.kind()).isEqualTo(LimitKind.INTERRUPT));
    }

    @Test
    void anInfeasibleMasterIsExplainedByTheObjectiveAndTheRowsInItsProof() {
        when(script.master.solve()).thenReturn(MasterAnswer.infeasible(Values.of(0, -1, 1)));
        doReturn(Optional.of("East is better.")).when(script.rows).explain(any());
        List<LinearRow> own = List.of(LinearRow.atLeast(Values.of(0, 1), 0).named("nothing is asked"));

        Result result = script.builder()
                .keepTotal(true)
                .build()
                .solve(SolveRequest.of(CLIENTS, TARGET).withRows(own));

        assertThat(((Result.Infeasible) result).explanation())
                .startsWith("East is better.")
                .contains("the total weight is kept")
                .doesNotContain("nothing is asked");
    }

    static Stream<MasterAnswer> lies() {
        return Stream.of(
                firstAt(2),
                firstAt(7),
                MasterAnswer.solved(Values.of(3, -0.5), 3.5),
                MasterAnswer.solved(Values.of(Double.NaN, 1), 2),
                MasterAnswer.solved(Values.of(3), 2),
                MasterAnswer.solved(Values.of(3, 1), 2.5),
                MasterAnswer.solved(Values.of(3, 1), Double.NaN),
                MasterAnswer.infeasible(Values.of(1)),
                MasterAnswer.infeasible(Values.of(-1)),
                MasterAnswer.infeasible(Values.of(0)),
                null);
    }

    @ParameterizedTest
    @MethodSource("lies")
    void aMasterThatLiesIsNamed(MasterAnswer lie) {
        when(script.master.solve()).thenReturn(lie);

        assertThatThrownBy(script::solve)
                .isInstanceOf(ProviderException.class)
                .hasMessageContaining("master \"planner\"");
    }

    @Test
    void aProviderThatThrowsIsNamedAndTheMasterIsClosed() {
        when(script.subproblem.best(eq(Values.of(3, 1)))).thenThrow(new ArithmeticException("oops"));

        assertThatThrownBy(script::solve)
                .isInstanceOf(ProviderException.class)
                .hasMessageContainingAll("subproblem solver \"finder\"", "oops");
        verify(script.master).close();
    }

    @Test
    void aRowThatIsNotFiniteIsBlamedOnTheObjective() {
        when(script.rows.rowsAgainst(any(), any())).thenReturn(List.of(LinearRow.atLeast(Values.of(Double.NaN, 1), 0)));

        assertThatThrownBy(script::solve)
                .isInstanceOf(ProviderException.class)
                .hasMessageContaining("objective \"minisum\"");
    }

    static Stream<List<Row>> malformedRows() {
        return Stream.of(
                List.of(LinearRow.atLeast(Values.of(1), 0)),
                List.of(new PeakRow(Values.of(1), Values.of(1))),
                List.of(weights -> 1),
                List.of(LinearRow.atLeast(Values.of(1, 0), 3)
                        .withOrigin(new RowOrigin.RivalSite(new Line(TARGET, new Point(1, 1))))),
                Collections.singletonList(null));
    }

    @ParameterizedTest
    @MethodSource("malformedRows")
    void aMalformedRowIsBlamedOnTheObjective(List<Row> rows) {
        when(script.formulation.rowKinds()).thenReturn(Set.of(LinearRow.class, PeakRow.class));
        when(script.rows.rowsAgainst(any(), any())).thenReturn(rows);

        assertThatThrownBy(script::solve)
                .isInstanceOf(ProviderException.class)
                .hasMessageContaining("objective \"minisum\"");
    }

    @Test
    void aDetailAboutAClientThatDoesNotExistIsBlamedOnTheObjective() {
        doReturn(List.of(new Detail.Group("held", "Held", List.of(2))))
                .when(script.rows)
                .details(any());

        assertThatThrownBy(script::solve)
                .isInstanceOf(ProviderException.class)
                .hasMessageContainingAll("objective \"minisum\"", "held");
    }

    @Test
    void aBestSiteThatIsWorseThanTheTargetIsBlamedOnTheSubproblemSolver() {
        when(script.scoring.score(eq(TARGET), any())).thenReturn(9.0);

        assertThatThrownBy(script::solve).isInstanceOf(ProviderException.class).hasMessageContaining("\"finder\"");
    }

    @Test
    void aLoopThatStallsEndsApproximate() {
        when(script.master.solve()).thenReturn(firstAt(3 - 1e-6));

        assertApproximate("stalled");
    }

    @Test
    void aRivalThatStillWinsRulesOutOptimal() {
        when(script.scoring.score(eq(TARGET), any())).thenReturn(10.001);

        assertApproximate("stalled");
    }

    @Test
    void aRivalWithoutProofRulesOutOptimal() {
        when(script.subproblem.best(any())).thenReturn(Rival.unproved(TARGET));

        assertApproximate("not-global");
    }

    @Test
    void aGapToTheLowerBoundRulesOutOptimal() {
        when(script.master.solve()).thenReturn(MasterAnswer.solved(Values.of(3, 1), 1.9999));

        assertApproximate("cost-not-proved");
    }

    @Test
    void aViolationThatRoundingMayHideRulesOutOptimal() {
        doReturn(1e-6).when(script.rows).unseenViolation(any());

        assertApproximate("cost-not-resolved");
    }

    private void assertApproximate(String code) {
        Result result = script.solve();
        assertThat(result).isInstanceOf(Result.Approximate.class);
        assertThat(result.warnings()).extracting(Warning::code).containsExactly(code);
    }
}
