package org.invloc.internal.api.proof;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.passes.Chunks;

/**
 * Checks a Farkas ray: multipliers that combine rows into one, Σ pᵢŵᵢ ≥ b, which no weights within the bounds satisfy.
 * Each weight is put at the bound that helps most, and the row must still fall short. One pass over the clients.
 */
public final class RayCheck {
    private double shortfall;
    private double size;

    /** Starts a check by hand, for rows or bounds in another form. Add every constant and every variable. */
    public RayCheck() {}

    /** Checks a ray, with a multiplier for each row. One of the wrong length or signs proves nothing. */
    public static RayCheck of(Clients clients, List<LinearRow> rows, Values ray) {
        RayCheck check = new RayCheck();
        if (!CombinedRow.fits(rows, ray)) {
            return check;
        }
        for (int r = 0; r < rows.size(); r++) {
            check.addConstant(ray.get(r) * rows.get(r).constant());
        }
        CombinedRow combined = new CombinedRow(rows, ray);
        for (RayCheck part : Chunks.map(clients.size(), (from, to) -> over(clients, combined, from, to))) {
            check.shortfall += part.shortfall;
            check.size += part.size;
        }
        return check;
    }

    private static RayCheck over(Clients clients, CombinedRow combined, int from, int to) {
        RayCheck part = new RayCheck();
        for (int i = from; i < to; i++) {
            part.addVariable(combined.coefficient(i), combined.termSize(i), clients.lowest(i), clients.highest(i));
        }
        return part;
    }

    /** Adds a row's constant times its multiplier. */
    public void addConstant(double term) {
        shortfall += term;
        size += Math.abs(term);
    }

    /** Adds a variable with its combined coefficient, the sum of the sizes of that coefficient's terms, and its bounds. */
    public void addVariable(double coefficient, double termSize, double lowest, double highest) {
        double weight = coefficient > Tolerances.RAY_CANCELLATION * termSize ? highest : lowest;
        shortfall -= coefficient * weight;
        size += termSize * Math.abs(weight);
    }

    /** Returns by how much the combined row falls short at best. It may be negative, and infinitely so. */
    public double shortfall() {
        return shortfall;
    }

    /** Tells whether the ray proves the rows infeasible: the shortfall is more than rounding. */
    public boolean holds() {
        return shortfall > Ties.rounding(size);
    }

    /** Tells whether the rows would stay infeasible if each could be missed by this violation. */
    public boolean holdsBy(double violation) {
        return shortfall > violation * size;
    }
}
