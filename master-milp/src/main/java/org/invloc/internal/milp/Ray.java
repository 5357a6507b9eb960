package org.invloc.internal.milp;

import java.util.List;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;

/** A sum of rows, each times a multiplier, which proves them infeasible if no weights within bounds satisfy it. */
final class Ray {
    private final double[] multipliers;
    private final Pull pull;
    private final double demand;
    private final double demandMagnitude;

    Ray(List<Constraint> rows, double[] multipliers, int clients) {
        this.multipliers = multipliers;
        pull = new Pull(rows, multipliers, clients);
        double sum = 0;
        double magnitude = 0;
        for (int r = 0; r < multipliers.length; r++) {
            double term = multipliers[r] == 0 ? 0 : multipliers[r] * rows.get(r).limitFor(multipliers[r]);
            sum += term;
            magnitude += Math.abs(term);
        }
        demand = sum;
        demandMagnitude = magnitude;
    }

    Values multipliers() {
        return Values.of(multipliers);
    }

    /** Returns the client's coefficient in the sum. */
    double pull(int client) {
        return pull.on(client);
    }

    /** Returns by how much the sum falls short at best, or zero if by no more than rounding. */
    double deficit(Bounds bounds) {
        double deficit = demand;
        double magnitude = demandMagnitude;
        for (int i = 0; i < bounds.size(); i++) {
            double weight = bounds.towards(i, pull(i));
            deficit -= pull(i) * weight;
            magnitude += pull.magnitude(i) * weight;
        }
        return deficit > Ties.rounding(magnitude) ? deficit : 0;
    }
}
