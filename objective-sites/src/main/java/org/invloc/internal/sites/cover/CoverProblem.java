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

    /** Returns for each demand the numbers of its sites. */
    int[][] sitesByDemand() {
        return demands.stream().map(Demand::list).toArray(int[][]::new);
    }

    /** Returns for each site the numbers of the demands that it covers, rising, given {@link #sitesByDemand}. */
    int[][] demandsBySite(int[][] sitesOf) {
        int[] sizes = new int[rules.costs().size()];
        for (int[] sites : sitesOf) {
            for (int site : sites) {
                sizes[site]++;
            }
        }
        int[][] lists = new int[sizes.length][];
        for (int site = 0; site < sizes.length; site++) {
            lists[site] = new int[sizes[site]];
        }
        for (int demand = sitesOf.length - 1; demand >= 0; demand--) {
            for (int site : sitesOf[demand]) {
                lists[site][--sizes[site]] = demand;
            }
        }
        return lists;
    }
}
