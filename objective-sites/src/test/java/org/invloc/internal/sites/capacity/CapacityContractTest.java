package org.invloc.internal.sites.capacity;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.Capacities;
import org.invloc.api.Clients;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Point;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.internal.sites.PMedian;
import org.invloc.internal.sites.SiteSetSolver;
import org.invloc.tck.SubproblemContract;
import org.junit.jupiter.api.Nested;

/** Holds the solver under capacities to the kit's contract, on all sets of five candidates. */
class CapacityContractTest {
    private static final int SITES = 5;
    private static final Candidates CANDIDATES = Candidates.builder(List.of("A", "B", "C", "D", "E"))
            .places(List.of(new Point(2, 4), new Point(6, 4), new Point(4, 4), new Point(4, 1), new Point(7, 7)))
            .build();

    abstract static class LimitedContract extends SubproblemContract<SiteSet> {
        abstract boolean singleSource();

        @Override
        protected SubproblemSolver<SiteSet> provider() {
            return new SiteSetSolver();
        }

        @Override
        protected Objective<SiteSet> objective() {
            return new PMedian();
        }

        /** A site holds 40% of all weight, or the heaviest client. */
        @Override
        protected Clients prepared(Clients clients) {
            double heaviest = IntStream.range(0, clients.size())
                    .mapToDouble(clients::weight)
                    .max()
                    .orElseThrow();
            double limit = Math.max(heaviest, 0.4 * clients.weights().sum());
            return clients.with(CANDIDATES)
                    .with(OpeningCosts.of(Values.of(9, 4, 12, 7, 0)))
                    .with(new Capacities(Values.filled(SITES, limit), singleSource()));
        }

        @Override
        protected List<SiteSet> trialSites(Clients clients, List<SiteSet> near) {
            return IntStream.range(1, 1 << SITES)
                    .map(mask -> (1 << SITES) - mask)
                    .mapToObj(mask -> SiteSet.of(
                            CANDIDATES,
                            IntStream.range(0, SITES)
                                    .filter(site -> (mask >> site & 1) == 1)
                                    .toArray()))
                    .toList();
        }
    }

    @Nested
    class Split extends LimitedContract {
        @Override
        boolean singleSource() {
            return false;
        }
    }

    @Nested
    class Whole extends LimitedContract {
        @Override
        boolean singleSource() {
            return true;
        }
    }
}
