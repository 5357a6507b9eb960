package org.invloc.internal.milp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.invloc.api.ChangeCost;
import org.invloc.api.Values;

/** Finds the cheapest weights once the binaries are fixed, so that no integer tolerance leaks into them. */
final class Polisher {
    private final TimedEngine engine;

    Polisher(TimedEngine engine) {
        this.engine = engine;
    }

    /**
     * Under a Hamming cost it finds the weights of least linear cost. Of the rows that keep each client below a
     * witness, it adds only those that turn out to be missed.
     *
     * @param floor a cost that is known not to exceed the answer
     */
    Finding solve(Instance instance, Choice choice, double floor) {
        LeastTotalCharge linear = new LeastTotalCharge(instance.clients(), engine);
        List<Constraint> rows = new ArrayList<>(instance.rows());
        Map<Witness, BitSet> added = new HashMap<>();
        double reached = floor;
        while (true) {
            Finding finding = instance.cost() == ChangeCost.CHEBYSHEV
                    ? new LeastPeakCharge(instance.clients(), linear).solve(rows, choice.bounds(), reached)
                    : linear.solve(rows, choice.bounds());
            reached = finding.lowerBound();
            if (finding.weights().isEmpty()
                    || !rows.addAll(
                            missed(instance.peaks(), choice, finding.weights().get(), added))) {
                return finding;
            }
        }
    }

    private static List<Constraint> missed(Peaks peaks, Choice choice, Values weights, Map<Witness, BitSet> added) {
        List<Constraint> missed = new ArrayList<>();
        double[] values = weights.toArray();
        List<Witness> weakestFirst = new ArrayList<>(choice.witnesses());
        weakestFirst.sort(Comparator.comparingDouble(witness -> witness.reach(values[witness.client()])));
        for (int i = 0; i < values.length; i++) {
            for (Witness witness : weakestFirst) {
                BitSet known = added.computeIfAbsent(witness, key -> new BitSet());
                if (i != witness.client()
                        && !known.get(i)
                        && peaks.below(witness, i).violation(values) > Estimate.EXACT) {
                    known.set(i);
                    missed.add(peaks.below(witness, i));
                    break;
                }
            }
        }
        return missed;
    }
}
