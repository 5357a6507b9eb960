package org.invloc.internal.sites.relaxation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How many sites a set has, and how many of them at least are existing ones. Immutable.
 *
 * <p>The two counts are nested, so the sets form a generalised matroid: the best for a sum over the sites is found
 * greedily, and the best in which one site does the opposite differs from it by at most one other site.
 */
public final class Quota {
    private final int fewest;
    private final int most;
    private final int leastKept;
    private final boolean[] existing;

    /** Takes the limits for so many sites. Some set must meet them. */
    public Quota(int sites, int fewest, int most, IntPredicate isExisting, int leastKept) {
        this.fewest = Math.max(0, fewest);
        this.most = Math.min(sites, most);
        this.leastKept = Math.max(0, leastKept);
        existing = new boolean[sites];
        for (int site = 0; site < sites; site++) {
            existing[site] = leastKept > 0 && isExisting.test(site);
        }
    }

    /** Returns the quota that asks only for a size. */
    public static Quota ofSize(int sites, int fewest, int most) {
        return new Quota(sites, fewest, most, site -> false, 0);
    }

    public int fewest() {
        return fewest;
    }

    public int most() {
        return most;
    }

    public int sites() {
        return existing.length;
    }

    public int leastKept() {
        return leastKept;
    }

    /** Tells whether the site counts toward those that must be kept. */
    public boolean isExisting(int site) {
        return existing[site];
    }

    /** Returns by how many the set's existing sites exceed those that must be kept. */
    public int spare(int[] set) {
        int kept = 0;
        for (int site : set) {
            kept += existing[site] ? 1 : 0;
        }
        return kept - leastKept;
    }

    /** Returns for each site whether it is in the set. */
    public boolean[] flags(int[] set) {
        boolean[] open = new boolean[existing.length];
        for (int site : set) {
            open[site] = true;
        }
        return open;
    }

    /** Returns the set with the least sum of prices. A price of −∞ or +∞ opens or closes a site, if that leaves a set. */
    public int[] cheapest(double[] prices) {
        int[] set = new int[most];
        double[] left = prices;
        if (leastKept > 0) {
            double[] ofExisting = new double[prices.length];
            Arrays.setAll(ofExisting, site -> existing[site] ? prices[site] : Double.POSITIVE_INFINITY);
            take(ofExisting, leastKept, set, 0);
            left = prices.clone();
            for (int k = 0; k < leastKept; k++) {
                left[set[k]] = Double.POSITIVE_INFINITY;
            }
        }
        int paying = leastKept;
        for (int site = 0; site < left.length && fewest < most; site++) {
            paying += left[site] < 0 ? 1 : 0;
        }
        int size = Math.min(most, Math.max(fewest, paying));
        take(left, size - leastKept, set, leastKept);
        return size == most ? set : Arrays.copyOf(set, size);
    }

    /** Writes the sites with the least prices into a set, from a place on. Of those that tie it takes the first. */
    private static void take(double[] prices, int count, int[] set, int from) {
        if (count <= 0) {
            return;
        }
        double last = OrderStatistic.of(prices, prices.length, count - 1);
        int size = from;
        for (int site = 0; site < prices.length; site++) {
            if (prices[site] < last) {
                set[size++] = site;
            }
        }
        for (int site = 0; size < from + count; site++) {
            if (prices[site] == last) {
                set[size++] = site;
            }
        }
    }

    /** Returns a set with as many of these sites as the quota allows, and as few random others as it needs. */
    public int[] nearest(int[] set, SplittableRandom random) {
        boolean[] wanted = flags(set);
        double[] prices = new double[wanted.length];
        Arrays.setAll(prices, site -> wanted[site] ? -1 : random.nextDouble());
        return cheapest(prices);
    }

    /**
     * Decides the free sites on which all sets that agree with the states agree. Each other one can then go either way.
     * Returns false if there is no such set.
     */
    public boolean settle(SiteStates states) {
        Tally old = tally(states, true);
        Tally fresh = tally(states, false);
        if (old.possible < leastKept
                || old.possible + fresh.possible < fewest
                || Math.max(leastKept, old.open) + fresh.open > most) {
            return false;
        }
        boolean opensOld = Math.max(leastKept, fewest - fresh.possible) >= old.possible;
        boolean closesOld = most - fresh.open <= old.open;
        boolean opensFresh = fewest - old.possible >= fresh.possible;
        boolean closesFresh = most - Math.max(leastKept, old.open) <= fresh.open;
        for (int site = 0; site < existing.length; site++) {
            boolean opens = existing[site] ? opensOld : opensFresh;
            if (states.isFree(site) && (opens || (existing[site] ? closesOld : closesFresh))) {
                states.decide(site, opens);
            }
        }
        return true;
    }

    /** Returns what is left of the quota for the free sites, which are listed. */
    Quota restrictedTo(SiteStates states, int[] free) {
        int opened = states.opened();
        return new Quota(
                free.length,
                fewest - opened,
                most - opened,
                k -> existing[free[k]],
                leastKept - tally(states, true).open);
    }

    int[] existingSites() {
        return IntStream.range(0, existing.length).filter(this::isExisting).toArray();
    }

    private Tally tally(SiteStates states, boolean ofExisting) {
        int open = 0;
        int free = 0;
        for (int site = 0; site < existing.length; site++) {
            if (existing[site] == ofExisting) {
                open += states.isOpen(site) ? 1 : 0;
                free += states.isFree(site) ? 1 : 0;
            }
        }
        return new Tally(open, open + free);
    }

    private record Tally(int open, int possible) {}
}
