package org.invloc.internal.sites.centres;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.invloc.api.Detail;
import org.invloc.api.LimitReachedException;
import org.invloc.api.NoSetException;
import org.invloc.api.SetRules;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Subproblem;
import org.invloc.internal.sites.cover.CoverProblem;
import org.invloc.internal.sites.cover.CoverSearch;
import org.invloc.internal.sites.cover.Demand;

/** The forward problem of the set cover. Without a count, its answer has no site that it could do without. */
final class SetCoverSearch implements Subproblem<SiteSet> {
    /** A cover counts as cheaper from this share on. */
    private static final double SAVING = 1e-9;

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
        CoverProblem cover = coverProblem(network, needs);
        CoverSearch search = new CoverSearch(cover, new BitSet(), Double.POSITIVE_INFINITY, problem.deadline());
        BitSet best = cheapest(search, network);
        if (best.isEmpty()) {
            problem.deadline().check();
            throw new NoSetException("No " + SetRules.ofAnySize(problem.candidates()) + " " + scoring.goal()
                    + ". Leave out `count` to learn how many it takes.");
        }
        best = cover.withoutSpareSites(best);
        int size;
        do {
            size = best.cardinality();
            best = cover.withoutSpareSites(NearerSwaps.improve(network, needs, weights, best, problem.deadline()));
        } while (best.cardinality() < size);
        double cost = network.rules().costOf(best);
        return search.isFinished()
                ? Rival.global(network.setOf(best))
                : Rival.stopped(network.setOf(best), scoring.described(Math.min(cost, search.bound())));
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
            CoverProblem cover = coverProblem(network, needs);
            double cheaper = network.rules().costOf(set) * (1 - SAVING);
            return Optional.of(cover.withoutSpareSites(set))
                    .filter(left -> !left.equals(set))
                    .or(() -> new CoverSearch(cover, set, cheaper, problem.deadline()).next(FewerSites.PIVOTS))
                    .filter(found -> found.cardinality() < set.cardinality());
        });
    }

    private CoverProblem coverProblem(RuledSites network, Needs needs) {
        List<Demand> demands = new ArrayList<>(List.of(network.anySite()));
        for (int client = 0; client < network.clients(); client++) {
            problem.deadline().check();
            demands.add(new Demand(
                    network.covering(client, network.distances().fromClient(client), needs.reach()),
                    needs.losses().get(client)));
        }
        return new CoverProblem(network.rules(), demands, needs.allowance());
    }

    /** Returns the best cover found by the deadline, or an empty set. */
    private BitSet cheapest(CoverSearch search, RuledSites network) {
        Progress progress = new Progress(problem);
        BitSet best = new BitSet();
        try {
            while (!search.isFinished()) {
                best = search.next(Progress.PIVOTS_BETWEEN_LOOKS).orElse(best);
                double cost = best.isEmpty()
                        ? Double.POSITIVE_INFINITY
                        : network.rules().costOf(best);
                progress.report(cost, Math.min(cost, search.bound()));
            }
            return best;
        } catch (LimitReachedException e) {
            return best;
        }
    }
}
