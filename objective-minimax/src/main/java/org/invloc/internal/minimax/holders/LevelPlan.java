package org.invloc.internal.minimax.holders;

import org.invloc.api.Values;

/**
 * The cheapest weights within some ranges that keep the totals, with the multipliers that prove it.
 *
 * @param ranges what the level and the claims leave of each weight's bounds
 * @param weights the weights
 * @param cost their cost, which is infinite if some group is overdrawn
 * @param multipliers what a unit of weight earns in each group
 * @param overdrafts by how much each group's least sum exceeds its total, or zero
 */
record LevelPlan(WeightRanges ranges, Values weights, double cost, Values multipliers, Values overdrafts) {
    boolean isFeasible() {
        return Double.isFinite(cost);
    }
}
