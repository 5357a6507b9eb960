package org.invloc.internal.dual;

/**
 * The dual function's value, as the cost of some weights less what clients would gain by taking their best weights at
 * their prices. The usual sum for it cancels badly when the cost is tiny against the weights.
 *
 * @param cost the cost of the weights
 * @param gains the gains of the clients whose prices are clearly off
 * @param slightShare the others' prices are right for costs that differ by this share, so that together, and however
 *     far their weights could rise, they gain at most twice that share of the cost
 */
record LowerBound(double cost, double gains, double slightShare) {
    double value() {
        double bound = cost - 2 * slightShare * cost - gains;
        return bound > 0 ? bound : 0;
    }

    /** Tells whether the bound misses the cost by at most this share of it. */
    boolean isWithin(double share) {
        return cost - value() <= share * cost;
    }

    /** Returns the bound for these clients together with others. */
    LowerBound plus(LowerBound other) {
        return new LowerBound(cost + other.cost, gains + other.gains, Math.max(slightShare, other.slightShare));
    }
}
