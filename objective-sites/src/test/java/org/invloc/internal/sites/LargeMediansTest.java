package org.invloc.internal.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.LimitKind;
import org.invloc.api.Location;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;

/** Networks with more pairs than a matrix may hold, and searches that end before their proof. */
class LargeMediansTest {
    private static final int RUNS = 2000;

    /** Runs of three points, 1 apart and far from the next run. Each needs a site, which is best at its middle. */
    @Test
    void sixThousandPlacesAreProvedWithoutListingEveryPair() {
        Clients clients = Clients.builder(
                        Values.generate(3 * RUNS, i -> 10 * (Math.floorDiv(i, 3) % 50) + i % 3),
                        Values.generate(3 * RUNS, i -> 10 * Math.floorDiv(i, 150)))
                .build();

        Location best = solver().build()
                .locate(clients.with(Candidates.at(clients).count(RUNS).build()));

        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(best.score().value()).isCloseTo(2 * RUNS, within(1e-9));
    }

    @Test
    void aGapEndsTheSearchWithABoundThatHolds() {
        Clients clients = randomCosts(40, 4);
        double least = solver().build().locate(clients).score().value();

        Location near = solver().gap(0.2).build().locate(clients);

        double bound = near.bound().orElseThrow().value();
        assertThat(near.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(near.stoppedBy()).isEmpty();
        assertThat(least).isBetween(bound, near.score().value());
        assertThat(near.score().value()).isLessThanOrEqualTo(1.2 * bound);
    }

    /** No search proves so many random costs, so it runs until it reports. */
    @Test
    void anInterruptGivesTheBestSetAndItsBound() {
        Location best = solver().build()
                .locate(randomCosts(400, 20), line -> Thread.currentThread().interrupt());

        assertThat(Thread.interrupted()).isTrue();
        assertThat(best.status()).isEqualTo(Status.LIMIT);
        assertThat(best.stoppedBy()).contains(LimitKind.INTERRUPT);
        assertThat(best.bound().orElseThrow().value()).isLessThan(best.score().value());
    }

    private static InverseSolver.Builder solver() {
        return InverseSolver.builder().objective("p-median");
    }

    private static Clients randomCosts(int size, int count) {
        SplittableRandom random = new SplittableRandom(size);
        double[][] costs = new double[size][size];
        for (double[] row : costs) {
            Arrays.setAll(row, site -> random.nextDouble(2, 20));
        }
        Clients clients = Clients.builder(size).build();
        return clients.with(Candidates.at(clients)
                .matrix(DistanceMatrix.of(costs))
                .count(count)
                .build());
    }
}
