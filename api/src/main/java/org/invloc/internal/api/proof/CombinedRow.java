package org.invloc.internal.api.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.jspecify.annotations.Nullable;

/** The sum of linear rows, each times its multiplier: Σ pᵢŵᵢ ≥ Σ λ·constant, with p = Σ λ·a. */
final class CombinedRow {
    private final List<Values> coefficients = new ArrayList<>();
    private final double[] factors;

    /** What the groups add to each pᵢ, or null if none has a multiplier. */
    private double @Nullable [] fromGroups;

    CombinedRow(List<LinearRow> rows, GroupMembers groups, Values multipliers) {
        factors = new double[rows.size()];
        for (int r = 0; r < rows.size(); r++) {
            if (multipliers.get(r) == 0) {
                continue;
            }
            if (!rows.get(r).isGroup()) {
                factors[coefficients.size()] = multipliers.get(r);
                coefficients.add(rows.get(r).coefficients());
            } else if (fromGroups == null) {
                fromGroups = spread(groups, multipliers, rows.get(r).size());
            }
        }
    }

    /** Tells whether there is a finite multiplier for each row, of the sign that the row's relation allows. */
    static boolean fits(List<LinearRow> rows, Values multipliers) {
        if (multipliers.size() != rows.size()) {
            return false;
        }
        for (int r = 0; r < rows.size(); r++) {
            double multiplier = multipliers.get(r);
            LinearRow.Relation forbidden = multiplier > 0 ? LinearRow.Relation.AT_MOST : LinearRow.Relation.AT_LEAST;
            if (!Double.isFinite(multiplier) || (multiplier != 0 && rows.get(r).relation() == forbidden)) {
                return false;
            }
        }
        return true;
    }

    private static double[] spread(GroupMembers groups, Values multipliers, int clients) {
        double[] ofClients = new double[clients];
        groups.forEach((row, members, from, to) -> {
            for (int k = from; k < to; k++) {
                ofClients[members[k]] += multipliers.get(row);
            }
        });
        return ofClients;
    }

    /** Writes p for the clients from one index to before another, at the start of the array. */
    void write(int from, int to, double[] block) {
        if (fromGroups == null) {
            Arrays.fill(block, 0);
        } else {
            System.arraycopy(fromGroups, from, block, 0, to - from);
        }
        for (int r = 0; r < coefficients.size(); r++) {
            Values row = coefficients.get(r);
            double factor = factors[r];
            for (int i = from; i < to; i++) {
                block[i - from] += factor * row.get(i);
            }
        }
    }

    /** Returns the size of the terms that make up one pᵢ, by which its rounding is judged. */
    double termSize(int client) {
        double size = fromGroups == null ? 0 : Math.abs(fromGroups[client]);
        for (int r = 0; r < coefficients.size(); r++) {
            size += Math.abs(factors[r] * coefficients.get(r).get(client));
        }
        return size;
    }
}
