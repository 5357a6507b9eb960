package org.invloc.internal.api.proof;

import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;

/**
 * Where weights stand against their bounds, and against earlier weights.
 *
 * @param squaredDistance from the earlier weights
 * @param withinBounds whether each is finite and within its bounds, with no allowance for rounding
 */
public record WeightSteps(double squaredDistance, boolean withinBounds) {
    /** Measures weights, one for each client. */
    public static WeightSteps of(Clients clients, Values weights, Values earlier) {
        WeightSteps all = new WeightSteps(0, true);
        for (WeightSteps part : Chunks.map(clients.size(), (from, to) -> of(clients, weights, earlier, from, to))) {
            all = new WeightSteps(all.squaredDistance + part.squaredDistance, all.withinBounds && part.withinBounds);
        }
        return all;
    }

    private static WeightSteps of(Clients clients, Values weights, Values earlier, int from, int to) {
        double squares = 0;
        boolean withinBounds = true;
        for (int i = from; i < to; i++) {
            double weight = weights.get(i);
            double step = weight - earlier.get(i);
            squares += step * step;
            withinBounds &= weight >= clients.lowest(i) && weight <= clients.highest(i) && weight <= Double.MAX_VALUE;
        }
        return new WeightSteps(squares, withinBounds);
    }

    /** Returns the Euclidean distance from the earlier weights. */
    public double distance() {
        return Math.sqrt(squaredDistance);
    }
}
