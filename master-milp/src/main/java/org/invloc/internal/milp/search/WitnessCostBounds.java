package org.invloc.internal.milp.search;

import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.milp.linear.WeightBounds;
import org.invloc.internal.milp.peaks.PeakRows;
import org.invloc.internal.milp.peaks.Witness;

/**
 * Bounds from below, without solving a program, what it costs for a witness to hold its level. That rules out most.
 *
 * <p>The level's range is cut into steps. Within one, every client must come down to its top and the witness must rise
 * to its foot. Linear rows are ignored, as they only add to the cost.
 */
final class WitnessCostBounds {
    private static final int STEPS = 32;

    /** Steps overlap by this share, so that nothing is charged for a tie. */
    private static final double OVERLAP = 1e-9;

    private final CostStrategy cost;
    private final Clients clients;
    private final WeightBounds bounds;
    private final Step[][] stepsByLevel;

    private record Step(double foot, double costOfLowering) {}

    /** Considers only the weights within some bounds. */
    WitnessCostBounds(MasterInstance instance, WeightBounds bounds) {
        this.bounds = bounds;
        cost = instance.cost();
        clients = instance.clients();
        PeakRows peaks = instance.peaks();
        stepsByLevel = new Step[peaks.levels()][STEPS];
        for (int level = 0; level < peaks.levels(); level++) {
            double floor = peaks.level(level, bounds::lowest);
            // The last step reaches today's level, and so stands for all higher ones too.
            double height = (peaks.level(level, clients::weight) - floor) / STEPS;
            for (int k = 0; k < STEPS; k++) {
                instance.engine().checkDeadline();
                double top = (floor + (k + 1) * height) * (1 + OVERLAP);
                stepsByLevel[level][k] =
                        new Step((floor + k * height) * (1 - OVERLAP), costOfLowering(peaks.left(level), top));
            }
        }
    }

    /** Returns the bound, which is infinite if the witness cannot reach the level at all. */
    double least(Witness witness) {
        int client = witness.client();
        double least = Double.POSITIVE_INFINITY;
        for (Step step : stepsByLevel[witness.level()]) {
            double needed = Math.max(clients.weight(client), step.foot() / witness.factor());
            if (needed <= bounds.highest(client)) {
                double raising = cost.kind().charge(clients, client, needed);
                least = Math.min(least, cost.join(raising, step.costOfLowering()));
            }
        }
        return least;
    }

    private double costOfLowering(Values left, double top) {
        return cost.kind()
                .total(
                        clients,
                        Values.generate(
                                clients.size(),
                                i -> left.get(i) * clients.weight(i) > top ? top / left.get(i) : clients.weight(i)));
    }
}
