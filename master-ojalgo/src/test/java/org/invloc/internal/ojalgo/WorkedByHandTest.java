package org.invloc.internal.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.MasterRequest;
import org.junit.jupiter.api.Test;

class WorkedByHandTest {
    private static Clients.Builder clients(double... weights) {
        return Clients.builder(Values.filled(weights.length, 0), Values.filled(weights.length, 0))
                .weights(Values.of(weights));
    }

    private static void assertWeights(ChangeCost cost, Clients.Builder clients, List<Row> rows, double... expected) {
        MasterRequest request = MasterRequest.of(cost, Set.of(LinearRow.class, PeakRow.class));
        try (Master master = new OjAlgoSolver().open(request, clients.build(), Deadline.none())) {
            rows.forEach(master::add);
            assertThat(((MasterAnswer.Solved) master.solve()).weights().toArray())
                    .containsExactly(expected, within(1e-9));
        }
    }

    @Test
    void underChebyshevNoWeightMovesForNothing() {
        // The first row sets the cost at 4. Within that the second could be met by either client, or overshot.
        assertWeights(
                ChangeCost.CHEBYSHEV,
                clients(1, 1, 1, 1).costIncrease(Values.of(1, 2, 1, 1)),
                List.of(LinearRow.atLeast(Values.of(1, 0, 0, 0), 5), LinearRow.atLeast(Values.of(0, 1, 1, 0), 3)),
                5,
                1,
                2,
                1);
    }

    @Test
    void underHammingOneDearChangeBeatsTwoCheapOnesAndGoesNoFurtherThanNeeded() {
        assertWeights(
                ChangeCost.HAMMING,
                clients(1, 1, 1).costIncrease(Values.of(2, 2, 3)).maxIncrease(Values.of(2, 2, 9)),
                List.of(LinearRow.atLeast(Values.filled(3, 1), 6)),
                1,
                1,
                4);
    }

    @Test
    void aKeptTotalIsLimitEnoughForHamming() {
        assertWeights(
                ChangeCost.HAMMING,
                clients(1, 5, 5).costDecrease(Values.of(1, 3, 2)),
                List.of(LinearRow.equalTo(Values.filled(3, 1), 11), LinearRow.atLeast(Values.of(1, 0, 0), 4)),
                4,
                5,
                2);
    }

    @Test
    void aWitnessMeetsTheLevelWhereLoweringBecomesDearerThanRaising() {
        // Lowering costs 2 a unit down to 6 and 4 below it; raising the witness costs 3.
        assertWeights(
                ChangeCost.LINEAR,
                clients(9, 6, 1).costDecrease(Values.filled(3, 2)).costIncrease(Values.filled(3, 3)),
                List.of(new PeakRow(Values.filled(3, 1), Values.of(0, 0, 1))),
                6,
                6,
                6);
    }

    @Test
    void theLevelRisesAboveTodaysWithoutAnyLimitIfARowDemandsIt() {
        assertWeights(
                ChangeCost.LINEAR,
                clients(2, 1),
                List.of(LinearRow.atLeast(Values.of(1, 0), 50), new PeakRow(Values.filled(2, 1), Values.of(0, 1))),
                50,
                50);
    }
}
