package org.invloc.internal.sites.relaxation;

import java.util.Arrays;

/**
 * Raises the {@link LagrangianBound} by steps from the best multipliers so far, along a running average of the
 * subgradients: the volume algorithm. It comes near the best bound in some hundred cheap steps, but does not reach it.
 */
public final class SubgradientAscent {
    /** The newest subgradient's share of the average. */
    private static final double NEWEST = 0.03;

    /** After a restart, the old average counts as this many subgradients. */
    private static final int INHERITED_STEPS = 10;

    private static final int PATIENCE = 15;
    private static final double FIRST_STRIDE = 0.1;
    private static final double LONGEST_STRIDE = 2;
    private static final double SHORTEST_STRIDE = 0.001;
    private static final double GROWTH = 1.1;
    private static final double SHRINKING = 0.6;

    private final double[] scales;
    private final double[] best;
    private final double[] trial;
    private final double[] direction;
    private final int[] slopes;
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
    private SubgradientAscent(double[] start, double[] scales) {
        this.scales = scales;
        best = start.clone();
        trial = start.clone();
        direction = new double[start.length];
        slopes = new int[start.length];
    }

    /** Starts an ascent towards a goal, with the sizes of the clients' costs taken from a good set. */
    public static SubgradientAscent near(CostLists lists, int[] good, double[] start, double goal) {
        boolean[] open = lists.quota().flags(good);
        double[] scales = new double[lists.clients()];
        Arrays.setAll(scales, i -> scale(lists, i, lists.nextOpen(i, lists.nextOpen(i, 0, open) + 1, open), goal));
        return new SubgradientAscent(start, scales);
    }

    /**
     * Returns the size of a client's costs against the goal, from that at its second site. A cost that no better set pays,
     * such as the penalty for having no way, tells nothing, and would give that client's multiplier all of each step.
     */
    private static double scale(CostLists lists, int client, int second, double goal) {
        int place = second;
        while (place > 0 && lists.costAt(client, place) >= goal) {
            place--;
        }
        double share = Math.min(1, lists.costAt(client, place) / goal);
        return place == second ? share : Math.max(share, 1.0 / lists.clients());
    }

    /** Goes on from the best multipliers, whose bound may have changed. */
    public void restart() {
        System.arraycopy(best, 0, trial, 0, best.length);
        bestValue = Double.NEGATIVE_INFINITY;
        steps = INHERITED_STEPS;
        stride = FIRST_STRIDE;
        failures = 0;
    }

    /** Takes a step towards a value that the bound should reach, and returns the best bound so far. */
    public double step(LagrangianBound bound, double goal) {
        CostLists lists = bound.lists();
        double value = bound.evaluate(trial);
        double agreement = turn(lists, bound.prices().chosen(), Math.max(NEWEST, 1.0 / ++steps));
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
        for (int i = 0; i < best.length; i++) {
            trial[i] = lists.clamp(i, best[i] + length * scales[i] * direction[i]);
        }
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
    private double turn(CostLists lists, int[] chosen, double share) {
        Arrays.fill(slopes, 1);
        SiteColumns columns = lists.columns();
        for (int site : chosen) {
            int[] clients = columns.clients(site);
            double[] costs = columns.costs(site);
            for (int k = 0; k < clients.length; k++) {
                slopes[clients[k]] -= costs[k] < trial[clients[k]] ? 1 : 0;
            }
        }
        double agreement = 0;
        for (int i = 0; i < trial.length; i++) {
            int slope = slopes[i] > 0 && trial[i] >= lists.cap(i) ? 0 : slopes[i];
            direction[i] += share * (slope - direction[i]);
            agreement += scales[i] * slope * direction[i];
        }
        return agreement;
    }
}
