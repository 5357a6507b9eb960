package org.invloc.internal.api.proof;

import org.invloc.api.Clients;
import org.invloc.api.Site;
import org.invloc.api.spi.Ties;

/**
 * The thresholds that decide a status. Each is a share of the terms involved, so that units do not matter. Those for
 * rows are {@linkplain org.invloc.api.Row#violation violations}.
 */
public final class Tolerances {
    /** A row that is missed by more is added. Sums of a million terms are reliable to a few digits beyond this. */
    public static final double ROW_AIM = 1e-10;

    /** An optimal answer misses no row by more, which leaves room for a master that cannot reach the aim. */
    public static final double ROW_ENOUGH = 1e-8;

    /** The most to which coarse coordinates widen those two. Beyond it, a cost could not be right to six digits. */
    public static final double ROW_COARSEST = 1e-7;

    /** An optimal cost is right to this share, whatever the rows that are still missed could add. */
    public static final double COST_ACCURACY = 1e-6;

    /** The share of an optimal cost by which its lower bound may fall short: a tenth of the accuracy promised. */
    public static final double COST_GAP = 1e-7;

    /** No rounding explains an error of this share, so it is the provider's fault. */
    public static final double PROVIDER_FAULT = 1e-6;

    /** The rounding of a long sum of products, against the sum of their sizes: some hundreds of last places. */
    public static final double SUM_ROUNDING = 1e-13;

    /**
     * A ray's combined coefficient below this share of its terms is zero, since the least remainder would let a weight
     * without a bound undo the proof. A simplex solves for the ray to about this accuracy.
     */
    public static final double RAY_CANCELLATION = 1e-11;

    /** A price that the multipliers overshoot by this share costs the bound twice that share, well within the gap. */
    public static final double SLIGHT_OVERSHOOT = 2e-8;

    /** Adding a bound to a weight rounds, and programs differ in how: four units in the last place. */
    public static final double BOUND_ROUNDING = 0x1p-50;

    private Tolerances() {}

    /**
     * Returns the violation that the rounding of coordinates alone can cause. Clients that are close together and far
     * from the origin have few digits left to tell directions by.
     */
    public static double coordinateRounding(Clients clients, Site target) {
        double extent = clients.box().extent();
        return extent == 0 || target.coordinates().size() == 0
                ? 0
                : Math.min(ROW_COARSEST, Ties.of(clients, target).length() / extent);
    }

    /** Returns the violation above which the loop adds a row. */
    public static double rowAim(Clients clients, Site target) {
        return Math.max(ROW_AIM, coordinateRounding(clients, target));
    }
}
