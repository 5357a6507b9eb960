package org.invloc.core;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.RowSource;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;

/**
 * Scripted providers round two clients of weight 1 whose changes cost 1. Unless told otherwise the objective wants the
 * first weight to be at least 3 in every round, the master gives (3, 1), and every site scores 10.
 */
@SuppressWarnings("unchecked")
final class Script {
    static final Point TARGET = new Point(0, 0);
    static final Clients CLIENTS = Clients.builder(Values.of(-1, 1), Values.of(0, 0))
            .maxIncrease(Values.of(5, 5))
            .build();

    final Objective<Point> objective = provider(Objective.class, "minisum");
    final Distance distance = provider(Distance.class, "l2");
    final SubproblemSolver<Point> subproblemSolver = provider(SubproblemSolver.class, "finder");
    final MasterSolver masterSolver = provider(MasterSolver.class, "planner");
    final Scoring<Point> scoring = mock(Scoring.class, CALLS_REAL_METHODS);
    final RowSource<Point> rows = mock(RowSource.class, CALLS_REAL_METHODS);
    final Subproblem<Point> subproblem = mock(Subproblem.class, CALLS_REAL_METHODS);
    final Master master = mock(Master.class);
    final Formulation<Point> formulation = mock(Formulation.class);

    Script() {
        when(formulation.rowKinds()).thenReturn(Set.of(LinearRow.class));
        when(formulation.open(any(), any())).thenReturn(rows);
        when(objective.siteType()).thenReturn(Point.class);
        when(objective.scoring(any())).thenReturn(scoring);
        when(objective.formulations(any())).thenReturn(List.of(formulation));
        when(distance.metric(any(), any())).thenReturn((site, x, y) -> 1);
        when(subproblemSolver.siteType()).thenReturn(Point.class);
        when(subproblemSolver.supports(any())).thenReturn(Support.yes());
        when(subproblemSolver.open(any(), any())).thenReturn(subproblem);
        when(masterSolver.supports(any())).thenReturn(Support.yes());
        when(masterSolver.open(any(), any(), any())).thenReturn(master);
        when(scoring.score(any(), any())).thenReturn(10.0);
        when(subproblem.best(any())).thenReturn(Rival.global(new Point(1, 0)));
        when(rows.rowsAgainst(any(), any())).thenReturn(List.of(firstAtLeast(3)));
        when(master.solve()).thenReturn(firstAt(3));
    }

    static <P extends Provider> P provider(Class<P> kind, String id) {
        P provider = mock(kind, CALLS_REAL_METHODS);
        doReturn(id).when(provider).id();
        return provider;
    }

    static Row firstAtLeast(double weight) {
        return LinearRow.atLeast(Values.of(1, 0), weight);
    }

    static MasterAnswer firstAt(double weight) {
        return MasterAnswer.solved(Values.of(weight, 1), weight - 1);
    }

    /** Makes the demand, the master's weight and the rival close in on their limits, halving the gap each round. */
    void converge() {
        AtomicReference<Double> demand = new AtomicReference<>();
        when(rows.rowsAgainst(any(), any())).thenAnswer(call -> {
            demand.set((call.<Values>getArgument(1).get(0) + 3) / 2);
            return List.of(firstAtLeast(demand.get()));
        });
        when(master.solve()).thenAnswer(call -> firstAt(demand.get()));
        when(subproblem.best(any()))
                .thenAnswer(call -> Rival.global(
                        new Point(8 * (3 - call.<Values>getArgument(0).get(0)), 0)));
        when(scoring.score(any(), any()))
                .thenAnswer(call -> 10 - call.<Point>getArgument(0).x() / 64);
    }

    InverseSolver.Builder builder() {
        return InverseSolver.builder()
                .provider(objective)
                .provider(distance)
                .provider(subproblemSolver)
                .provider(masterSolver);
    }

    Result solve() {
        return builder().build().solve(CLIENTS, TARGET);
    }
}
