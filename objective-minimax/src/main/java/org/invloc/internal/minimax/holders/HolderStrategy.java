package org.invloc.internal.minimax.holders;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.minimax.geometry.TargetDistances;

/** Finds the cheapest weights that hold the target in place and keep the totals, under one cost. */
public interface HolderStrategy {
    /** The share of the cost that may stay unproved. */
    double GAP = 1e-10;

    /** Returns the weights that also meet some claims, if there are any, and reports to a new progress meanwhile. */
    Optional<Values> cheapest(List<LevelClaim> claims, HolderProgress progress);

    /** Makes the strategy for one problem. */
    interface Factory {
        HolderStrategy of(TargetDistances around, HolderChoice choice, KeptTotals totals);
    }

    /** The one place that tells the costs apart. A Hamming cost is not convex, and has no strategy. */
    static Optional<Factory> forCost(ChangeCost cost) {
        return switch (cost) {
            case LINEAR -> Optional.of(separable(LinearCharges::new));
            case QUADRATIC -> Optional.of(separable(QuadraticCharges::new));
            case CHEBYSHEV -> Optional.of(ChebyshevBisection::new);
            case HAMMING -> Optional.empty();
        };
    }

    private static Factory separable(BiFunction<Clients, KeptTotals, SeparableCost> cost) {
        return (around, choice, totals) -> {
            Clients clients = around.clients();
            LevelPlanner planner =
                    new LevelPlanner(around, WeightRanges.of(clients), totals, cost.apply(clients, totals));
            return (claims, progress) -> new HolderSearch(planner, choice, claims, progress).cheapest();
        };
    }
}
