package org.invloc.internal.sites;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.NoSetException;
import org.invloc.api.Numbers;
import org.invloc.api.Score;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Subproblem;
import org.invloc.internal.sites.median.MedianSearch;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.search.Incumbent;
import org.jspecify.annotations.Nullable;

/**
 * Puts the forward problem of one solve to {@link MedianSearch}. A challenge starts from the target and ends at the
 * first set that clearly beats it, so only the last rounds of an inverse solve pay for a proof.
 */
final class SiteSetSearch implements Subproblem<SiteSet> {
    /** A smaller lead might give no row that the loop counts as broken, so it takes a proof that none is greater. */
    private static final double CLEAR_LEAD = 1e-6;

    private static final long NANOS_BETWEEN_REPORTS = 1_000_000_000;

    private final Problem problem;
    private final SiteSetScoring scoring;
    private final Candidates candidates;
    private final NearbyRivals nearby;

    /** Made on first use, since a mere score opens a subproblem too. */
    private @Nullable MedianSearch median;

    SiteSetSearch(Problem problem, SiteSetScoring scoring) {
        this.problem = problem;
        this.scoring = scoring;
        candidates = scoring.distances.candidates();
        nearby = new NearbyRivals(scoring, this::listsAround);
    }

    @Override
    public Rival<SiteSet> best(Values weights) {
        Rival<SiteSet> best = search(candidates.fixed(), weights, set -> false, incumbent -> false);
        return best.isGlobal() ? Rival.global(scoring.preferredTo(best.site(), weights)) : best;
    }

    @Override
    public Rival<SiteSet> challenge(SiteSet target, Values weights, double share) {
        return search(startAgainst(target, share), weights, leads(target, weights, share), incumbent -> false);
    }

    @Override
    public Rival<SiteSet> screen(SiteSet target, Values weights, double share) {
        Clearance clearance = new Clearance(target, weights, share);
        Rival<SiteSet> rival = search(startAgainst(target, share), weights, leads(target, weights, share), clearance);
        return clearance.isGiven ? Rival.global(target) : rival;
    }

    private SiteSet startAgainst(SiteSet target, double share) {
        return share == 0 ? target : nearby.bestOr(target);
    }

    private Predicate<SiteSet> leads(SiteSet target, Values weights, double share) {
        return set -> scoring.gap(target, set, weights) > share + CLEAR_LEAD * (1 + share);
    }

    @Override
    public List<SiteSet> rivalsNear(List<SiteSet> starts, SiteSet target, Values weights, double share) {
        return nearby.find(starts, target, weights, share);
    }

    private Rival<SiteSet> search(
            SiteSet start, Values weights, Predicate<SiteSet> suffices, Predicate<Incumbent> ends) {
        Incumbent found = median().run(this::termAt, weights, start.indices(), ends.or(until(suffices, weights)));
        if (!found.isAdmissible()) {
            problem.deadline().check();
            boolean mayGrow = scoring.rules.most()
                    < candidates.ids().size() - candidates.excluded().size();
            throw new NoSetException("No " + scoring.rules + " reaches every client" + scoring.distances.limit() + ". "
                    + (mayGrow ? "Choose more sites, " : "Add a candidate, ") + scoring.distances.remedies());
        }
        nearby.remember(
                found.setsMet().stream().map(met -> SiteSet.of(candidates, met)).toList());
        SiteSet set = SiteSet.of(candidates, found.set());
        if (found.isProved()) {
            return Rival.global(set);
        }
        if (suffices.test(set)) {
            return Rival.unproved(set);
        }
        Score score = scoring.describe(set, weights);
        Score bound = scoring.improved(score, found.gap());
        return problem.gap().isMet(score.value(), bound.value()) ? Rival.near(set, bound) : Rival.stopped(set, bound);
    }

    /** Returns the test that ends a search at the first set that suffices, and reports on it under these weights. */
    Predicate<Incumbent> until(Predicate<SiteSet> suffices, Values weights) {
        return new Watch(weights, suffices);
    }

    /** Returns lists for swaps near a set, under the rules. They may charge a far client less than it pays. */
    private CostLists listsAround(SiteSet set, Values weights) {
        return median().listsAround(this::termAt, weights, set.indices());
    }

    private double termAt(int client, double distance) {
        return scoring.termAt(distance);
    }

    /** Returns the search under the rules for a set, which goes on from where it last stood. */
    MedianSearch median() {
        if (median == null) {
            MedianSearch search =
                    RuledSearch.of(scoring.distances, scoring.rules, scoring.rules.fewest(), scoring.openingCosts());
            IntStream.range(0, problem.clients().size())
                    .filter(client -> termAt(client, search.nearest(client)) == Double.POSITIVE_INFINITY)
                    .findFirst()
                    .ifPresent(this::refuseStranded);
            median = search;
        }
        return median;
    }

    private void refuseStranded(int client) {
        throw new NoSetException("Client \"" + problem.clients().id(client) + "\" can reach no candidate site"
                + (candidates.excluded().size() == 0 ? "" : " that is not excluded") + scoring.distances.limit()
                + ". Remove it, " + scoring.distances.remedies());
    }

    /** Ends a search once its bound shows that no set leads the target by more than the share. */
    private final class Clearance implements Predicate<Incumbent> {
        /** The search prunes a little short of the room, so that rounding cannot keep its bound from counting. */
        private static final double USED = 0.99;

        private final SiteSet target;
        private final Values weights;
        private final double share;
        private double valueSeen = Double.POSITIVE_INFINITY;

        /** A set may be better than the best so far by at least this much. */
        private double room;

        private boolean isGiven;

        Clearance(SiteSet target, Values weights, double share) {
            this.target = target;
            this.weights = weights;
            this.share = share;
        }

        @Override
        public boolean test(Incumbent incumbent) {
            if (incumbent.value() < valueSeen) {
                valueSeen = incumbent.value();
                SiteSet best = SiteSet.of(candidates, incumbent.set());
                double smaller = Math.min(
                        scoring.describe(best, weights).value(),
                        scoring.describe(target, weights).value());
                room = smaller * (share - scoring.gap(target, best, weights)) / (1 + share);
                if (room > 0) {
                    incumbent.settleFor(incumbent.value() - USED * room);
                }
            }
            isGiven |= incumbent.gap() < room;
            return isGiven;
        }
    }

    /** Looks at each new best set to see whether it suffices, and reports on a long search. */
    private final class Watch implements Predicate<Incumbent> {
        private final Values weights;
        private final Predicate<SiteSet> suffices;
        private double valueSeen = Double.POSITIVE_INFINITY;
        private long lastReport = System.nanoTime();

        Watch(Values weights, Predicate<SiteSet> suffices) {
            this.weights = weights;
            this.suffices = suffices;
        }

        @Override
        public boolean test(Incumbent incumbent) {
            if (System.nanoTime() - lastReport > NANOS_BETWEEN_REPORTS) {
                lastReport = System.nanoTime();
                problem.progress(standing(incumbent) + ", node " + incumbent.nodes());
            }
            boolean isNew = incumbent.isAdmissible() && incumbent.value() < valueSeen;
            valueSeen = incumbent.value();
            if (isNew && problem.gap().share() > 0) {
                Score score = scoring.describe(SiteSet.of(candidates, incumbent.set()), weights);
                incumbent.settleFor(incumbent.value() - problem.gap().room(score.value()));
            }
            return isNew && suffices.test(SiteSet.of(candidates, incumbent.set()));
        }

        private String standing(Incumbent incumbent) {
            if (!incumbent.isAdmissible()) {
                return "no set yet that reaches every client";
            }
            Score best = scoring.describe(SiteSet.of(candidates, incumbent.set()), weights);
            return "best " + Numbers.brief(best.value(), 8) + ", bound "
                    + Numbers.brief(scoring.improved(best, incumbent.gap()).value(), 8);
        }
    }
}
