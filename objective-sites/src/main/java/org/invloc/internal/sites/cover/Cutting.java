package org.invloc.internal.sites.cover;

/**
 * Whether a node should have another round of cuts. That goes by the share of the way to the cutoff that its last round
 * has closed.
 *
 * @param before the bound before the last round, or minus infinity if there was none
 * @param hasPaidWell whether some round did so well that the node's children should have cuts too
 */
record Cutting(boolean isWanted, double before, boolean hasPaidWell) {
    static final Cutting WANTED = new Cutting(true, Double.NEGATIVE_INFINITY, false);

    private static final double PAYS = 0.03;
    private static final double PAYS_WELL = 0.1;

    /** Judges the last round by the bound that it has led to. */
    Cutting judged(double bound, double cutoff) {
        if (before == Double.NEGATIVE_INFINITY) {
            return this;
        }
        double share = (bound - before) / (cutoff - before);
        return new Cutting(isWanted && share >= PAYS, before, hasPaidWell || share >= PAYS_WELL);
    }

    Cutting withRoundFrom(double bound) {
        return new Cutting(isWanted, bound, hasPaidWell);
    }

    Cutting forChildren() {
        return new Cutting(hasPaidWell, Double.NEGATIVE_INFINITY, false);
    }
}
