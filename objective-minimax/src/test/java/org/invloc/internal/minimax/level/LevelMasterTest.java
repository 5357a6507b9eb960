package org.invloc.internal.minimax.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.invloc.internal.minimax.Fixtures.clients;
import static org.invloc.internal.minimax.Fixtures.minimax;
import static org.invloc.internal.minimax.Fixtures.optimal;

import java.util.List;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.invloc.internal.minimax.Enumeration;
import org.invloc.internal.minimax.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LevelMasterTest {
    private static final Point ORIGIN = new Point(0, 0);
    private static final InverseSolver SOLVER = minimax("l2").build();

    @ParameterizedTest
    @ValueSource(strings = {"l2", "l1", "linf", "l1.5", "l3", "squared", "hexagon", "lopsided", "ellipse"})
    void agreesWithEnumerationAtEveryScaleAndOffset(String norm) {
        InverseSolver solver = minimax(norm).master("level").build();
        for (long seed = 0; seed < 100; seed++) {
            Instance instance = Instance.random(seed, 8);
            Enumeration enumeration = new Enumeration(instance, norm);
            Result result = solver.solve(instance.clients(), instance.target());
            enumeration.confirm(result, ChangeCost.LINEAR, seed);
            if (result instanceof Result.Optimal optimal && optimal.details().size() > 1) {
                assertThat(enumeration.block(((Detail.Group) optimal.details().get(1)).clients()))
                        .isTrue();
            }
        }
    }

    @Test
    void namesTheLevelAndTheHoldersAndLeavesOtherWeightsAlone() {
        // Levels 2, 6 and 0.1·√2. LoweringCosts the second to 2 costs 4/3; raising the first to 6 costs 4.
        Result.Optimal result =
                optimal(SOLVER.solve(clients(-1, 0, 2, 3, 0, 2, 1, 1, 0.1).build(), ORIGIN));

        assertThat(result.weights()).isEqualTo(Values.of(2, 2.0 / 3, 0.1));
        assertThat(result.provenance().providers()).containsEntry("master", "level");
        assertThat(result.details())
                .containsExactly(
                        new Detail.Quantity("level", "Largest weighted distance", 2),
                        new Detail.Group("holders", "Clients that hold the target in place", List.of(0, 1)));
    }

    @Test
    void targetOutsideTheHullCostsEveryWeightButThatOnIt() {
        Result.Optimal result =
                optimal(SOLVER.solve(clients(1, 0, 2, 1, 1, 3, 0, 0, 7).build(), ORIGIN));

        assertThat(result.weights()).isEqualTo(Values.of(0, 0, 7));
    }

    @Test
    void positiveLevelWinsATieWithZero() {
        Clients free = clients(-1, 0, 2, 3, 0, 2).costDecrease(Values.of(0, 0)).build();

        assertThat(optimal(SOLVER.solve(free, ORIGIN)).weights()).isEqualTo(Values.of(2, 2.0 / 3));
    }

    @Test
    void infeasibleResultNamesTheFloorAndTheSide() {
        Clients fixed = clients(-1, -1, 1, 3, 4, 2)
                .maxIncrease(Values.of(1, 0))
                .maxDecrease(Values.of(0, 1))
                .build();

        assertThat(((Result.Infeasible) SOLVER.solve(fixed, ORIGIN)).explanation())
                .contains("Client \"2\" cannot fall below a weighted distance of 5,", "the north-east");
    }

    @Test
    void flatCostOverThousandsOfLevelsIsSearchedExactly() {
        // Clients east at 1, …, n, each lowered at 1 a unit of level; one west, raised at 1000.5. The best level has
        // 1000 above it.
        int n = 3000;
        Clients row = Clients.builder(Values.generate(n + 1, i -> i == 0 ? -1 : i), Values.filled(n + 1, 0))
                .costIncrease(Values.filled(n + 1, 1000.5))
                .costDecrease(Values.generate(n + 1, i -> i))
                .build();

        assertThat(optimal(SOLVER.solve(row, ORIGIN)).cost()).isCloseTo(1999 * 1000.5 + 1000 * 1001 / 2, within(1e-6));
    }

    @Test
    void largeExponentDoesNotTurnNearlyOppositeClientsIntoAPair() {
        Clients above =
                clients(10, 3, 1, -10, 2, 1).maxDecrease(Values.of(0, 0)).build();

        assertThat(minimax("l100").build().solve(above, ORIGIN).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void verifyRejectsAHolderThatIsSlightlyShort() {
        SolveRequest request = SolveRequest.of(clients(-1, 0, 2, 3, 0, 2).build(), ORIGIN);

        assertThat(SOLVER.verify(request, Values.of(3, 1)).isAccepted()).isTrue();
        assertThat(SOLVER.verify(request, Values.of(2.99999, 1)).isAccepted()).isFalse();
    }

    @Test
    void refusesWhatOnlyAGeneralMasterCanDo() {
        assertThatThrownBy(() -> minimax("l2").master("level").keepTotal(true).build())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("cannot keep the total");
        assertThatThrownBy(() ->
                        minimax("l2").master("level").cost(ChangeCost.HAMMING).build())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("cannot minimise a hamming cost");
    }
}
