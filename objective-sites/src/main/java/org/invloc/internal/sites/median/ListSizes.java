package org.invloc.internal.sites.median;

/**
 * How long lists are, and when they hold only a sample of the sites. Only the time and the memory depend on it.
 *
 * @param margin how many sites a list has beyond those that are likely to matter
 * @param sampledPerSite how many candidates a first sample has for each site of the set
 * @param pairsWorthSampling from how many pairs that matter on there is a sample at all
 * @param mostPairs how many pairs the lists may hold
 */
record ListSizes(int margin, int sampledPerSite, long pairsWorthSampling, long mostPairs) {
    /** A listed pair takes up to 60 bytes in all its forms, so these fit a heap of 2 GB. */
    static final ListSizes USUAL = new ListSizes(8, 24, 400_000, 25_000_000);
}
