package org.invloc.internal.milp.linear;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.TimedEngine;

/**
 * Minimises t = maxᵢ cᵢ·abs(ŵᵢ − wᵢ) under linear rows and bounds, and among such weights the linear cost.
 *
 * <p>A cost of t allows each weight to move by t over its price, so the question is the least t whose bounds leave the
 * rows feasible. While they do not, a Farkas ray proves it, and t rises to where that proof fails. This is Newton's
 * method on a convex, piecewise linear function, and takes a handful of programs. Unlike one program with t as a
 * column, they have no row for each client, and the last one breaks the ties. The last ray proves the bound.
 *
 * <p>A change without a price may use its whole range at any t. If a ray holds at every t, the rows are infeasible.
 */
public final class ChebyshevCostSolver {
    private final Clients clients;
    private final TimedEngine engine;
    private final LinearCostSolver linear;

    public ChebyshevCostSolver(Clients clients, TimedEngine engine) {
        this.clients = clients;
        this.engine = engine;
        linear = new LinearCostSolver(clients, engine);
    }

    /** Solves, given a cost that is known not to exceed the answer. */
    public LpResult solve(List<SparseRow> rows, WeightBounds bounds, double floor) {
        double cost = floor;
        Optional<RowCombination> proof = Optional.empty();
        while (true) {
            LpResult result = linear.solve(rows, bounds.affordable(clients, cost));
            if (result.ray().isEmpty()) {
                return new LpResult(result.weights(), cost, proof, Optional.empty());
            }
            RowCombination ray = result.ray().get();
            double next = costThatDefeats(ray, bounds, cost);
            // A ray that holds at every cost ends the search only once its weights are at their bounds, because there
            // the rows may be missed by so little that it is tolerated.
            if (next == cost || (result.weights().isPresent() && ray.shortfall(bounds) > 0)) {
                return new LpResult(result.weights(), cost, proof, result.ray());
            }
            cost = next;
            proof = result.ray();
        }
    }

    /** Returns the least cost at which the ray no longer holds, or at which all weights that could help are at bounds. */
    private double costThatDefeats(RowCombination ray, WeightBounds bounds, double start) {
        double cost = start;
        while (true) {
            engine.checkDeadline();
            WeightBounds affordable = bounds.affordable(clients, cost);
            double shortfall = ray.shortfall(affordable);
            if (shortfall == 0) {
                return cost;
            }
            double slope = 0;
            for (int i = 0; i < clients.size(); i++) {
                double gain = ray.rayCoefficient(i);
                if (affordable.towards(i, gain) != bounds.towards(i, gain)) {
                    slope += Math.abs(gain) / (gain > 0 ? clients.costIncrease(i) : clients.costDecrease(i));
                }
            }
            if (slope == 0) {
                return cost;
            }
            cost = Math.max(Math.nextUp(cost), cost + shortfall / slope);
        }
    }
}
