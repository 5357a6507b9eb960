package org.invloc.internal.sites.centres;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;

/**
 * The inverse p-centre by brute force, exact for a linear or a Hamming cost, and from above for a quadratic one. At each level where the cost can bend, or of a grid, it lowers
 * every client to the level, and tries each client as the one that keeps a rival from getting below it.
 */
final class EveryWitness {
    private static final double SLACK = 1 + 1e-12;
    private static final int GRID = 500;

    private final Clients clients;
    private final ChangeCost cost;
    private final double[] toTarget;
    private final List<double[]> toRivals;
    private double least = Double.POSITIVE_INFINITY;

    EveryWitness(Clients clients, ChangeCost cost, double[] toTarget, List<double[]> toRivals) {
        this.clients = clients;
        this.cost = cost;
        this.toTarget = toTarget;
        this.toRivals = toRivals;
    }

    /** Returns the least cost, which is infinite if no weights will do. */
    double leastCost() {
        TreeSet<Double> levels = new TreeSet<>();
        for (int i = 0; i < toTarget.length; i++) {
            for (double weight : List.of(clients.lowest(i), clients.weight(i), clients.highest(i))) {
                levels.add(weight * toTarget[i]);
                for (double[] rival : toRivals) {
                    levels.add(weight * rival[i]);
                }
            }
        }
        double today = IntStream.range(0, toTarget.length)
                .mapToDouble(i -> clients.weight(i) * toTarget[i])
                .max()
                .orElse(0);
        for (int k = 1; cost == ChangeCost.QUADRATIC && k < GRID; k++) {
            levels.add(today * k / GRID);
        }
        for (double level : levels) {
            double[] weights = clients.weights().toArray();
            Arrays.setAll(weights, i -> weights[i] * toTarget[i] > level * SLACK ? level / toTarget[i] : weights[i]);
            if (IntStream.range(0, weights.length).allMatch(i -> weights[i] * SLACK >= clients.lowest(i))) {
                raise(weights, level);
            }
        }
        return least;
    }

    private void raise(double[] weights, double level) {
        double spent = cost.total(clients, Values.of(weights));
        if (spent >= least) {
            return;
        }
        for (double[] rival : toRivals) {
            if (IntStream.range(0, weights.length).allMatch(i -> weights[i] * rival[i] * SLACK < level)) {
                for (int i = 0; i < weights.length; i++) {
                    if (rival[i] * SLACK >= toTarget[i] && level / rival[i] <= clients.highest(i) * SLACK) {
                        double[] raised = weights.clone();
                        raised[i] = level / rival[i];
                        raise(raised, level);
                    }
                }
                return;
            }
        }
        least = spent;
    }
}
