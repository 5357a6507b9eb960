package org.invloc.internal.sites.median;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.invloc.api.DistancesToSites;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.SiteChoice;
import org.invloc.internal.sites.relaxation.SiteStates;
import org.jspecify.annotations.Nullable;

/** The candidates, the rules for a set, and the lists so far. It lasts from one search to the next. */
final class SampledNetwork {
    /** A list of this many times the sample's sites for each of a set's mostly reaches the client's second site. */
    private static final double LIST_REACH = 2.5;

    final DistancesToSites distances;
    final SiteChoice choice;
    final Deadline deadline;
    final SearchSizes sizes;
    private final SiteStates ruled;
    private final SplittableRandom random = new SplittableRandom(1);
    private @Nullable NearLists lists;

    SampledNetwork(
            DistancesToSites distances, SiteChoice choice, SiteStates ruled, SearchSizes sizes, Deadline deadline) {
        this.distances = distances;
        this.choice = choice;
        this.ruled = ruled;
        this.sizes = sizes;
        this.deadline = deadline;
    }

    /** Returns the decisions that the rules make. */
    SiteStates ruled() {
        return ruled.copy();
    }

    NearLists lists() {
        return Objects.requireNonNull(lists);
    }

    /** Returns the sites that are not closed, and meet a test if they are free. */
    SiteSample sample(SiteStates states, IntPredicate wanted) {
        return SiteSample.of(distances, site -> states.isOpen(site) || (states.isFree(site) && wanted.test(site)));
    }

    /** Returns a set that obeys the rules, with as many of these sites as they allow, and otherwise random ones. */
    int[] completed(int[] start) {
        SiteChoice free = choice.restrictedTo(ruled);
        return free.original(free.quota().nearest(free.local(start), random));
    }

    /** Sees to it that the sample holds a set, and enough sites for one of its size. Tells whether the lists are new. */
    boolean accommodate(int[] set) {
        int size = Math.max(1, set.length - ruled.opened());
        long wanted = sampleSize(size);
        NearLists old = lists;
        if (old != null
                && 2L * old.sample().size() > wanted
                && Arrays.stream(set).allMatch(old.sample()::contains)) {
            return false;
        }
        boolean[] inSet = choice.quota().flags(set);
        double share = (double) wanted / Math.max(1, ruled.free());
        SiteSample sample = sample(ruled, site -> inSet[site] || random.nextDouble() < share);
        // Where the size is free, the set may be far from it yet, and the lists grow as they must.
        int length =
                (int) (LIST_REACH * sample.size() / Math.max(1, choice.quota().most())) + sizes.margin();
        relist(sample, client -> length);
        return true;
    }

    /** Returns how many sites a sample should have for a set of this size. */
    long sampleSize(int size) {
        long affordable = Math.max(2, sizes.mostPairs() / 8 / distances.clients());
        long wanted = Math.min(sizes.sampledPerSite(), affordable) * (size + (long) sizes.margin());
        long pairs = (long) distances.clients() * ruled.free() / size;
        return 2 * wanted > ruled.free() || pairs < sizes.pairsWorthSampling() ? ruled.free() : wanted;
    }

    /** Lists another sample, with room to spare beyond these costs. */
    void resample(SiteSample sample, ClientCosts costs, double[] needs) {
        int[] lengths = new int[needs.length];
        double growth = (double) sample.size() / lists().sample().size();
        Arrays.setAll(lengths, i -> (int) (2 * growth * lists().front(i, costs, needs[i])) + sizes.margin());
        relist(sample, client -> lengths[client]);
        lists().reachWellBeyond(costs, needs);
    }

    private void relist(SiteSample sample, IntUnaryOperator lengths) {
        // The old lists must go first, to make room.
        lists = null;
        lists = new NearLists(sample, lengths, sizes, deadline);
    }

    /**
     * Returns the problem among the sample's free sites. A client that a set strands pays a penalty.
     *
     * @param best the value of some admissible set, which is then the ceiling, or else infinity
     */
    Relaxed relaxed(ClientCosts costs, SiteStates states, double best) {
        SiteStates sampled = states.copy();
        for (int site : states.freeSites()) {
            if (!lists().sample().contains(site)) {
                sampled.decide(site, false);
            }
        }
        CostLists problem = lists().costs(costs, choice, sampled);
        double worst = best < Double.POSITIVE_INFINITY ? best : 2 * problem.worstValue();
        double ceiling = worst == 0 ? 1 : worst;
        return new Relaxed(problem.withPenalty(2 * ceiling), ceiling, sampled.free() == states.free());
    }

    /**
     * A problem that charges no set more than it really costs.
     *
     * @param lists the problem
     * @param ceiling a value that a set must beat, and that none does which pays a penalty
     * @param isWhole whether it has all the sites that are not ruled out
     */
    record Relaxed(CostLists lists, double ceiling, boolean isWhole) {}
}
