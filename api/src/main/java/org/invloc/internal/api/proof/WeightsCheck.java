package org.invloc.internal.api.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;
import org.jspecify.annotations.Nullable;

/**
 * Measures weights in one pass over the clients: their bounds, their cost, each linear row, their distance from
 * earlier weights, and the lower bound that Lagrange multipliers prove.
 *
 * <p>With p = Σ λ·a, the dual function is the least of cost(w) − Σ pᵢwᵢ + Σ λ·constant within the bounds. That sum
 * cancels badly when the cost is tiny against the weights. So it is taken as the cost of the given weights, less Σ
 * λ·(row's sum − constant), less what each client would gain by taking its best weight at pᵢ. At an optimum every term
 * but the cost is zero.
 */
public final class WeightsCheck {
    /** A weight that grows to more than this multiple of today's has surged, if it {@linkplain #canSurge can}. */
    public static final double SURGE = 10;

    private final List<LinearRow> rows;
    private final GroupMembers groups;
    private final double[] surpluses;
    private final double[] sizes;
    private double cost;
    private double squaredDistance;
    private boolean withinBounds = true;
    private boolean hasSurge;
    private double lowerBound;
    private double costPerUnit;

    /** What one chunk of clients adds. */
    private record Part(
            RowSums sums,
            Charges charges,
            WeightSteps steps,
            @Nullable ClientGains gains) {
        Part measure(int from, int to) {
            Tally[] tallies =
                    gains == null ? new Tally[] {sums, charges, steps} : new Tally[] {sums, charges, steps, gains};
            for (int first = from; first < to; first += Chunks.BLOCK) {
                for (Tally tally : tallies) {
                    tally.add(first, Math.min(to, first + Chunks.BLOCK));
                }
            }
            return this;
        }
    }

    private WeightsCheck(List<LinearRow> rows) {
        this.rows = rows;
        groups = new GroupMembers(rows);
        surpluses = new double[rows.size()];
        sizes = new double[rows.size()];
    }

    /** Measures weights, one for each client. Multipliers of the wrong number or signs prove nothing. */
    public static WeightsCheck of(
            ChangeCost cost, Clients clients, List<LinearRow> rows, Values weights, @Nullable Values multipliers) {
        return of(cost, clients, rows, weights, multipliers, clients.weights());
    }

    /** Measures weights, and their distance from other weights than today's. */
    public static WeightsCheck of(
            ChangeCost cost,
            Clients clients,
            List<LinearRow> rows,
            Values weights,
            @Nullable Values multipliers,
            Values earlier) {
        boolean proving = multipliers != null && canProve(cost) && CombinedRow.fits(rows, multipliers);
        WeightsCheck check = new WeightsCheck(rows);
        CombinedRow combined = proving && multipliers != null ? new CombinedRow(rows, check.groups, multipliers) : null;
        double peak = cost == ChangeCost.CHEBYSHEV ? cost.total(clients, weights) : 0;
        int[] dense = denseIndices(rows);
        List<Part> parts = Chunks.map(clients.size(), (from, to) -> {
            Part part = new Part(
                    new RowSums(rows, dense, weights),
                    new Charges(cost, clients, weights),
                    new WeightSteps(clients, weights, earlier),
                    combined == null ? null : ClientGains.of(cost, clients, weights, combined, peak));
            return part.measure(from, to);
        });
        check.addUp(peak, weights, parts);
        if (proving && multipliers != null) {
            check.prove(multipliers, parts);
        }
        return check;
    }

    /** Tells whether multipliers can prove a bound on this cost. A Hamming cost is not convex, so they cannot. */
    public static boolean canProve(ChangeCost cost) {
        return cost != ChangeCost.HAMMING;
    }

    /** Tells whether a client's growth counts as a surge: it has no bound, and a weight to be a multiple of. */
    public static boolean canSurge(Clients clients, int client) {
        return clients.maxIncrease(client) == Double.POSITIVE_INFINITY && clients.weight(client) > 0;
    }

    /** Returns one row's {@linkplain LinearRow#violation violation}, summed on all cores. */
    public static double violation(LinearRow row, Values weights) {
        if (row.isGroup()) {
            return row.violation(weights);
        }
        WeightsCheck check = new WeightsCheck(List.of(row));
        int[] only = {0};
        for (RowSums part : Chunks.map(row.size(), (from, to) -> {
            RowSums sums = new RowSums(check.rows, only, weights);
            sums.add(from, to);
            return sums;
        })) {
            part.addTo(check.surpluses, check.sizes);
        }
        check.finishRows(weights);
        return check.violation(0);
    }

    private static int[] denseIndices(List<LinearRow> rows) {
        int[] indices = new int[rows.size()];
        int count = 0;
        for (int r = 0; r < indices.length; r++) {
            if (!rows.get(r).isGroup()) {
                indices[count++] = r;
            }
        }
        return Arrays.copyOf(indices, count);
    }

    private void addUp(double peak, Values weights, List<Part> parts) {
        cost = peak;
        for (Part part : parts) {
            part.sums().addTo(surpluses, sizes);
            cost += part.charges().sum();
            squaredDistance += part.steps().squaredDistance();
            hasSurge |= part.steps().hasSurge();
            withinBounds &= part.steps().isWithinBounds();
        }
        finishRows(weights);
    }

    /** Adds what the blocks leave out: the groups' members and the constants. */
    private void finishRows(Values weights) {
        groups.forEach((row, members, from, to) -> {
            double sum = 0;
            double size = 0;
            for (int k = from; k < to; k++) {
                sum += weights.get(members[k]);
                size += Math.abs(weights.get(members[k]));
            }
            surpluses[row] += sum;
            sizes[row] += size;
        });
        for (int r = 0; r < rows.size(); r++) {
            surpluses[r] -= rows.get(r).constant();
            sizes[r] += Math.abs(rows.get(r).constant());
        }
    }

    private void prove(Values multipliers, List<Part> parts) {
        double slack = 0;
        for (int r = 0; r < rows.size(); r++) {
            double beyondRounding = Math.max(0, Math.abs(surpluses[r]) - Tolerances.SUM_ROUNDING * sizes[r]);
            slack += multipliers.get(r) * Math.copySign(beyondRounding, surpluses[r]);
        }
        ClientGains all = Objects.requireNonNull(parts.get(0).gains());
        for (Part part : parts.subList(1, parts.size())) {
            all.include(Objects.requireNonNull(part.gains()));
        }
        double bound = all.bound(cost, slack);
        lowerBound = bound > 0 ? bound : 0;
        costPerUnit = all.costPerUnit();
    }

    /** Returns what changing today's weights into these costs. */
    public double cost() {
        return cost;
    }

    /** Returns the Euclidean distance from the earlier weights. */
    public double distance() {
        return Math.sqrt(squaredDistance);
    }

    /** Tells whether every weight is finite and within its bounds, with no allowance for rounding. */
    public boolean isWithinBounds() {
        return withinBounds;
    }

    /** Tells whether some weight has {@linkplain #SURGE surged}. */
    public boolean hasSurge() {
        return hasSurge;
    }

    /** Returns a row's {@linkplain LinearRow#violation violation}, which is not a number if a term is not finite. */
    public double violation(int row) {
        double shortfall = switch (rows.get(row).relation()) {
            case AT_LEAST -> -surpluses[row];
            case EQUAL_TO -> Math.abs(surpluses[row]);
            case AT_MOST -> surpluses[row];
        };
        return sizes[row] == 0 ? 0 : Math.max(0, shortfall / sizes[row]);
    }

    /** Returns what the multipliers prove, or zero. It can exceed the cost of weights that miss a row. */
    public double lowerBound() {
        return lowerBound;
    }

    /** Returns how fast the cost rises as a row with this multiplier is tightened, per unit of violation. */
    public double sensitivity(int row, double multiplier) {
        return Math.abs(multiplier) * sizes[row] * costPerUnit;
    }
}
