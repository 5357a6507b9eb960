package org.invloc.internal.sites.parts;

import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.LagrangianBound;
import org.invloc.internal.sites.relaxation.OrderStatistic;
import org.invloc.internal.sites.relaxation.Quota;

/**
 * Multipliers for the clients and a rent for each site in place of the count, which leave as few close calls as they can.
 * With the others held, a client's best multipliers form an interval, and each in turn moves to the middle of its own.
 */
final class CentredMultipliers {
    private static final int SWEEPS = 30;

    private final CostLists lists;
    private final double[] multipliers;
    private final double[] reducedCosts;
    private final double rent;

    CentredMultipliers(CostLists lists, double[] start) {
        this.lists = lists;
        multipliers = start.clone();
        reducedCosts = new double[lists.siteCount()];
        price(0);
        Quota quota = lists.quota();
        rent = quota.fewest() < quota.most()
                ? 0
                : -(OrderStatistic.of(reducedCosts, reducedCosts.length, quota.most() - 1)
                                + OrderStatistic.of(reducedCosts, reducedCosts.length, quota.most()))
                        / 2;
        price(rent);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < multipliers.length; i++) {
                centre(i);
            }
        }
        price(rent);
    }

    private void price(double surcharge) {
        LagrangianBound.savings(lists, multipliers, reducedCosts);
        for (int site = 0; site < reducedCosts.length; site++) {
            reducedCosts[site] = lists.choice().openingCost(site) + surcharge - reducedCosts[site];
        }
    }

    /** The interval runs from where the first site starts to pay for itself to where the second does. */
    private void centre(int client) {
        int[] sites = lists.sites(client);
        double[] costs = lists.costs(client);
        double old = multipliers[client];
        double first = lists.cap(client);
        double second = first;
        for (int k = 0; k < costs.length && costs[k] < second; k++) {
            double without = reducedCosts[sites[k]] + positive(old - costs[k]);
            double pays = costs[k] + positive(without);
            if (pays < second) {
                second = pays < first ? first : pays;
                first = pays < first ? pays : first;
            }
        }
        double middle = (first + second) / 2;
        for (int k = 0; k < costs.length && (costs[k] < old || costs[k] < middle); k++) {
            reducedCosts[sites[k]] += positive(old - costs[k]) - positive(middle - costs[k]);
        }
        multipliers[client] = middle;
    }

    static double positive(double number) {
        return number > 0 ? number : 0;
    }

    double of(int client) {
        return multipliers[client];
    }

    /** Returns what a site costs with the rent, less what it saves. */
    double reducedCost(int site) {
        return reducedCosts[site];
    }

    double rent() {
        return rent;
    }
}
