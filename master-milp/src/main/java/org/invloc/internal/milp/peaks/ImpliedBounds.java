package org.invloc.internal.milp.peaks;

import java.util.Arrays;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.program.SparseRow;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.milp.linear.WeightBounds;

/** Derives the finite bounds that a big M needs from the rows. They are a little wide, to be safe from rounding. */
public final class ImpliedBounds {
    private ImpliedBounds() {}

    /** Returns bounds that hold some cheapest weights. */
    public static WeightBounds of(Clients clients, WeightBounds bounds, List<SparseRow> rows, PeakRows peaks) {
        return rows.isEmpty() && peaks.levels() == 1 ? byTodaysLevel(bounds, peaks, clients) : byRows(bounds, rows);
    }

    /** Lowers each upper bound to what any single linear row allows, such as a kept total. */
    public static WeightBounds byRows(WeightBounds bounds, List<SparseRow> rows) {
        double[] highest = new double[bounds.size()];
        Arrays.setAll(highest, bounds::highest);
        for (SparseRow row : rows) {
            narrow(highest, bounds, row, 1);
            narrow(highest, bounds, row, -1);
        }
        return new WeightBounds(highest.length, bounds::lowest, i -> highest[i]);
    }

    private static void narrow(double[] highest, WeightBounds bounds, SparseRow row, int sign) {
        double spare = sign > 0 ? row.upper() : -row.lower();
        double magnitude = Math.abs(spare);
        for (int k = 0; k < row.size(); k++) {
            double coefficient = sign * row.coefficient(k);
            double least = coefficient * (coefficient > 0 ? bounds.lowest(row.column(k)) : highest[row.column(k)]);
            spare -= least;
            magnitude += Math.abs(least);
        }
        double room = Math.max(0, spare) + Tolerances.SUM_ROUNDING * magnitude;
        for (int k = 0; k < row.size(); k++) {
            int client = row.column(k);
            double coefficient = sign * row.coefficient(k);
            if (coefficient > 0) {
                highest[client] = Math.min(highest[client], bounds.lowest(client) + room / coefficient);
            }
        }
    }

    /**
     * Bounds the weights under peak rows of one level and nothing else. That level never needs to exceed today's:
     * cutting every weight back to it undoes only increases, and leaves each witness at the level.
     */
    private static WeightBounds byTodaysLevel(WeightBounds bounds, PeakRows peaks, Clients clients) {
        double today = peaks.level(0, clients::weight);
        double[] needed = clients.weights().toArray();
        for (List<Witness> row : peaks.rows()) {
            for (Witness witness : row) {
                needed[witness.client()] = Math.max(needed[witness.client()], today / witness.factor());
            }
        }
        return new WeightBounds(needed.length, bounds::lowest, i -> Math.min(bounds.highest(i), needed[i]));
    }
}
