package org.invloc.internal.dual;

import org.invloc.api.Clients;
import org.invloc.api.Values;

/** Some of a program's clients, as the clients of a smaller program. */
final class Subset {
    private final int[] members;
    private final Program program;

    Subset(Program whole, int[] members) {
        this.members = members;
        Clients all = whole.clients();
        int size = members.length;
        double[] costIncrease = new double[size];
        double[] costDecrease = new double[size];
        double[] maxIncrease = new double[size];
        double[] maxDecrease = new double[size];
        for (int j = 0; j < size; j++) {
            costIncrease[j] = all.costIncrease(members[j]);
            costDecrease[j] = all.costDecrease(members[j]);
            maxIncrease[j] = all.maxIncrease(members[j]);
            maxDecrease[j] = all.maxDecrease(members[j]);
        }
        Values nowhere = Values.owning(new double[size]);
        program = whole.over(Clients.builder(nowhere, nowhere)
                .weights(pick(all.weights()))
                .costIncrease(Values.owning(costIncrease))
                .costDecrease(Values.owning(costDecrease))
                .maxIncrease(Values.owning(maxIncrease))
                .maxDecrease(Values.owning(maxDecrease))
                .build());
    }

    /** Returns the smaller program, whose rows are the caller's to add. */
    Program program() {
        return program;
    }

    /** Returns the members' entries. */
    Values pick(Values all) {
        double[] picked = new double[members.length];
        for (int j = 0; j < picked.length; j++) {
            picked[j] = all.get(members[j]);
        }
        return Values.owning(picked);
    }

    /** Writes the members' entries to their places among all. */
    void place(Values picked, double[] all) {
        for (int j = 0; j < members.length; j++) {
            all[members[j]] = picked.get(j);
        }
    }
}
