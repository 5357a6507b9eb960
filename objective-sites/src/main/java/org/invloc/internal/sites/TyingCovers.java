package org.invloc.internal.sites;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.LimitReachedException;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Ties;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.search.Incumbent;
import org.invloc.internal.sites.search.MedianSearch;

/**
 * Looks among the many sets that cover as much as a best one, for a nearer or a smaller one. Any of them is a right
 * answer, so each search is short: it ends with a proof on a small problem, and after the swaps on a large one.
 */
final class TyingCovers {
    private static final int MOST_PAIRS_FOR_A_TREE = 100_000;
    private static final int MOST_NODES = 50;

    /** The share of all weight that no saving in distance makes up for. A finer one would drown distances in rounding. */
    private static final double NEVER_GIVEN_UP = 1e-6;

    private final SiteSetScoring cover;
    private final SiteDistances distances;
    private final Candidates candidates;
    private final Values weights;
    private final int sites;

    TyingCovers(SiteSetScoring cover, Values weights) {
        this.cover = cover;
        this.weights = weights;
        distances = cover.distances;
        candidates = distances.candidates();
        sites = candidates.ids().size();
    }

    /** Returns a set that covers as much, with the least weighted distance: a p-median with a toll beyond the radius. */
    SiteSet nearest(SiteSet best) {
        double total = IntStream.range(0, weights.size())
                .mapToDouble(i -> weights.get(i) * lengthTo(best, i))
                .sum();
        if (total == 0) {
            return best;
        }
        double lightest = Arrays.stream(weights.toArray())
                .filter(weight -> weight > 0)
                .min()
                .orElseThrow();
        double toll = total / Math.min(NEVER_GIVEN_UP * weights.sum(), lightest / 2);
        if (!Double.isFinite(toll * weights.sum())) {
            return best;
        }
        double missed = cover.sum(best, weights);
        return search(best, () -> RuledLists.of(cover.rules, new double[sites], weights.size(), i -> tolled(i, toll)))
                .filter(set -> cover.sum(set, weights) <= missed + Ties.rounding(missed))
                .orElse(best);
    }

    /** Returns a smaller set that covers the same clients, if this one covers all that can be and one is found. */
    Optional<SiteSet> smaller(SiteSet set) {
        double[] missed = new double[weights.size()];
        cover.values(set, missed);
        IntPredicate needed = client -> weights.get(client) > 0 && missed[client] == 0;
        if (IntStream.range(0, missed.length).anyMatch(i -> weights.get(i) > 0 && missed[i] > 0 && isCoverable(i))) {
            return Optional.empty();
        }
        double[] ones = new double[sites];
        Arrays.fill(ones, 1);
        return search(
                        set,
                        () -> RuledLists.ofUpToCount(
                                cover.rules,
                                ones,
                                missed.length,
                                i -> needed.test(i) ? barredBeyondReach(i) : new double[sites]))
                .filter(found -> found.size() < set.size());
    }

    private Optional<SiteSet> search(SiteSet start, Supplier<CostLists> problem) {
        Deadline deadline = distances.deadline();
        int nodes = (long) weights.size() * sites <= MOST_PAIRS_FOR_A_TREE ? MOST_NODES : 0;
        try {
            Incumbent found = MedianSearch.runWeighted(
                    problem.get(), weights, start.indices(), deadline, incumbent -> incumbent.nodes() >= nodes);
            return Optional.of(SiteSet.of(candidates, found.set()));
        } catch (LimitReachedException e) {
            return Optional.empty();
        }
    }

    private boolean isCoverable(int client) {
        double[] terms = cover.termsOf(client);
        return IntStream.range(0, sites)
                .anyMatch(site -> terms[site] == 0 && !candidates.excluded().contains(site));
    }

    private double[] barredBeyondReach(int client) {
        distances.deadline().check();
        return Arrays.stream(cover.termsOf(client))
                .map(term -> term == 0 ? 0 : Double.POSITIVE_INFINITY)
                .toArray();
    }

    private double[] tolled(int client, double toll) {
        distances.deadline().check();
        double[] row = lengths(client);
        Arrays.setAll(row, site -> row[site] + toll * cover.termAt(row[site]));
        return row;
    }

    private double lengthTo(SiteSet set, int client) {
        double length = IntStream.of(set.indices())
                .mapToDouble(site -> distances.between(client, site))
                .min()
                .orElseThrow();
        return Double.isFinite(length) ? length : lengths(client)[set.indices()[0]];
    }

    /** A pair without a way counts as twice as long as the client's longest, and as the radius. */
    private double[] lengths(int client) {
        double[] row = distances.fromClient(client).toArray();
        double noWay = 2 * Arrays.stream(row).filter(Double::isFinite).reduce(cover.reach(), Math::max);
        Arrays.setAll(row, site -> Math.min(row[site], noWay));
        return row;
    }
}
