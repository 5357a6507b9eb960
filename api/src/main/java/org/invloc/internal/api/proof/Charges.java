package org.invloc.internal.api.proof;

import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;

/** Adds up what weights cost. A Chebyshev cost is no sum, and adds nothing here. */
final class Charges implements Tally {
    private final ChangeCost kind;
    private final Clients clients;
    private final Values weights;
    private double sum;

    Charges(ChangeCost kind, Clients clients, Values weights) {
        this.kind = kind;
        this.clients = clients;
        this.weights = weights;
    }

    @Override
    public void add(int from, int to) {
        if (kind == ChangeCost.CHEBYSHEV) {
            return;
        }
        double ofBlock = 0;
        for (int i = from; i < to; i++) {
            ofBlock += kind.charge(clients, i, weights.get(i));
        }
        sum += ofBlock;
    }

    double sum() {
        return sum;
    }
}
