package org.invloc.internal.sites.median;

/**
 * The sizes by which a search chooses its means. The best value does not depend on them.
 *
 * @param margin how many sites a list has beyond those that are likely to matter
 * @param sampledPerSite how many candidates a first sample has for each site of the set
 * @param pairsWorthSampling from how many pairs that matter on there is a sample at all
 * @param mostPairs how many pairs the lists may hold
 * @param sitesForParts from how many sites in a set on a proof in parts is tried
 */
record SearchSizes(int margin, int sampledPerSite, long pairsWorthSampling, long mostPairs, int sitesForParts) {
    /** A listed pair takes up to 60 bytes in all its forms, so these fit a heap of 2 GB. */
    static final SearchSizes USUAL = new SearchSizes(8, 24, 400_000, 25_000_000, 100);
}
