package org.invloc.internal.api.proof;

import java.util.List;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.jspecify.annotations.Nullable;

/**
 * Measures weights: their cost, each linear row, and the lower bound that Lagrange multipliers prove.
 *
 * <p>With p = Σ λ·a, the dual function is the least of cost(w) − Σ pᵢwᵢ + Σ λ·constant within the bounds. That sum
 * cancels badly when the cost is tiny against the weights. So it is taken as the cost of the given weights, less Σ
 * λ·(row's sum − constant), less what each client would gain by taking its best weight at pᵢ. At an optimum every term
 * but the cost is zero.
 */
public final class WeightsCheck {
    private final List<LinearRow> rows;
    private final List<RowSum> sums;
    private final double cost;
    private final ClientGains.Bound bound;

    private WeightsCheck(List<LinearRow> rows, List<RowSum> sums, double cost, ClientGains.Bound bound) {
        this.rows = rows;
        this.sums = sums;
        this.cost = cost;
        this.bound = bound;
    }

    /** Measures weights, one for each client. Multipliers of the wrong number or signs prove nothing. */
    public static WeightsCheck of(
            ChangeCost kind, Clients clients, List<LinearRow> rows, Values weights, @Nullable Values multipliers) {
        List<RowSum> sums = rows.stream().map(row -> RowSum.of(row, weights)).toList();
        double cost = kind.total(clients, weights);
        if (multipliers == null || !canProve(kind) || !CombinedRow.fits(rows, multipliers)) {
            return new WeightsCheck(rows, sums, cost, ClientGains.Bound.NONE);
        }
        double slack = 0;
        for (int r = 0; r < rows.size(); r++) {
            slack += multipliers.get(r) * sums.get(r).beyondRounding();
        }
        ClientGains gains = new ClientGains(clients, weights, new CombinedRow(rows, multipliers));
        return new WeightsCheck(rows, sums, cost, gains.bound(kind, cost, slack));
    }

    /** Tells whether multipliers can prove a bound on this cost. A Hamming cost is not convex, so they cannot. */
    public static boolean canProve(ChangeCost cost) {
        return cost != ChangeCost.HAMMING;
    }

    /** Returns one row's {@linkplain LinearRow#violation violation}, summed on all cores and with less rounding. */
    public static double violation(LinearRow row, Values weights) {
        return RowSum.of(row, weights).violation(row.relation());
    }

    /** Returns what changing today's weights into these costs. */
    public double cost() {
        return cost;
    }

    /** Returns a row's {@linkplain LinearRow#violation violation}, which is not a number if a term is not finite. */
    public double violation(int row) {
        return sums.get(row).violation(rows.get(row).relation());
    }

    /** Returns what the multipliers prove, or zero. It can exceed the cost of weights that miss a row. */
    public double lowerBound() {
        return bound.value() > 0 ? bound.value() : 0;
    }

    /** Returns how fast the cost rises as a row with this multiplier is tightened, per unit of violation. */
    public double sensitivity(int row, double multiplier) {
        return Math.abs(multiplier) * sums.get(row).size() * bound.costPerUnit();
    }
}
