package org.invloc.internal.dual.sampling;

import java.util.SplittableRandom;
import org.invloc.api.Values;
import org.invloc.internal.dual.program.ClientSubset;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramRow;

/**
 * A small copy of a program, over one random client from each of equal runs of clients. The last client is always among
 * them, since that is where a program keeps an artificial variable that it cannot do without.
 */
final class ClientSample {
    private final MasterProgram whole;
    private final ClientSubset subset;
    private final double share;

    ClientSample(MasterProgram whole, int size) {
        this.whole = whole;
        SplittableRandom random = new SplittableRandom(size);
        int[] members = new int[size];
        for (int j = 0; j < size; j++) {
            members[j] = random.nextInt(runStart(j, size), runStart(j + 1, size));
        }
        members[size - 1] = whole.size() - 1;
        subset = new ClientSubset(whole, members);
        share = (double) size / whole.size();
    }

    private int runStart(int run, int runs) {
        return (int) ((long) run * whole.size() / runs);
    }

    MasterProgram withShareOfShortfalls() {
        return subset.withShareOfShortfalls(share);
    }

    /** Returns the program with its share of each constant, which stays feasible when all weights must fall to zero. */
    MasterProgram withShareOfConstants() {
        MasterProgram program = whole.over(subset.program().clients());
        for (ProgramRow row : whole.rows()) {
            Values coefficients = subset.pick(row.coefficients());
            program.rows()
                    .add(new ProgramRow(coefficients, row.sign(), share * row.constant(), share * row.constantSize()));
        }
        return program;
    }
}
