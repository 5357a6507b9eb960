package org.invloc.internal.minimax.holders;

/**
 * A cost that is a sum of convex charges, one for each client. A group's multiplier μ is what a unit of weight earns in
 * it, so that each client on its own minimises its net charge: charge − μ·weight.
 */
interface SeparableCost {
    double charge(int client, double weight);

    /** Returns the slope of the net charge, or of its subgradients the one nearest to zero. */
    double netSlope(int client, double weight, double multiplier);

    /** Returns the weight of least net charge, and among those the nearest to today's. It may be infinite. */
    double preferred(int client, double multiplier);

    /**
     * Moves the weights of one group so that their sum is today's, as cheaply as their ranges allow.
     *
     * @param weights as near to today's as their ranges allow; they are changed in place
     * @param excess by how much their sum exceeds today's, which is exactly zero if it is only rounding
     * @param tolerance the excess that may be left
     * @return the group's multiplier, and the least one if there is a choice
     */
    double balance(int group, WeightRanges ranges, double[] weights, double excess, double tolerance);
}
