package org.invloc.internal.sites.parts;

import java.util.Arrays;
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

    /**
     * Whole multipliers give the parts whole values, whose bounds can be rounded up. That is worth the cruder multipliers
     * where they average less than this, so that a unit counts.
     */
    private static final double COARSE = 200;

    private static final int WHOLE_SWEEPS = 4;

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
        double exact = quota.fewest() < quota.most()
                ? 0
                : -(OrderStatistic.of(reducedCosts, reducedCosts.length, quota.most() - 1)
                                + OrderStatistic.of(reducedCosts, reducedCosts.length, quota.most()))
                        / 2;
        boolean whole = lists.isIntegral() && Arrays.stream(start).sum() < COARSE * lists.clients();
        rent = whole ? Math.rint(exact) : exact;
        price(rent);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < multipliers.length; i++) {
                centre(i, whole && sweep >= SWEEPS - WHOLE_SWEEPS);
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
    private void centre(int client, boolean rounds) {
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
        double middle = rounds ? Math.rint((first + second) / 2) : (first + second) / 2;
        for (int k = 0; k < costs.length && (costs[k] < old || costs[k] < middle); k++) {
            reducedCosts[sites[k]] += positive(old - costs[k]) - positive(middle - costs[k]);
        }
        multipliers[client] = middle;
    }

    static double positive(double number) {
        return number > 0 ? number : 0;
    }

    /** Returns each client's multiplier. Do not write to the array. */
    double[] all() {
        return multipliers;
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
