package org.invloc.internal.milp;

import java.util.Arrays;
import java.util.List;
import org.invloc.api.Clients;

/** Derives the finite bounds that a big M needs from the rows. They are a little wide, to be safe from rounding. */
final class ImpliedBounds {
    private ImpliedBounds() {}

    /** Returns bounds that hold some cheapest weights. */
    static Bounds of(Instance instance) {
        return instance.rows().isEmpty() && instance.peaks().levels() == 1
                ? byTodaysLevel(instance.bounds(), instance.peaks(), instance.clients())
                : byRows(instance.bounds(), instance.rows());
    }

    /** Lowers each upper bound to what any single linear row allows, such as a kept total. */
    static Bounds byRows(Bounds bounds, List<Constraint> rows) {
        double[] highest = new double[bounds.size()];
        Arrays.setAll(highest, bounds::highest);
        for (Constraint row : rows) {
            narrow(highest, bounds, row, 1);
            narrow(highest, bounds, row, -1);
        }
        return new Bounds(highest.length, bounds::lowest, i -> highest[i]);
    }

    private static void narrow(double[] highest, Bounds bounds, Constraint row, int sign) {
        double spare = sign > 0 ? row.upper() : -row.lower();
        double magnitude = Math.abs(spare);
        for (int k = 0; k < row.size(); k++) {
            double coefficient = sign * row.coefficient(k);
            double least = coefficient * (coefficient > 0 ? bounds.lowest(row.column(k)) : highest[row.column(k)]);
            spare -= least;
            magnitude += Math.abs(least);
        }
        double room = Math.max(0, spare) + Estimate.EXACT * magnitude;
        for (int k = 0; k < row.size(); k++) {
            int client = row.column(k);
            double coefficient = sign * row.coefficient(k);
            if (coefficient > 0) {
                highest[client] = Math.min(highest[client], bounds.lowest(client) + room / coefficient);
            }
        }
    }

    /**
     * Bounds the weights for peak rows of one level and nothing else. That level never needs to exceed today's: cutting
     * every weight back to it undoes only increases, and leaves each witness at the level.
     */
    private static Bounds byTodaysLevel(Bounds bounds, Peaks peaks, Clients clients) {
        double today = peaks.level(0, clients::weight);
        double[] needed = clients.weights().toArray();
        for (List<Witness> row : peaks.rows()) {
            for (Witness witness : row) {
                needed[witness.client()] = Math.max(needed[witness.client()], today / witness.factor());
            }
        }
        return new Bounds(needed.length, bounds::lowest, i -> Math.min(bounds.highest(i), needed[i]));
    }
}
