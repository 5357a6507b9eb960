package org.invloc.internal.api.proof;

import org.invloc.api.Clients;
import org.invloc.api.Values;

/** Adds up how far weights have moved from earlier ones, and watches their bounds. */
final class WeightSteps implements Tally {
    private final Clients clients;
    private final Values weights;
    private final Values earlier;
    private double squaredDistance;
    private boolean withinBounds = true;
    private boolean hasSurge;

    WeightSteps(Clients clients, Values weights, Values earlier) {
        this.clients = clients;
        this.weights = weights;
        this.earlier = earlier;
    }

    @Override
    public void add(int from, int to) {
        double squares = 0;
        for (int i = from; i < to; i++) {
            double weight = weights.get(i);
            double step = weight - earlier.get(i);
            squares += step * step;
            if (!(weight >= clients.lowest(i) && weight <= clients.highest(i) && weight <= Double.MAX_VALUE)) {
                withinBounds = false;
            }
            // The call comes first, as the JIT would not inline a rare one, and the whole loop would be slower for it.
            if (WeightsCheck.canSurge(clients, i) && weight > WeightsCheck.SURGE * clients.weight(i)) {
                hasSurge = true;
            }
        }
        squaredDistance += squares;
    }

    double squaredDistance() {
        return squaredDistance;
    }

    boolean hasSurge() {
        return hasSurge;
    }

    boolean isWithinBounds() {
        return withinBounds;
    }
}
