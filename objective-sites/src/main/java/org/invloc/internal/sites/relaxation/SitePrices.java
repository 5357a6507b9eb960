package org.invloc.internal.sites.relaxation;

/**
 * The sites' side of the {@link LagrangianBound}: given what each site saves, the set with the least reduced cost, and
 * what it costs to depart from it.
 */
public final class SitePrices {
    private static final double VALUE_ROUNDING = 1e-14;

    private final SiteChoice choice;
    private final SiteStates states;

    /** The reduced costs of the free sites, and an infinite one for each that is decided. */
    private final double[] prices;

    private int[] chosen = new int[0];
    private double value;

    /** Prices the sets that agree with the states, of which there must be one. */
    public SitePrices(SiteChoice choice, SiteStates states) {
        this.choice = choice;
        this.states = states;
        prices = new double[choice.quota().sites()];
    }

    /** Returns the bound, given the sum of the multipliers. The other methods then speak of these savings. */
    public double evaluate(double multipliers, double[] savings) {
        for (int j = 0; j < prices.length; j++) {
            prices[j] = states.isFree(j)
                    ? choice.openingCost(j) - savings[j]
                    : states.isOpen(j) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        chosen = choice.quota().cheapest(prices);
        value = choice.cost(chosen) + multipliers;
        // Huge multipliers cancel against their savings, and must not leave their rounding behind as a bound.
        value -= VALUE_ROUNDING * Math.abs(value);
        for (int site : chosen) {
            value -= savings[site];
        }
        return value;
    }

    /** Returns the set with the least reduced cost. Do not write to the array. */
    public int[] chosen() {
        return chosen;
    }

    /** Returns a free site's reduced cost. */
    public double of(int site) {
        return prices[site];
    }

    /** Decides each free site whose other state would lift the bound to the cutoff: fixing by reduced cost. */
    public void fixSites(double cutoff) {
        Quota quota = choice.quota();
        boolean[] open = quota.flags(chosen);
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
