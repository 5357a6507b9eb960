package org.invloc.internal.sites.centres;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.SiteSet;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.tck.ObjectiveContract;
import org.invloc.tck.SubproblemContract;
import org.junit.jupiter.api.Nested;

/** Holds the p-centre and the solver to the kit's contracts. The set cover has no rows to hold to one. */
class CentreContractsTest {
    private static final Candidates ANY_SIZE = Candidates.builder(List.of("A", "B", "C", "D", "E", "F"))
            .places(List.of(
                    new Point(2, 2),
                    new Point(6, 6),
                    new Point(4, 4),
                    new Point(6, 2),
                    new Point(2, 6),
                    new Point(4, 7)))
            .build();
    private static final Candidates PAIRS = ANY_SIZE.toBuilder().count(2).build();

    private static List<SiteSet> allSets(Candidates candidates) {
        return IntStream.range(1, 1 << 6)
                .mapToObj(mask -> SiteSet.of(
                        candidates,
                        IntStream.range(0, 6).filter(j -> (mask >> j & 1) == 1).toArray()))
                .filter(set -> set.size() == candidates.givenCount().orElse(set.size()))
                .toList();
    }

    abstract static class SolverContract extends SubproblemContract<SiteSet> {
        abstract Candidates candidates();

        @Override
        protected SubproblemSolver<SiteSet> provider() {
            return new CoverSolver();
        }

        @Override
        protected Clients prepared(Clients clients) {
            return clients.with(candidates());
        }

        @Override
        protected List<SiteSet> trialSites(Clients clients, List<SiteSet> near) {
            return allSets(candidates());
        }
    }

    @Nested
    class Centre extends ObjectiveContract<SiteSet> {
        @Override
        protected Objective<SiteSet> provider() {
            return new PCentre();
        }

        @Override
        protected SiteSet target() {
            return PAIRS.select(List.of("A", "B"));
        }

        @Override
        protected Clients prepared(Clients clients) {
            return clients.with(PAIRS);
        }

        @Override
        protected List<SiteSet> trialSites(Clients clients, List<SiteSet> near) {
            return allSets(PAIRS);
        }
    }

    @Nested
    class SolverOfCentres extends SolverContract {
        @Override
        Candidates candidates() {
            return PAIRS;
        }

        @Override
        protected Objective<SiteSet> objective() {
            return new PCentre();
        }
    }

    @Nested
    class SolverOfCovers extends SolverContract {
        @Override
        Candidates candidates() {
            return ANY_SIZE;
        }

        /** Every client of the kit's is this near to some site. */
        @Override
        protected Map<String, String> parameters() {
            return Map.of("radius", "4.7");
        }

        @Override
        protected Objective<SiteSet> objective() {
            return new SetCover();
        }
    }
}
