package org.invloc.internal.sites.relaxation;

import java.util.Arrays;
import java.util.List;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.numerics.IndexSort;

/**
 * The lower bound from relaxing "each client is served once" with a multiplier λᵢ, at most the client's cap:
 *
 * <pre>L(λ) = Σ λᵢ + min Σ (fⱼ − sⱼ),  where site j costs fⱼ and saves sⱼ = Σ max(0, λᵢ − cᵢⱼ).</pre>
 *
 * <p>The least is over the sets that meet the {@link Quota}: of p sites, those with the lowest reduced costs fⱼ − sⱼ, and
 * of any number, those whose reduced cost is negative.
 *
 * <p>It holds for any λ. Every proof rests on this bound alone, so a fault or rounding in the methods that look for a
 * good λ can cost time, but cannot give a wrong answer.
 */
public final class LagrangianBound {
    /** From so many pairs on, a pass repays handing half of it to another thread. */
    private static final long PAIRS_FOR_HALVES = 400_000;

    /** A site is apart from others if at most this share of its savings comes from their clients. */
    private static final double MOST_SHARED = 0.3;

    private final CostLists lists;
    private final SitePrices prices;
    private final double[] savings;

    /** Bounds the sets that agree with the states, of which there must be one. */
    public LagrangianBound(CostLists lists, SiteStates states) {
        this.lists = lists;
        prices = new SitePrices(lists.choice(), states);
        savings = new double[lists.siteCount()];
    }

    CostLists lists() {
        return lists;
    }

    /** Writes each site's savings into an array. */
    public static void savings(CostLists lists, double[] multipliers, double[] into) {
        Arrays.fill(into, 0);
        if (lists.pairs() < PAIRS_FOR_HALVES) {
            addSavings(lists, multipliers, 0, multipliers.length, into);
            return;
        }
        List<double[]> halves = Chunks.map(
                multipliers.length,
                Math.max(1, multipliers.length / 2),
                (from, to) -> addSavings(lists, multipliers, from, to, new double[into.length]));
        for (double[] half : halves) {
            for (int site = 0; site < into.length; site++) {
                into[site] += half[site];
            }
        }
    }

    private static double[] addSavings(CostLists lists, double[] multipliers, int from, int to, double[] into) {
        for (int i = from; i < to; i++) {
            int[] sites = lists.sites(i);
            double[] costs = lists.costs(i);
            double multiplier = multipliers[i];
            for (int k = 0; k < costs.length && costs[k] < multiplier; k++) {
                into[sites[k]] += multiplier - costs[k];
            }
        }
        return into;
    }

    /** Returns L(λ). The prices then speak of this λ. */
    public double evaluate(double[] multipliers) {
        savings(lists, multipliers, savings);
        double sum = 0;
        for (int i = 0; i < multipliers.length; i++) {
            sum += multipliers[i] < lists.cap(i) ? multipliers[i] : lists.cap(i);
        }
        return prices.evaluate(sum, savings);
    }

    /**
     * Returns cheap sites that mostly save for different clients, under the multipliers last evaluated. The very cheapest
     * crowd together, so these are a far better start for swaps. They may be too few for the quota.
     */
    public int[] spreadSites(double[] multipliers) {
        double[] keys = new double[savings.length];
        Arrays.setAll(keys, prices::of);
        boolean[] served = new boolean[multipliers.length];
        int[] set = new int[lists.quota().most()];
        int size = 0;
        for (int site : IndexSort.ascending(keys)) {
            if (size == set.length || (size >= lists.quota().fewest() && keys[site] > 0)) {
                break;
            }
            int[] clients = lists.columns().clients(site);
            double[] costs = lists.columns().costs(site);
            double shared = 0;
            for (int k = 0; k < clients.length; k++) {
                shared += served[clients[k]] && costs[k] < multipliers[clients[k]]
                        ? multipliers[clients[k]] - costs[k]
                        : 0;
            }
            if (shared <= MOST_SHARED * savings[site]) {
                set[size++] = site;
                for (int k = 0; k < clients.length; k++) {
                    served[clients[k]] |= costs[k] < multipliers[clients[k]];
                }
            }
        }
        return Arrays.copyOf(set, size);
    }

    public SitePrices prices() {
        return prices;
    }
}
