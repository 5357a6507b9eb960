package org.invloc.internal.sites.relaxation;

import java.util.Arrays;
import org.invloc.internal.numerics.IndexSort;

/**
 * The lower bound from relaxing "each client is served once" with a multiplier λᵢ, at most the client's cap:
 *
 * <pre>L(λ) = Σ λᵢ − (the sum of the p largest sⱼ),  where site j saves sⱼ = Σ max(0, λᵢ − cᵢⱼ).</pre>
 *
 * <p>It holds for any λ. Every proof rests on this class alone, so a fault or rounding in the methods that look for a
 * good λ can cost time, but cannot give a wrong answer.
 */
public final class LagrangianBound {
    private static final double VALUE_ROUNDING = 1e-14;

    private final CostLists lists;
    private final SiteStates states;
    private final double[] savings;
    private final double[] keys;

    /** The sites that are open, then the free ones by falling savings, then the closed ones. */
    private int[] ranking = new int[0];

    private double value;

    /** Bounds the sets that agree with the states, which must leave a choice. */
    public LagrangianBound(CostLists lists, SiteStates states) {
        this.lists = lists;
        this.states = states;
        savings = new double[lists.siteCount()];
        keys = new double[lists.siteCount()];
    }

    CostLists lists() {
        return lists;
    }

    /** Writes each site's savings into an array. */
    static void savings(CostLists lists, double[] multipliers, double[] into) {
        Arrays.fill(into, 0);
        for (int i = 0; i < multipliers.length; i++) {
            int[] sites = lists.sites(i);
            double[] costs = lists.costs(i);
            double multiplier = multipliers[i];
            for (int k = 0; k < costs.length && costs[k] < multiplier; k++) {
                into[sites[k]] += multiplier - costs[k];
            }
        }
    }

    /** Returns L(λ). The other methods then speak of this λ. */
    public double evaluate(double[] multipliers) {
        savings(lists, multipliers, savings);
        for (int j = 0; j < keys.length; j++) {
            keys[j] = states.isFree(j)
                    ? -savings[j]
                    : states.isOpen(j) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        ranking = IndexSort.ascending(keys);
        value = 0;
        for (int i = 0; i < multipliers.length; i++) {
            value += Math.min(multipliers[i], lists.cap(i));
        }
        // Huge multipliers cancel against their savings, and must not leave their rounding behind as a bound.
        value -= VALUE_ROUNDING * value;
        for (int k = 0; k < lists.count(); k++) {
            value -= savings[ranking[k]];
        }
        return value;
    }

    /** Returns the p sites that save most. */
    public int[] chosen() {
        return Arrays.copyOf(ranking, lists.count());
    }

    /** Decides each free site whose other state would lift the bound to the cutoff: fixing by reduced cost. */
    public void fixSites(double cutoff) {
        int count = lists.count();
        double lastChosen = savings[ranking[count - 1]];
        double firstLeft = savings[ranking[count]];
        for (int k = 0; k < ranking.length; k++) {
            int site = ranking[k];
            double rise = k < count ? savings[site] - firstLeft : lastChosen - savings[site];
            if (states.isFree(site) && value + rise >= cutoff) {
                states.decide(site, k < count);
            }
        }
    }
}
