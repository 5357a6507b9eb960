package org.invloc.internal.sites.relaxation;

import java.util.Arrays;

/**
 * Raises the {@link LagrangianBound} by steps from the best multipliers so far, along a running average of the
 * subgradients: the volume algorithm. It comes near the best bound in some hundred cheap steps, but does not reach it.
 */
public final class SubgradientAscent {
    /** The newest subgradient's share of the average. */
    private static final double NEWEST = 0.03;

    /** The average of another node counts as this many subgradients. */
    private static final int INHERITED_STEPS = 10;

    private static final int PATIENCE = 15;
    private static final double FIRST_STRIDE = 0.1;
    private static final double NODE_STRIDE = 0.1;
    private static final double LONGEST_STRIDE = 2;
    private static final double SHORTEST_STRIDE = 0.001;
    private static final double GROWTH = 1.1;
    private static final double SHRINKING = 0.6;

    private final double[] scales;
    private final double[] best;
    private final double[] trial;
    private final double[] direction;
    private double bestValue = Double.NEGATIVE_INFINITY;

    /** How far a step goes, where 1 would reach the goal if the bound were linear. */
    private double stride = FIRST_STRIDE;

    private int failures;
    private int steps;

    /**
     * Starts an ascent.
     *
     * @param start the first multipliers
     * @param scales the size of each client's costs, without which heavy clients would crawl and light ones jump
     */
    public SubgradientAscent(double[] start, double[] scales) {
        this.scales = scales;
        best = start.clone();
        trial = start.clone();
        direction = new double[start.length];
    }

    /** Returns an ascent that goes on from here under further decisions. */
    public SubgradientAscent fork() {
        SubgradientAscent fork = new SubgradientAscent(best, scales);
        System.arraycopy(direction, 0, fork.direction, 0, direction.length);
        fork.steps = INHERITED_STEPS;
        fork.stride = NODE_STRIDE;
        return fork;
    }

    /** Takes a step towards a value that the bound should reach, and returns the best bound so far. */
    public double step(LagrangianBound bound, double goal) {
        CostLists lists = bound.lists();
        double value = bound.evaluate(trial);
        double agreement = turn(lists, lists.flags(bound.chosen()), Math.max(NEWEST, 1.0 / ++steps));
        if (value > bestValue) {
            bestValue = value;
            failures = 0;
            stride = agreement > 0 ? Math.min(LONGEST_STRIDE, stride * GROWTH) : stride;
            System.arraycopy(trial, 0, best, 0, best.length);
        } else if (++failures == PATIENCE) {
            stride *= SHRINKING;
            failures = 0;
        }
        double squaredLength = 0;
        for (int i = 0; i < best.length; i++) {
            boolean blocked = direction[i] > 0 && best[i] >= lists.cap(i);
            squaredLength += blocked ? 0 : scales[i] * direction[i] * direction[i];
        }
        double length = squaredLength == 0 ? 0 : stride * (goal - bestValue) / squaredLength;
        Arrays.setAll(trial, i -> lists.clamp(i, best[i] + length * scales[i] * direction[i]));
        return bestValue;
    }

    /** Returns the best multipliers so far. Do not write to the array. */
    public double[] multipliers() {
        return best;
    }

    /** Tells whether so many steps have failed that more are of no use. */
    public boolean hasStalled() {
        return stride < SHORTEST_STRIDE;
    }

    /** Mixes the trial's subgradient into the direction, and returns the product of the two. */
    private double turn(CostLists lists, boolean[] open, double share) {
        double agreement = 0;
        for (int i = 0; i < trial.length; i++) {
            int[] sites = lists.sites(i);
            double[] costs = lists.costs(i);
            double multiplier = trial[i];
            int slope = 1;
            for (int k = 0; k < costs.length && costs[k] < multiplier; k++) {
                slope -= open[sites[k]] ? 1 : 0;
            }
            if (slope > 0 && multiplier >= lists.cap(i)) {
                slope = 0;
            }
            direction[i] += share * (slope - direction[i]);
            agreement += scales[i] * slope * direction[i];
        }
        return agreement;
    }
}
