package org.invloc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.invloc.core.Script.CLIENTS;
import static org.invloc.core.Script.TARGET;
import static org.invloc.core.Script.firstAt;
import static org.invloc.core.Script.firstAtLeast;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Searches over shares, where the target trails by 100% today and the first weight that a share demands is scripted. */
class ShareSearchTest {
    private static final SolveRequest REQUEST = SolveRequest.of(CLIENTS, TARGET);

    private final Script script = new Script();
    private double share;
    private DoubleUnaryOperator demand = near -> 3 - 2 * near;

    @BeforeEach
    void followTheShare() {
        when(script.formulation.allowsShare()).thenReturn(true);
        when(script.formulation.open(any(), any())).thenAnswer(call -> {
            share = call.<Problem>getArgument(0).setup().share();
            return script.rows;
        });
        when(script.rows.rowsAgainst(any(), any())).thenAnswer(call -> List.of(firstAtLeast(demanded())));
        when(script.master.solve()).thenAnswer(call -> cheapest());
        when(script.scoring.score(new Point(1, 0), CLIENTS.weights())).thenReturn(5.0);
    }

    private double demanded() {
        return demand.applyAsDouble(share);
    }

    private MasterAnswer cheapest() {
        return demanded() > CLIENTS.highest(0) ? MasterAnswer.infeasible() : firstAt(demanded());
    }

    private Result solve(SolveRequest request) {
        return script.builder().build().solve(request);
    }

    @Test
    void aBudgetBuysTheShareThatCostsAsMuch() {
        Result result = solve(REQUEST.withBudget(0.5));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.within()).isCloseTo(0.75, within(1e-6));
    }

    @Test
    void aBudgetThatNoShareFitsIsInfeasible() {
        demand = near -> 3;

        assertThat(((Result.Infeasible) solve(REQUEST.withBudget(1))).explanation())
                .contains("costs at least 2");
    }

    @Test
    void aNearerShareThatIsNotProvedTooDearRulesOutOptimal() {
        doAnswer(call -> demanded() > 1.5 ? MasterAnswer.solved(Values.of(demanded(), 1), 0) : cheapest())
                .when(script.master)
                .solve();

        Result result = solve(REQUEST.withBudget(0.5));

        assertThat(result.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(result.warnings()).extracting(Warning::code).containsExactly("share-not-proved");
    }

    @Test
    void aStoppedBudgetSearchOffersOnlyWeightsThatItCanAfford() {
        doAnswer(call -> {
                    if (share > 0) {
                        throw new LimitReachedException(LimitKind.TIME);
                    }
                    return cheapest();
                })
                .when(script.master)
                .solve();

        Result.Approximate found =
                ((Result.Limit) solve(REQUEST.withBudget(0.5))).bestFound().orElseThrow();

        assertThat(found.cost()).isZero();
        assertThat(found.within()).isEqualTo(1);
    }

    @Test
    void anInfeasibleTargetIsToldTheNearestShareRoundedUp() {
        demand = near -> near < 0.1234 ? 7 : 2;

        assertThat(((Result.Infeasible) solve(REQUEST.withToday())).nearestShare())
                .hasValue(0.124);
    }

    @Test
    void anObjectiveWithoutSharesIsToldNoneAndRefusesOne() {
        demand = near -> 7;
        when(script.formulation.allowsShare()).thenReturn(false);

        Result.Infeasible result = (Result.Infeasible) solve(REQUEST.withToday());

        assertThat(result.today().orElseThrow().gap()).isEqualTo(1);
        assertThat(result.nearestShare()).isEmpty();
        assertThatThrownBy(() -> solve(REQUEST.withShare(0.1))).hasMessageContaining("only near to optimal");
    }

    @Test
    void aFaultInTodaysStandingLeavesTheAnswer() {
        doReturn(Double.NaN).when(script.scoring).gap(any(), any(), any());

        Result result = solve(REQUEST.withToday());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.warnings()).extracting(Warning::code).containsExactly("standing-unknown");
    }

    @Test
    void aMapTakesItsRequestsShare() {
        CostMap map = script.builder()
                .build()
                .map(MapRequest.sites(
                                CLIENTS,
                                Clients.builder(Values.of(0), Values.of(0)).build())
                        .withShare(0.25));

        assertThat(map.entries().get(0).cost()).hasValue(1.5);
    }
}
