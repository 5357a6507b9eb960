package org.invloc.internal.sites.relaxation;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.invloc.internal.numerics.IndexSort;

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

    /** Returns the quota that asks only for a count. */
    public static Quota ofCount(int sites, int count) {
        return new Quota(sites, count, count, site -> false, 0);
    }

    public int fewest() {
        return fewest;
    }

    public int most() {
        return most;
    }

    int sites() {
        return existing.length;
    }

    int leastKept() {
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

    /** Returns the set with the least sum of prices. A price of −∞ or +∞ opens or closes a site, if that leaves a set. */
    public int[] cheapest(double[] prices) {
        int[] ranking = IndexSort.ascending(prices);
        int[] set = new int[most];
        int size = 0;
        for (int k = 0; size < leastKept; k++) {
            if (existing[ranking[k]]) {
                set[size++] = ranking[k];
            }
        }
        int taken = leastKept;
        for (int k = 0; k < ranking.length && size < most && (size < fewest || prices[ranking[k]] < 0); k++) {
            if (!existing[ranking[k]] || taken-- <= 0) {
                set[size++] = ranking[k];
            }
        }
        return Arrays.copyOf(set, size);
    }

    /** Decides the free sites on which all sets that agree with the states agree. Each other one can then go either way. */
    public void settle(SiteStates states) {
        Tally old = tally(states, true);
        Tally fresh = tally(states, false);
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
