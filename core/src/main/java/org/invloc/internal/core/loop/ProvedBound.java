package org.invloc.internal.core.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.invloc.api.BoundProof;
import org.invloc.api.BoundProof.MultipliedRow;
import org.invloc.api.ChangeCost;
import org.invloc.api.Row;
import org.invloc.api.RowOrigin;

/** A lower bound on the cost, with its proof in a form that needs neither the master nor the rows' coefficients. */
record ProvedBound(double value, BoundProof proof) {
    static final ProvedBound ZERO = new ProvedBound(0, new BoundProof.Rows(List.of()));

    /** Takes the multipliers that were checked, if the master gave any. The proof is whole or absent. */
    static ProvedBound of(double value, ChangeCost cost, Map<Row, Double> multipliers) {
        if (cost != ChangeCost.LINEAR && cost != ChangeCost.QUADRATIC) {
            return onTrust(value, "Only a linear or quadratic cost has a proof by multipliers.");
        }
        if (multipliers.isEmpty()) {
            return onTrust(value, "The master found the bound by a search of its own, and gave no multipliers.");
        }
        List<MultipliedRow> rows = new ArrayList<>();
        for (Map.Entry<Row, Double> entry : multipliers.entrySet()) {
            RowOrigin origin = entry.getKey().origin().orElse(null);
            if (origin == null) {
                return onTrust(value, "The bound rests on a row that is not a rival's, a tangent or a kept total.");
            }
            rows.add(multiplied(origin, entry.getValue()));
        }
        return new ProvedBound(value, new BoundProof.Rows(rows));
    }

    static ProvedBound onTrust(double value, String reason) {
        return new ProvedBound(value, new BoundProof.Absent(reason));
    }

    /** A tangent row that is an equation stands for two opposite directions, and the multiplier's sign picks one. */
    private static MultipliedRow multiplied(RowOrigin origin, double multiplier) {
        return multiplier < 0 && origin instanceof RowOrigin.Tangent tangent
                ? new MultipliedRow(new RowOrigin.Tangent(0 - tangent.x(), 0 - tangent.y()), -multiplier)
                : new MultipliedRow(origin, multiplier);
    }
}
