package org.invloc.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.Values;

/** Checks a master's proof that linear rows cannot hold together within the bounds. */
final class Ray {
    /** A combined coefficient below this share of its terms is zero; otherwise an unlimited weight would undo any proof. */
    private static final double CANCELLED = 1e-9;

    private Ray() {}

    /** Returns the rows that take part, with their multipliers, if the proof holds. */
    static Optional<Map<Row, Double>> proof(Values ray, List<Row> rows, Clients clients) {
        if (ray.size() != rows.size()) {
            return Optional.empty();
        }
        Map<Row, Double> used = new LinkedHashMap<>();
        double[] combined = new double[clients.size()];
        double[] sizes = new double[clients.size()];
        double needed = 0;
        for (int r = 0; r < rows.size(); r++) {
            double multiplier = ray.get(r);
            if (multiplier == 0) {
                continue;
            }
            if (!(rows.get(r) instanceof LinearRow row) || !fits(multiplier, row.relation())) {
                return Optional.empty();
            }
            used.merge(row, multiplier, Double::sum);
            needed += multiplier * row.constant();
            for (int i = 0; i < combined.length; i++) {
                double term = multiplier * row.coefficients().get(i);
                combined[i] += term;
                sizes[i] += Math.abs(term);
            }
        }
        return isOutOfReach(needed, combined, sizes, clients) ? Optional.of(used) : Optional.empty();
    }

    private static boolean fits(double multiplier, LinearRow.Relation relation) {
        return relation != (multiplier > 0 ? LinearRow.Relation.AT_MOST : LinearRow.Relation.AT_LEAST);
    }

    private static boolean isOutOfReach(double needed, double[] combined, double[] sizes, Clients clients) {
        double most = 0;
        for (int i = 0; i < combined.length; i++) {
            if (combined[i] < 0) {
                most += combined[i] * clients.lowest(i);
            } else if (combined[i] > CANCELLED * sizes[i]) {
                most += combined[i] * clients.highest(i);
            }
        }
        return most < needed;
    }
}
