package org.invloc.internal.milp.peaks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.invloc.api.Values;
import org.invloc.api.program.SparseRow;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.milp.linear.LpResult;

/**
 * Solves under the linear rows that chosen witnesses stand for: each client's term stays below what a witness reaches.
 * That is a row for each client and witness, so only those are added that turn out to be missed.
 */
public final class WitnessRows {
    /** Solves a linear program. */
    public interface RowSolver {
        /** Takes the rows, and a cost that is known not to exceed the answer. */
        LpResult solve(List<SparseRow> rows, double floor);
    }

    private final PeakRows peaks;
    private final List<Witness> witnesses;
    private final Map<Witness, BitSet> added = new HashMap<>();

    public WitnessRows(PeakRows peaks, List<Witness> witnesses) {
        this.peaks = peaks;
        this.witnesses = witnesses;
    }

    /** Solves once, under some linear rows and those of the witnesses. */
    public LpResult solve(List<SparseRow> linearRows, double floor, RowSolver solver) {
        List<SparseRow> rows = new ArrayList<>(linearRows);
        LpResult result = solver.solve(rows, floor);
        while (result.weights().isPresent()
                && rows.addAll(missedBy(result.weights().get()))) {
            result = solver.solve(rows, result.lowerBound());
        }
        return result;
    }

    private List<SparseRow> missedBy(Values weights) {
        List<SparseRow> missed = new ArrayList<>();
        double[] values = weights.toArray();
        List<Witness> weakestFirst = new ArrayList<>(witnesses);
        weakestFirst.sort(Comparator.comparingDouble(witness -> witness.reach(values[witness.client()])));
        for (int i = 0; i < values.length; i++) {
            for (Witness witness : weakestFirst) {
                BitSet known = added.computeIfAbsent(witness, key -> new BitSet());
                if (i != witness.client()
                        && !known.get(i)
                        && peaks.below(witness, i).violation(values) > Tolerances.SUM_ROUNDING) {
                    known.set(i);
                    missed.add(peaks.below(witness, i));
                    break;
                }
            }
        }
        return missed;
    }
}
