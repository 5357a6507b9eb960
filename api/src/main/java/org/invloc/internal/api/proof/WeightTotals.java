package org.invloc.internal.api.proof;

import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;

/** Adds up, block by block, what weights cost and how far they moved, and watches their bounds. */
final class WeightTotals {
    private final ChangeCost kind;
    private final Clients clients;
    private final Values weights;
    private final Values earlier;
    private double cost;
    private double squaredDistance;
    private boolean withinBounds = true;
    private boolean hasSurge;

    WeightTotals(ChangeCost kind, Clients clients, Values weights, Values earlier) {
        this.kind = kind;
        this.clients = clients;
        this.weights = weights;
        this.earlier = earlier;
    }

    void add(int from, int to) {
        double charges = 0;
        double squares = 0;
        for (int i = from; i < to; i++) {
            double weight = weights.get(i);
            if (kind != ChangeCost.CHEBYSHEV) {
                charges += kind.charge(clients, i, weight);
            }
            double step = weight - earlier.get(i);
            squares += step * step;
            if (!(weight >= clients.lowest(i) && weight <= clients.highest(i) && weight <= Double.MAX_VALUE)) {
                withinBounds = false;
            }
            if (weight > WeightsCheck.SURGE * clients.weight(i) && WeightsCheck.canSurge(clients, i)) {
                hasSurge = true;
            }
        }
        cost += charges;
        squaredDistance += squares;
    }

    /** Returns the sum of the charges. A Chebyshev cost is no sum, and adds nothing here. */
    double cost() {
        return cost;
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
