package org.invloc.internal.sites.centres;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.invloc.api.Detail;
import org.invloc.api.LimitReachedException;
import org.invloc.api.NoSetException;
import org.invloc.api.Score;
import org.invloc.api.SetRules;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Subproblem;
import org.invloc.internal.sites.cover.CoverSearch;
import org.invloc.internal.sites.progress.Progress;

/** The forward problem of the set cover. Without a count, its answer has no site that it could do without. */
final class SetCoverSearch implements Subproblem<SiteSet> {
    private final Problem problem;
    private final CoverScoring scoring;

    SetCoverSearch(Problem problem) {
        this.problem = problem;
        scoring = new CoverScoring(problem);
    }

    @Override
    public Rival<SiteSet> best(Values weights) {
        RuledSites network =
                new RuledSites(scoring.distances(), problem.candidates().givenCount(), scoring.costs());
        Needs needs = scoring.needs(weights);
        double[] toUsable = network.nearest(network.rules().usable());
        if (!needs.areMetAt(toUsable)) {
            throw new NoSetException(scoring.shortfall(network.usableSite(), toUsable, weights));
        }
        GrowingCover search = search(network, needs, new BitSet(), Double.POSITIVE_INFINITY);
        BitSet best = cheapest(search, network);
        if (best.isEmpty()) {
            problem.deadline().check();
            throw new NoSetException("No " + SetRules.ofAnySize(problem.candidates()) + " " + scoring.goal()
                    + ". Leave out `count` to learn how many it takes.");
        }
        boolean isStopped = !isSettled(search, network.rules().costOf(best));
        best = NearerSwaps.withoutSpareSites(network, needs, best);
        int size;
        do {
            size = best.cardinality();
            best = NearerSwaps.withoutSpareSites(
                    network, needs, NearerSwaps.improve(network, needs, weights, best, problem.deadline()));
        } while (best.cardinality() < size);
        SiteSet set = network.setOf(best);
        if (search.isFinished() || search.bound() >= network.rules().costOf(best)) {
            return Rival.global(set);
        }
        Score bound = scoring.described(search.bound());
        return isStopped ? Rival.stopped(set, bound) : Rival.near(set, bound);
    }

    /** Only a given count can force spare sites into a cover. */
    @Override
    public List<Detail> details(SiteSet best, Values weights) {
        if (problem.candidates().givenCount().isEmpty()) {
            return List.of();
        }
        RuledSites network = new RuledSites(scoring.distances(), OptionalInt.empty(), scoring.costs());
        Needs needs = scoring.needs(weights);
        return FewerSites.details(best, set -> {
            double cheaper = CoverSearch.ceilingBelow(network.rules().costOf(set));
            return Optional.of(NearerSwaps.withoutSpareSites(network, needs, set))
                    .filter(left -> !left.equals(set))
                    .or(() -> search(network, needs, set, cheaper).next(FewerSites.PIVOTS))
                    .filter(found -> found.cardinality() < set.cardinality());
        });
    }

    private GrowingCover search(RuledSites network, Needs needs, BitSet start, double ceiling) {
        return new GrowingCover(
                network,
                new CriticalClients(network, needs.reach(), problem.deadline()),
                new GrowingCover.Goal(network.rules(), needs, Values.filled(network.clients(), 1), ceiling),
                start,
                problem.deadline());
    }

    private boolean isSettled(GrowingCover search, double cost) {
        return search.isFinished() || problem.gap().isMet(cost, Math.min(cost, search.bound()));
    }

    /** Returns the best cover found by the deadline, or an empty set. */
    private BitSet cheapest(GrowingCover search, RuledSites network) {
        Progress progress = new Progress(problem);
        BitSet best = new BitSet();
        double cost = Double.POSITIVE_INFINITY;
        try {
            while (!isSettled(search, cost)) {
                best = search.next(GrowingCover.PIVOTS_BETWEEN_LOOKS).orElse(best);
                cost = best.isEmpty() ? cost : network.rules().costOf(best);
                progress.report(cost, Math.min(cost, search.bound()));
            }
            return best;
        } catch (LimitReachedException e) {
            return best;
        }
    }
}
