package org.invloc.internal.sites.cover;

import java.util.BitSet;

/**
 * One client, or several that the same sites cover.
 *
 * @param sites the sites that cover it, which nobody may change
 * @param weight what is missed if none of them is open; infinite if it must be covered
 */
public record Demand(BitSet sites, double weight) {
    /** Returns a demand that every cover must meet. */
    public static Demand required(BitSet sites) {
        return new Demand(sites, Double.POSITIVE_INFINITY);
    }

    /** Returns the numbers of the sites, rising. */
    int[] list() {
        int[] list = new int[sites.cardinality()];
        int site = -1;
        for (int k = 0; k < list.length; k++) {
            site = sites.nextSetBit(site + 1);
            list[k] = site;
        }
        return list;
    }

    boolean isRequired() {
        return weight == Double.POSITIVE_INFINITY;
    }
}
