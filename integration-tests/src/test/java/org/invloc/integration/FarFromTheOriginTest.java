package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.invloc.internal.cli.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Map coordinates in the millions leave few digits for clients that stand close together. */
class FarFromTheOriginTest {
    /**
     * The clients are 0.02 away on either side. The first can fall to 2 at a cost of 1, and the second can rise to 2
     * at a cost of 1, so they balance only with both at their bounds.
     */
    @ParameterizedTest
    @ValueSource(strings = {"l1", "l2", "linf", "squared"})
    void aMinimaxTieAtTheBoundsHoldsForAGeneralMaster(String norm) {
        for (int hundredths = 2; hundredths < 8; hundredths++) {
            String clients = "x,y,weight,max_increase,max_decrease\n5000000.0" + (hundredths - 2)
                    + ",0,3,1,1\n5000000.0" + (hundredths + 2) + ",0,1,1,1\n";
            Run run = Run.withInput(
                    clients,
                    "solve - --objective minimax --keep-total --json --norm ? --target ?",
                    norm,
                    "5000000.0" + hundredths + ",0");

            assertThat(run.optimalCost()).isCloseTo(2, within(1e-9));
        }
    }
}
