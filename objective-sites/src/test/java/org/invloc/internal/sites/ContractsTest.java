package org.invloc.internal.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Point;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.tck.ObjectiveContract;
import org.invloc.tck.SubproblemContract;
import org.junit.jupiter.api.Nested;

/** Holds both objectives and their solver to the kit's contracts, on all pairs of six candidates. */
class ContractsTest {
    private static final Candidates CANDIDATES = Candidates.builder(List.of("A", "B", "C", "D", "E", "F"))
            .places(List.of(
                    new Point(2, 4),
                    new Point(6, 4),
                    new Point(4, 4),
                    new Point(4, 1),
                    new Point(4, 7),
                    new Point(7, 7)))
            .count(2)
            .build();

    private static final OpeningCosts RENTS = new OpeningCosts(Values.of(1, 2, 3, 0, 2.5, 1), 1.5);

    private static List<SiteSet> allPairs() {
        List<SiteSet> pairs = new ArrayList<>();
        for (int one = 0; one < CANDIDATES.ids().size(); one++) {
            for (int other = 0; other < one; other++) {
                pairs.add(SiteSet.of(CANDIDATES, new int[] {other, one}));
            }
        }
        return pairs;
    }

    abstract static class SetObjectiveContract extends ObjectiveContract<SiteSet> {
        @Override
        protected SiteSet target() {
            return CANDIDATES.select(List.of("A", "B"));
        }

        @Override
        protected Clients prepared(Clients clients) {
            return clients.with(CANDIDATES);
        }

        @Override
        protected List<SiteSet> trialSites(Clients clients, List<SiteSet> near) {
            return allPairs();
        }
    }

    abstract static class SetSolverContract extends SubproblemContract<SiteSet> {
        @Override
        protected SubproblemSolver<SiteSet> provider() {
            return new SiteSetSolver();
        }

        @Override
        protected Clients prepared(Clients clients) {
            return clients.with(CANDIDATES);
        }

        @Override
        protected List<SiteSet> trialSites(Clients clients, List<SiteSet> near) {
            return allPairs();
        }
    }

    @Nested
    class Median extends SetObjectiveContract {
        @Override
        protected Objective<SiteSet> provider() {
            return new PMedian();
        }
    }

    @Nested
    class MedianWithRents extends Median {
        @Override
        protected Clients prepared(Clients clients) {
            return super.prepared(clients).with(RENTS);
        }
    }

    @Nested
    class MedianSolverWithRents extends MedianSolver {
        @Override
        protected Clients prepared(Clients clients) {
            return super.prepared(clients).with(RENTS);
        }
    }

    @Nested
    class Cover extends SetObjectiveContract {
        @Override
        protected Objective<SiteSet> provider() {
            return new MaxCover();
        }
    }

    @Nested
    class MedianSolver extends SetSolverContract {
        @Override
        protected Objective<SiteSet> objective() {
            return new PMedian();
        }
    }

    @Nested
    class CoverSolver extends SetSolverContract {
        /** The kit's radius reaches no client of one sample. */
        @Override
        protected Map<String, String> parameters() {
            return Map.of("radius", "2.5");
        }

        @Override
        protected Objective<SiteSet> objective() {
            return new MaxCover();
        }
    }
}
