package org.invloc.internal.sites.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.invloc.api.Assignment;
import org.invloc.api.Location;
import org.invloc.api.NoSetException;
import org.invloc.api.SiteSet;
import org.invloc.api.Status;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;

/** Compares the best set, its assignment and any set's score with the enumeration of all sets. */
class CapacityEnumerationTest {
    private static final int SEEDS = Integer.getInteger("seeds", 300);
    private static final InverseSolver SOLVER =
            InverseSolver.builder().objective("p-median").build();

    @Test
    void splitClients() {
        IntStream.range(0, SEEDS).forEach(seed -> check(new SmallNetwork(seed, 16, 8, false), "seed " + seed));
    }

    @Test
    void wholeClients() {
        IntStream.range(0, SEEDS).forEach(seed -> check(new SmallNetwork(seed, 9, 6, true), "seed " + seed));
    }

    @Test
    void aGapEndsTheSearchWithAValidBound() {
        InverseSolver solver = SOLVER.toBuilder().gap(0.2).build();
        int early = 0;
        for (int seed = 0; seed < 40; seed++) {
            SmallNetwork network = new SmallNetwork(seed, 9, 6, seed % 2 == 0);
            double least =
                    network.sets().stream().mapToDouble(network::value).min().orElse(Double.POSITIVE_INFINITY);
            if (least < Double.POSITIVE_INFINITY) {
                Location found = solver.locate(network.clients);
                double bound = found.bound().orElse(found.score()).value();
                assertThat(bound).as("seed %d", seed).isBetween(found.score().value() / 1.2, least * (1 + 1e-9));
                early += found.status() == Status.APPROXIMATE ? 1 : 0;
            }
        }
        assertThat(early).isPositive();
    }

    private static void check(SmallNetwork network, String seed) {
        List<SiteSet> sets = network.sets();
        double least = sets.stream().mapToDouble(network::value).min().orElse(Double.POSITIVE_INFINITY);
        if (least == Double.POSITIVE_INFINITY) {
            assertThatThrownBy(() -> SOLVER.locate(network.clients), seed).isInstanceOf(NoSetException.class);
            return;
        }

        Location best = SOLVER.locate(network.clients);

        assertThat(best.status()).as(seed).isEqualTo(Status.OPTIMAL);
        assertThat(sets).as(seed).contains((SiteSet) best.site());
        assertThat(best.score().value()).as(seed).isCloseTo(least, near(least));
        assertThat(audit(network, (Assignment) best.details().get(0), seed))
                .as(seed)
                .isCloseTo(least, near(least));
        SiteSet other = sets.get(sets.size() / 2);
        double value = network.value(other);
        if (value < Double.POSITIVE_INFINITY) {
            assertThat(SOLVER.score(network.clients, other).value()).as(seed).isCloseTo(value, near(value));
        } else {
            assertThatThrownBy(() -> SOLVER.score(network.clients, other), seed)
                    .hasMessageFindingMatch("capacit|reach");
        }
    }

    /** Checks that all are served within reach and within the capacities, and returns the value. */
    private static double audit(SmallNetwork network, Assignment assignment, String seed) {
        double[] loads = new double[network.capacities.length];
        double weightedDistance = 0;
        for (int client = 0; client < network.weights.length; client++) {
            List<Assignment.Part> parts = assignment.parts(client);
            assertThat(parts.stream().mapToDouble(Assignment.Part::share).sum())
                    .as(seed)
                    .isCloseTo(1, near(1));
            assertThat(network.singleSource && parts.size() > 1).as(seed).isFalse();
            for (Assignment.Part part : parts) {
                assertThat(assignment.sites().contains(part.site())).as(seed).isTrue();
                assertThat(part.distance())
                        .as(seed)
                        .isEqualTo(network.distances[client][part.site()])
                        .isLessThanOrEqualTo(network.candidates.maxDistance());
                loads[part.site()] += part.share() * network.weights[client];
            }
            weightedDistance += network.weights[client] * assignment.distance(client);
        }
        for (int site = 0; site < loads.length; site++) {
            assertThat(loads[site]).as(seed).isLessThanOrEqualTo(network.capacities[site] + 1e-9);
        }
        return network.valueOf(assignment.sites(), weightedDistance);
    }

    private static Offset<Double> near(double value) {
        return within(1e-9 * (1 + value));
    }
}
