package org.invloc.internal.api.proof;

import java.util.ArrayList;
import java.util.List;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;

/** The sum of linear rows, each times its multiplier: Σ pᵢŵᵢ ≥ Σ λ·constant, with p = Σ λ·a. */
final class CombinedRow {
    private final Values[] coefficients;
    private final double[] factors;

    /** Takes a multiplier for each row. The groups count as one row, with each member's multiplier as its coefficient. */
    CombinedRow(List<LinearRow> rows, Values multipliers) {
        List<Values> used = new ArrayList<>();
        factors = new double[rows.size()];
        for (int r = 0; r < rows.size(); r++) {
            if (multipliers.get(r) != 0 && !rows.get(r).isGroup()) {
                factors[used.size()] = multipliers.get(r);
                used.add(rows.get(r).coefficients());
            }
        }
        if (rows.stream().anyMatch(LinearRow::isGroup)) {
            factors[used.size()] = 1;
            used.add(ofGroups(rows, multipliers));
        }
        coefficients = used.toArray(Values[]::new);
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

    private static Values ofGroups(List<LinearRow> rows, Values multipliers) {
        double[] ofClients = new double[rows.get(0).size()];
        for (int r = 0; r < rows.size(); r++) {
            for (int member : rows.get(r).members()) {
                ofClients[member] += multipliers.get(r);
            }
        }
        return Values.owning(ofClients);
    }

    /** Returns pᵢ. */
    double coefficient(int client) {
        double sum = 0;
        for (int r = 0; r < coefficients.length; r++) {
            sum += factors[r] * coefficients[r].get(client);
        }
        return sum;
    }

    /** Returns the size of the terms that make up one pᵢ, by which its rounding is judged. */
    double termSize(int client) {
        double size = 0;
        for (int r = 0; r < coefficients.length; r++) {
            size += Math.abs(factors[r] * coefficients[r].get(client));
        }
        return size;
    }
}
