package org.invloc.internal.sites.centres;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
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
import org.invloc.internal.sites.SiteDistances;
import org.jspecify.annotations.Nullable;

/** The forward problem of the p-centre. A challenge needs no proof once it has a set that clearly beats the target. */
final class PCentreSearch implements Subproblem<SiteSet> {
    /** A smaller lead might give no row that the loop counts as broken, so it takes a proof that none is greater. */
    private static final double CLEAR_LEAD = 1e-6;

    private final Problem problem;
    private final SiteDistances distances;

    /** The last search and its answer, whose details start from the clients that it found critical. */
    private @Nullable LevelBisection last;

    private BitSet lastSet = new BitSet();

    PCentreSearch(Problem problem) {
        this.problem = problem;
        distances = new SiteDistances(problem);
    }

    @Override
    public Rival<SiteSet> best(Values weights) {
        RuledSites network = network();
        return search(network, new LevelBisection(problem, network, weights), weights, level -> false);
    }

    @Override
    public Rival<SiteSet> challenge(SiteSet target, Values weights, double share) {
        RuledSites network = network();
        LevelBisection bisection = new LevelBisection(problem, network, weights);
        bisection.accept(RuledSites.bitsOf(target));
        double toBeat = bisection.level() / ((1 + share) * (1 + CLEAR_LEAD));
        return search(network, bisection, weights, level -> level < toBeat);
    }

    @Override
    public List<Detail> details(SiteSet best, Values weights) {
        LevelBisection bisection =
                last != null && last.weights().equals(weights) && lastSet.equals(RuledSites.bitsOf(best))
                        ? last
                        : new LevelBisection(problem, network(), weights);
        bisection.accept(RuledSites.bitsOf(best));
        GrowingCover smaller = bisection.coverAt(bisection.level(), best.size() - 1);
        return FewerSites.details(best, set -> smaller.next(FewerSites.PIVOTS));
    }

    private RuledSites network() {
        int sites = problem.candidates().ids().size();
        return new RuledSites(distances, OptionalInt.of(rules().most()), Values.filled(sites, 1));
    }

    private SetRules rules() {
        return SetRules.ofCount(problem.candidates());
    }

    private Rival<SiteSet> search(
            RuledSites network, LevelBisection bisection, Values weights, DoublePredicate suffices) {
        try {
            bisection.run(suffices);
        } catch (LimitReachedException e) {
            if (bisection.best().isEmpty()) {
                throw e;
            }
            return Rival.stopped(network.setOf(bisection.best()), new Score(CentreScoring.LABEL, bisection.bound()));
        }
        if (bisection.best().isEmpty()) {
            throw noSet(network);
        }
        BitSet nearest = NearerSwaps.improve(
                network, Needs.atLevel(bisection.level(), weights), weights, bisection.best(), problem.deadline());
        last = bisection;
        lastSet = nearest;
        SiteSet set = network.setOf(nearest);
        if (bisection.isProved()) {
            return Rival.global(set);
        }
        return problem.gap().isMet(bisection.level(), bisection.bound())
                ? Rival.near(set, new Score(CentreScoring.LABEL, bisection.bound()))
                : Rival.unproved(set);
    }

    private NoSetException noSet(RuledSites network) {
        double[] lengths = network.nearest(network.rules().usable());
        for (int client = 0; client < lengths.length; client++) {
            if (lengths[client] == Double.POSITIVE_INFINITY) {
                return new NoSetException("Client \"" + problem.clients().id(client) + "\" can reach no "
                        + network.usableSite() + distances.limit() + ". Remove it, " + distances.remedies());
            }
        }
        return new NoSetException("No " + rules() + " reaches every client" + distances.limit()
                + ". Choose more sites, " + distances.remedies());
    }
}
