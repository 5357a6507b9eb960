package org.invloc.internal.sites.cover;

import java.util.BitSet;
import java.util.List;

/**
 * Asks for the cheapest set that obeys the rules and misses no more than some weight.
 *
 * @param rules which sets there are
 * @param demands what is to be covered
 * @param allowance the weight that may be missed
 */
public record CoverProblem(CoverRules rules, List<Demand> demands, double allowance) {
    /** Tells whether a set is a cover. */
    public boolean admits(BitSet set) {
        return rules.allow(set)
                && demands.stream()
                                .filter(demand -> !demand.sites().intersects(set))
                                .mapToDouble(Demand::weight)
                                .sum()
                        <= allowance;
    }

    /** Returns for each site the numbers of the demands that it covers. */
    int[][] demandsBySite() {
        int[] sizes = new int[rules.costs().size()];
        for (Demand demand : demands) {
            BitSet sites = demand.sites();
            for (int site = sites.nextSetBit(0); site >= 0; site = sites.nextSetBit(site + 1)) {
                sizes[site]++;
            }
        }
        int[][] lists = new int[sizes.length][];
        for (int site = 0; site < sizes.length; site++) {
            lists[site] = new int[sizes[site]];
        }
        for (int k = 0; k < demands.size(); k++) {
            BitSet sites = demands.get(k).sites();
            for (int site = sites.nextSetBit(0); site >= 0; site = sites.nextSetBit(site + 1)) {
                lists[site][--sizes[site]] = k;
            }
        }
        return lists;
    }
}
