package org.invloc.internal.sites.capacity.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.invloc.api.Capacities;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.TimedEngine;
import org.invloc.internal.ortools.OrToolsSolver;
import org.invloc.internal.sites.PMedian;
import org.invloc.internal.sites.capacity.model.Allocation;
import org.invloc.internal.sites.capacity.model.Decisions;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SiteRules;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;
import org.invloc.internal.sites.capacity.model.Transportation;
import org.junit.jupiter.api.Test;

/** Tests what enumeration cannot reach: problems that take many nodes, with and without a library. */
class NetworkSearchTest {
    private static final Problem WITHOUT_A_LIBRARY = Problem.of(
            Setup.of(new PMedian(), "none", (site, x, y) -> 0),
            Clients.builder(1).build(),
            Deadline.none());

    /** Clients and sites in a square, where the sites hold so many times the clients' weight. */
    private record Sample(SupplyNetwork network, Links links) {
        static Sample of(int seed, int clients, int sites, double room, boolean singleSource) {
            SplittableRandom random = new SplittableRandom(seed);
            Values weights = Values.generate(clients, client -> random.nextDouble(1, 9));
            double[] x = random.doubles(clients + sites).toArray();
            double[] y = random.doubles(clients + sites).toArray();
            double[][] distances = IntStream.range(sites, sites + clients)
                    .mapToObj(i -> IntStream.range(0, sites)
                            .mapToDouble(site -> Math.hypot(x[i] - x[site], y[i] - y[site]))
                            .toArray())
                    .toArray(double[][]::new);
            int[] all = IntStream.range(0, sites).toArray();
            return new Sample(
                    new SupplyNetwork(
                            weights,
                            new Capacities(Values.filled(sites, room * weights.sum() / sites), singleSource),
                            OpeningCosts.of(Values.generate(sites, site -> random.nextDouble(4, 6)))),
                    Links.of(clients, all, DistanceMatrix.of(distances), Deadline.none()));
        }

        int[] sites() {
            return IntStream.range(0, network.sites()).toArray();
        }

        NetworkSearch search() {
            Transportation fromAll = Transportation.solve(network, links, sites(), Deadline.none());
            return new NetworkSearch(
                    network, SiteRules.none(), links, Decisions.none(network.sites()), fromAll, WITHOUT_A_LIBRARY);
        }
    }

    @Test
    void theBoundHoldsAfterEveryStep() {
        int steps = 0;
        for (int seed = 0; seed < 12; seed++) {
            NetworkSearch search = Sample.of(seed, 40, 20, 3.2, seed % 2 == 0).search();
            double highest = search.bound();
            for (; search.step(); steps++) {
                highest = Math.max(highest, search.bound());
                assertThat(search.best()).as("seed %d", seed).isPresent();
            }
            double value = search.best().orElseThrow().value();
            assertThat(highest).as("seed %d", seed).isCloseTo(value, within(1e-9 * value));
        }
        assertThat(steps).isGreaterThan(100);
    }

    @Test
    void theLibraryBeatsAnotherSetOnlyIfItCan() {
        Sample sample = Sample.of(3, 12, 4, 1.05, true);
        Allocation own = NetworkSearch.allocate(sample.network, sample.links, sample.sites(), WITHOUT_A_LIBRARY)
                .orElseThrow();
        double transport = own.value() - sample.network.openingCost(sample.sites());
        for (double lead : new double[] {-1e-4, 1e-4}) {
            // A stand-in for another set, whose rent makes it just cheaper or just dearer.
            Values rents = Values.filled(4, own.value() + lead - transport);
            SupplyNetwork other = new SupplyNetwork(
                    Values.generate(12, sample.network::weight), Capacities.of(rents), OpeningCosts.of(rents));
            BestAllocation best = new BestAllocation(sample.network, sample.links);
            best.offer(new Allocation(other, new int[] {0}, own.parts()));

            assertThat(new LibraryAssignment(sample.network, sample.links, sample.sites()).settle(scip(), best))
                    .isTrue();

            assertThat(best.get().orElseThrow().value()).isCloseTo(own.value() + Math.min(0, lead), within(1e-9));
        }
    }

    private static TimedEngine scip() {
        assertThat(new OrToolsSolver().availability().refusal()).isEmpty();
        return new TimedEngine(new OrToolsSolver().engine().orElseThrow(), Deadline.none());
    }

    @Test
    void theLibraryAndTheOwnSearchAgreeOnTightAssignments() {
        for (int seed = 0; seed < 20; seed++) {
            Sample sample = Sample.of(seed, 12, 4, 1.01 + 0.005 * seed, true);
            Optional<Double> own = NetworkSearch.allocate(
                            sample.network, sample.links, sample.sites(), WITHOUT_A_LIBRARY)
                    .map(Allocation::value);
            BestAllocation best = new BestAllocation(sample.network, sample.links);

            assertThat(new LibraryAssignment(sample.network, sample.links, sample.sites()).settle(scip(), best))
                    .isTrue();

            assertThat(best.get().map(Allocation::value).orElse(-1.0))
                    .as("seed %d", seed)
                    .isCloseTo(own.orElse(-1.0), within(1e-9));
        }
    }
}
