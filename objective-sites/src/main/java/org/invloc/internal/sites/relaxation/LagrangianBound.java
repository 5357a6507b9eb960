package org.invloc.internal.sites.relaxation;

import java.util.Arrays;

/**
 * The lower bound from relaxing "each client is served once" with a multiplier λᵢ, at most the client's cap:
 *
 * <pre>L(λ) = Σ λᵢ + min Σ (fⱼ − sⱼ),  where site j costs fⱼ and saves sⱼ = Σ max(0, λᵢ − cᵢⱼ).</pre>
 *
 * <p>The least is over the sets that meet the {@link Quota}: of p sites, those with the lowest reduced costs fⱼ − sⱼ, and
 * of any number, those whose reduced cost is negative.
 *
 * <p>It holds for any λ. Every proof rests on this class alone, so a fault or rounding in the methods that look for a
 * good λ can cost time, but cannot give a wrong answer.
 */
public final class LagrangianBound {
    private static final double VALUE_ROUNDING = 1e-14;

    private final CostLists lists;
    private final SiteStates states;
    private final double[] savings;

    /** The reduced costs of the free sites, and an infinite one for each that is decided. */
    private final double[] prices;

    private int[] chosen = new int[0];
    private double value;

    /** Bounds the sets that agree with the states, of which there must be one. */
    public LagrangianBound(CostLists lists, SiteStates states) {
        this.lists = lists;
        this.states = states;
        savings = new double[lists.siteCount()];
        prices = new double[lists.siteCount()];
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
        SiteChoice choice = lists.choice();
        for (int j = 0; j < prices.length; j++) {
            prices[j] = states.isFree(j)
                    ? choice.openingCost(j) - savings[j]
                    : states.isOpen(j) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        chosen = lists.quota().cheapest(prices);
        value = choice.cost(chosen);
        for (int i = 0; i < multipliers.length; i++) {
            value += Math.min(multipliers[i], lists.cap(i));
        }
        // Huge multipliers cancel against their savings, and must not leave their rounding behind as a bound.
        value -= VALUE_ROUNDING * value;
        for (int site : chosen) {
            value -= savings[site];
        }
        return value;
    }

    /** Returns the set with the least reduced cost. Do not write to the array. */
    public int[] chosen() {
        return chosen;
    }

    /** Decides each free site whose other state would lift the bound to the cutoff: fixing by reduced cost. */
    public void fixSites(double cutoff) {
        Quota quota = lists.quota();
        boolean[] open = lists.flags(chosen);
        boolean mayLoseExisting = quota.spare(chosen) > 0;
        // The least that it costs to make up for a site that leaves, or to make room for one that joins.
        double replacing = chosen.length > quota.fewest() ? 0 : Double.POSITIVE_INFINITY;
        double replacingByExisting = Double.POSITIVE_INFINITY;
        double displacing = chosen.length < quota.most() ? 0 : Double.POSITIVE_INFINITY;
        double displacingByExisting = displacing;
        for (int site = 0; site < open.length; site++) {
            boolean existing = quota.isExisting(site);
            if (open[site]) {
                displacingByExisting = Math.min(displacingByExisting, -prices[site]);
                displacing = existing && !mayLoseExisting ? displacing : Math.min(displacing, -prices[site]);
            } else {
                replacing = Math.min(replacing, prices[site]);
                replacingByExisting = existing ? Math.min(replacingByExisting, prices[site]) : replacingByExisting;
            }
        }
        for (int site = 0; site < open.length; site++) {
            boolean existing = quota.isExisting(site);
            double rise = open[site]
                    ? (existing && !mayLoseExisting ? replacingByExisting : replacing) - prices[site]
                    : (existing ? displacingByExisting : displacing) + prices[site];
            if (states.isFree(site) && value + rise >= cutoff) {
                states.decide(site, open[site]);
            }
        }
    }
}
