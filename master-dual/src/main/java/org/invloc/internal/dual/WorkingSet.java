package org.invloc.internal.dual;

import java.util.BitSet;
import org.invloc.api.Values;

/** A program in which only some clients are free to change, and the rest are fixed at given weights. */
final class WorkingSet {
    private final Program whole;
    private final BitSet free;
    private final double[] weights;
    private final Subset subset;
    private final RestartingSimplex simplex;
    private boolean weightsHandedOut;

    /** Takes both arguments over. The weights of the free clients are ignored. */
    WorkingSet(Program whole, BitSet free, double[] weights) {
        this.whole = whole;
        this.free = free;
        this.weights = weights;
        int[] members = new int[free.cardinality()];
        for (int j = 0, client = -1; j < members.length; j++) {
            client = free.nextSetBit(client + 1);
            members[j] = client;
        }
        subset = new Subset(whole, members);
        simplex = new RestartingSimplex(subset.program());
    }

    /** Solves under all rows of the whole program. Weights are for all clients, but bound and ray only for this one. */
    Outcome solve() {
        double[] all = weightsHandedOut ? weights.clone() : weights;
        Program program = subset.program();
        subset.place(Values.owning(new double[program.size()]), all);
        for (int r = program.rows().size(); r < whole.rows().size(); r++) {
            whole.deadline().check();
            Constraint row = whole.row(r);
            Constraint.Balance fixed = row.balance(Values.owning(all));
            program.rows()
                    .add(new Constraint(subset.pick(row.coefficients()), row.sign(), fixed.shortfall(), fixed.size()));
        }
        Outcome outcome = simplex.solve();
        if (outcome instanceof Outcome.Optimum optimum) {
            subset.place(optimum.weights(), all);
            weightsHandedOut = true;
            return new Outcome.Optimum(Values.owning(all), optimum.multipliers(), optimum.lowerBound());
        }
        return outcome;
    }

    int size() {
        return subset.program().size();
    }

    /** Returns the working set in which these clients are free too. */
    WorkingSet freeing(BitSet clients) {
        BitSet larger = (BitSet) free.clone();
        larger.or(clients);
        return new WorkingSet(whole, larger, weights.clone());
    }

    /** Counts the fixed ones among these clients. */
    int countFixed(BitSet clients) {
        BitSet fixed = (BitSet) clients.clone();
        fixed.andNot(free);
        return fixed.cardinality();
    }
}
