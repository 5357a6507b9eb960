package org.invloc.internal.sites.centres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Detail;
import org.invloc.api.Groups;
import org.invloc.api.Location;
import org.invloc.api.NoSetException;
import org.invloc.api.Result;
import org.invloc.api.SiteSet;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the p-centre, forward and inverse, with trying every set. */
class CentreEnumerationTest {
    private static final InverseSolver CENTRE =
            InverseSolver.builder().objective("p-centre").build();

    @Test
    void theBestSetHasTheLeastLevelAndNoSwapThatTiesIsNearer() {
        for (int seed = 0; seed < 400; seed++) {
            SmallNetwork network = new SmallNetwork(seed, 40, 11, true);
            Values weights = network.clients.weights();
            List<SiteSet> sets =
                    network.sets().stream().filter(network::reachesAll).toList();
            if (sets.isEmpty()) {
                assertThatThrownBy(() -> CENTRE.locate(network.clients)).isInstanceOf(NoSetException.class);
                continue;
            }
            Location found = CENTRE.locate(network.clients);
            SiteSet best = (SiteSet) found.site();
            double level = found.score().value();
            assertThat(found.status()).isEqualTo(Status.OPTIMAL);
            assertThat(sets).as("seed %d", seed).contains(best);
            assertThat(level).isEqualTo(network.largest(best, weights));
            assertThat(sets).as("seed %d", seed).allMatch(set -> network.largest(set, weights) >= level);
            assertThat(sets)
                    .as("seed %d", seed)
                    .filteredOn(set -> set.without(best).size() == 1 && network.largest(set, weights) == level)
                    .allMatch(set -> network.total(set) >= network.total(best) * (1 - 1e-9));
            int fewest = network.setsOfAnySize().stream()
                    .filter(set -> network.reachesAll(set) && network.largest(set, weights) <= level)
                    .mapToInt(SiteSet::size)
                    .min()
                    .orElseThrow();
            assertThat(found.details())
                    .as("seed %d", seed)
                    .filteredOn(Detail.Quantity.class::isInstance)
                    .map(detail -> (int) ((Detail.Quantity) detail).value())
                    .isEqualTo(fewest < best.size() ? List.of(fewest) : List.of());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "holders, LINEAR, 0",
        "holders, LINEAR, 0.25",
        "holders, QUADRATIC, 0",
        "ojalgo, LINEAR, 0.25",
        "ojalgo, HAMMING, 0"
    })
    void theCheapestWeightsAreThoseOfBruteForce(String master, ChangeCost cost, double share) {
        InverseSolver solver =
                CENTRE.toBuilder().master(master).cost(cost).within(share).build();
        int changed = 0;
        for (int seed = 0; seed < 150; seed++) {
            SmallNetwork network = new SmallNetwork(seed, 9, 6, true);
            List<SiteSet> sets =
                    network.sets().stream().filter(network::reachesAll).toList();
            if (sets.size() < 2 || (cost == ChangeCost.QUADRATIC && SmallNetwork.hasFreeChanges(seed))) {
                continue;
            }
            SiteSet target = sets.get(network.random.nextInt(sets.size()));
            List<double[]> rivals = sets.stream()
                    .map(set -> Arrays.stream(network.lengths(set))
                            .map(length -> (1 + share) * length)
                            .toArray())
                    .toList();
            double least = new EveryWitness(network.clients, cost, network.lengths(target), rivals).leastCost();
            Result result = solver.solve(network.clients, target);
            assertThat(result.status())
                    .as("seed %d", seed)
                    .isEqualTo(Double.isFinite(least) ? Status.OPTIMAL : Status.INFEASIBLE);
            if (result instanceof Result.Solved solved) {
                assertThat(solved.cost()).as("seed %d", seed).isLessThanOrEqualTo(least * (1 + 1e-7) + 1e-12);
                assertThat(isNearEnough(network, sets, target, solved.weights(), share))
                        .as("seed %d", seed)
                        .isTrue();
                SolveRequest request = SolveRequest.of(network.clients, target);
                assertThat(solver.verify(request, solved.weights()).isAccepted())
                        .isTrue();
                assertThat(solver.verify(request, network.clients.weights()).isAccepted())
                        .isEqualTo(isNearEnough(network, sets, target, network.clients.weights(), share));
                changed += least > 0 ? 1 : 0;
            }
        }
        assertThat(changed).isGreaterThan(20);
    }

    private static boolean isNearEnough(
            SmallNetwork network, List<SiteSet> sets, SiteSet target, Values weights, double share) {
        double own = network.largest(target, weights);
        return sets.stream().allMatch(set -> own <= (1 + share + 1e-9) * network.largest(set, weights));
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 1", "LINEAR, 3", "CHEBYSHEV, 0", "CHEBYSHEV, 2"})
    void theSearchOverTheLevelAgreesWithAGeneralMaster(ChangeCost cost, int keptTotals) {
        InverseSolver.Builder builder = CENTRE.toBuilder().cost(cost);
        InverseSolver holders = builder.master("holders").build();
        InverseSolver general = builder.master("ojalgo").build();
        int changed = 0;
        for (int seed = 0; seed < 100; seed++) {
            SmallNetwork network = new SmallNetwork(seed, 12, 7, true);
            List<SiteSet> sets =
                    network.sets().stream().filter(network::reachesAll).toList();
            if (sets.size() < 2) {
                continue;
            }
            SiteSet target = sets.get(network.random.nextInt(sets.size()));
            SolveRequest request = SolveRequest.of(network.clients, target);
            if (keptTotals > 0) {
                request = request.withGroups(Groups.of(
                        "region",
                        IntStream.range(0, network.clients.size())
                                .mapToObj(i -> "R" + i % keptTotals)
                                .toList()));
            }
            Result expected = general.solve(request);
            Result result = holders.solve(request);
            assertThat(result.status()).as("seed %d", seed).isEqualTo(expected.status());
            if (result instanceof Result.Solved solved && expected instanceof Result.Solved other) {
                assertThat(solved.cost())
                        .as("seed %d", seed)
                        .isCloseTo(other.cost(), within(1e-6 * other.cost() + 1e-12));
                changed += other.cost() > 0 ? 1 : 0;
            }
        }
        assertThat(changed).isGreaterThan(10);
    }
}
