package org.invloc.internal.dual.program;

/**
 * The dual function's value, as the cost of some weights less what clients would gain by taking their best weights at
 * their rewards. The usual sum for it cancels badly when the cost is tiny against the weights.
 *
 * @param cost the cost of the weights
 * @param gains the gains of the clients whose weights are clearly not their best
 * @param slightShare the other weights would be best if prices differed by this share, so that together they gain at most
 *     twice that share of the cost, even where they have no upper bound
 */
public record DualBound(double cost, double gains, double slightShare) {
    public double value() {
        double bound = cost - 2 * slightShare * cost - gains;
        return bound > 0 ? bound : 0;
    }

    /** Tells whether the bound misses the cost by at most this share of it. */
    public boolean isWithin(double share) {
        return cost - value() <= share * cost;
    }

    /** Returns the bound for these clients together with others. */
    public DualBound plus(DualBound other) {
        return new DualBound(cost + other.cost, gains + other.gains, Math.max(slightShare, other.slightShare));
    }
}
