package org.invloc.internal.dual.sampling;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.dual.program.ClientSubset;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramRow;

/**
 * A small copy of a program. A client's chance grows with how far its weight can move, and the copy of it shrinks in
 * proportion: among populations, an even sample would miss the few cities that decide the multipliers. The last client is
 * always in, since that is where a program keeps an artificial variable that it cannot do without.
 */
final class ClientSample {
    private final MasterProgram whole;
    private final ClientSubset subset;
    private final Values factors;
    private final double share;

    /** Lays the clients end to end, each as long as its range plus the mean range, and draws once from each equal stretch. */
    ClientSample(MasterProgram whole, int size) {
        this.whole = whole;
        Clients clients = whole.clients();
        int last = whole.size() - 1;
        double ranges = Chunks.sum(last, (from, to) -> sumOfRanges(clients, from, to));
        double padding = ranges / last >= Double.MIN_NORMAL ? ranges / last : 1;
        double stretch = (ranges + last * padding) / (size - 1);
        SplittableRandom random = new SplittableRandom(size);
        int[] members = new int[size];
        double[] scales = new double[size];
        int count = 0;
        int client = 0;
        double end = range(clients, 0) + padding;
        for (int draw = 0; draw < size - 1; draw++) {
            double point = (draw + random.nextDouble()) * stretch;
            while (end < point && client < last - 1) {
                end += range(clients, ++client) + padding;
            }
            if (count == 0 || members[count - 1] != client) {
                members[count++] = client;
            }
            scales[count - 1] = Math.min(1, scales[count - 1] + padding / (range(clients, client) + padding));
        }
        members[count] = last;
        scales[count] = 1;
        factors = Values.owning(Arrays.copyOf(scales, count + 1));
        subset = new ClientSubset(whole, Arrays.copyOf(members, count + 1), factors::get);
        share = padding / stretch;
    }

    private static double sumOfRanges(Clients clients, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += range(clients, i);
        }
        return sum;
    }

    /** A rise counts up to a doubling, since few clients ever reach a far or absent bound. */
    private static double range(Clients clients, int client) {
        double rise = clients.maxIncrease(client);
        return clients.maxDecrease(client) + (rise < clients.weight(client) ? rise : clients.weight(client));
    }

    /** Returns by how much each member is scaled, which is in proportion to the number of clients that it stands for. */
    Values factors() {
        return factors;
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
