package org.invloc.internal.core.planning;

/** What the weights are to achieve, which decides the formulation and the master that can serve. */
public enum WeightGoal {
    /** The target is a best site. */
    OPTIMAL,
    /** The target is within a share of the best site. */
    NEAR,
    /** The same, where it matters only whether any weights will do, so that a linear cost can stand in for the user's. */
    NEAR_AT_ANY_COST;

    /** Returns the goal of a solve for this share. */
    public static WeightGoal of(double share) {
        return share > 0 ? NEAR : OPTIMAL;
    }
}
