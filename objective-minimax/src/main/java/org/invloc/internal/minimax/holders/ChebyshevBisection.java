package org.invloc.internal.minimax.holders;

import java.util.List;
import java.util.Optional;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.minimax.geometry.TargetDistances;

/**
 * Minimises the largest change times its price. A cost of t allows each weight to move by t over its price, so
 * bisection finds the least t whose bounds leave any holders. Within those bounds the least linear cost is taken.
 */
final class ChebyshevBisection implements HolderStrategy {
    private final TargetDistances around;
    private final Clients clients;
    private final KeptTotals totals;
    private final HolderChoice choice;

    /** Without prices the first weights found end a search. */
    private final SeparableCost free;

    ChebyshevBisection(TargetDistances around, HolderChoice choice, KeptTotals totals) {
        this.around = around;
        this.totals = totals;
        clients = around.clients();
        this.choice = choice;
        Values zeros = Values.filled(clients.size(), 0);
        free = new LinearCharges(
                clients.toBuilder().costIncrease(zeros).costDecrease(zeros).build(), totals);
    }

    @Override
    public Optional<Values> cheapest(List<LevelClaim> claims, HolderProgress progress) {
        Optional<Values> any = search(Double.POSITIVE_INFINITY, free, claims).atLowestLevel();
        if (any.isEmpty()) {
            return any;
        }
        progress.improve(any.get());
        double low = 0;
        double high = ChangeCost.CHEBYSHEV.total(clients, any.get());
        double cost = 0;
        do {
            Optional<Values> found = search(cost, free, claims).atLowestLevel();
            found.ifPresent(progress::improve);
            low = found.isPresent() ? low : cost;
            high = found.isPresent() ? cost : high;
            progress.raiseBound(low);
            cost = (low + high) / 2;
        } while (cost > low && cost < high);
        return search(high, new LinearCharges(clients, totals), claims)
                .cheapest()
                .or(progress::weights);
    }

    private HolderSearch search(double largestCharge, SeparableCost cost, List<LevelClaim> claims) {
        LevelPlanner planner = new LevelPlanner(around, WeightRanges.affordable(clients, largestCharge), totals, cost);
        return new HolderSearch(planner, choice, claims, new HolderProgress());
    }
}
