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
            double charge = kind.charge(clients, i, weight);
            if (kind != ChangeCost.CHEBYSHEV) {
                charges += charge;
            } else if (!(charge <= charges)) {
                charges = Math.max(charges, charge);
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
        cost = kind == ChangeCost.CHEBYSHEV ? Math.max(cost, charges) : cost + charges;
        squaredDistance += squares;
    }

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
