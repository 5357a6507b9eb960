package org.invloc.internal.sites;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.NearSites;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;
import org.invloc.internal.sites.median.CostMapping;
import org.invloc.internal.sites.search.Incumbent;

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

    /** For each client, the length of a pair without a way, or zero until that is needed. */
    private final double[] noWay;

    TyingCovers(SiteSetScoring cover, Values weights) {
        this.cover = cover;
        this.weights = weights;
        distances = cover.distances;
        candidates = distances.candidates();
        sites = candidates.ids().size();
        noWay = new double[weights.size()];
    }

    /** Returns a set that covers as much, with the least weighted distance: a p-median with a toll beyond the radius. */
    SiteSet nearest(SiteSet best) {
        double[] lengths = new double[weights.size()];
        distances.nearest(best, lengths);
        double total = IntStream.range(0, weights.size())
                .mapToDouble(i -> weights.get(i) * length(i, lengths[i]))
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
        return search(best, cover.rules.fewest(), new double[sites], (i, distance) -> tolled(i, distance, toll))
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
        return search(set, 1, ones, (i, distance) -> needed.test(i) ? barredBeyondReach(distance) : 0)
                .filter(found -> found.size() < set.size());
    }

    private Optional<SiteSet> search(SiteSet start, int fewest, double[] openingCosts, CostMapping terms) {
        int nodes = (long) weights.size() * sites <= MOST_PAIRS_FOR_A_TREE ? MOST_NODES : 0;
        try {
            Incumbent found = RuledSearch.of(distances, cover.rules, fewest, openingCosts)
                    .run(
                            terms,
                            weights,
                            start.indices(),
                            incumbent -> incumbent.isAdmissible() && incumbent.nodes() >= nodes);
            return found.isAdmissible() ? Optional.of(SiteSet.of(candidates, found.set())) : Optional.empty();
        } catch (LimitReachedException | InvalidInputException outOfTimeOrRoom) {
            return Optional.empty();
        }
    }

    private boolean isCoverable(int client) {
        NearSites near = distances.nearestSites(client, candidates.excluded().size() + 1);
        return IntStream.range(0, near.size())
                .anyMatch(place -> near.distance(place) <= cover.reach()
                        && !candidates.excluded().contains(near.site(place)));
    }

    private double barredBeyondReach(double distance) {
        return distance <= cover.reach() ? 0 : Double.POSITIVE_INFINITY;
    }

    private double tolled(int client, double distance, double toll) {
        return length(client, distance) + toll * cover.termAt(distance);
    }

    /** A pair without a way counts as twice as long as the client's longest, and as the radius. */
    private double length(int client, double distance) {
        if (distance < Double.POSITIVE_INFINITY) {
            return distance;
        }
        if (noWay[client] == 0) {
            double[] row = distances.fromClient(client).toArray();
            noWay[client] = 2 * Arrays.stream(row).filter(Double::isFinite).reduce(cover.reach(), Math::max);
        }
        return noWay[client];
    }
}
