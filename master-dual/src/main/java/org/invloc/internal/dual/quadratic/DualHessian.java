package org.invloc.internal.dual.quadratic;

import java.util.List;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.api.passes.SignMasks;
import org.invloc.internal.dual.algebra.DenseVectors;
import org.invloc.internal.dual.program.GroupTotals;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.ProgramRow;

/**
 * Sums the dual function's curvature in the multipliers of some rows: Σ hᵢ·aᵢ·aᵢᵀ, with hᵢ a client's sensitivity and aᵢ
 * its coefficients. A group's multiplier makes up for whatever its members do together, so a member's coefficients count
 * from their mean in the group. It takes O(k²) for each client between its bounds. An instance serves one chunk.
 */
final class DualHessian {
    private static final int BATCH = 256;

    private final Values ofClients;
    private final List<ProgramRow> rows;
    private final double[][] sums;
    private final double[] means;

    // The clients that wait to be added: their coefficients, row by row, and their sensitivities.
    private final double[][] columns;
    private final double[] sensitivities = new double[BATCH];
    private final double[] weighted = new double[BATCH];
    private final int[] clients = new int[BATCH + 1];
    private int waiting;

    private DualHessian(Values ofClients, List<ProgramRow> rows) {
        this.ofClients = ofClients;
        this.rows = rows;
        sums = new double[rows.size()][rows.size()];
        means = new double[rows.size()];
        columns = new double[rows.size()][BATCH];
    }

    static double[][] of(GroupedProgram program, Values ofClients, List<ProgramRow> rows) {
        double[][] hessian = new double[rows.size()][rows.size()];
        for (double[][] part :
                Chunks.map(program.size(), (from, to) -> new DualHessian(ofClients, rows).sum(program, from, to))) {
            for (int r = 0; r < hessian.length; r++) {
                for (int s = 0; s <= r; s++) {
                    hessian[r][s] += part[r][s];
                    hessian[s][r] = hessian[r][s];
                }
            }
        }
        return hessian;
    }

    private double[][] sum(GroupedProgram program, int from, int to) {
        GroupTotals groups = program.groups();
        add(Math.max(from, groups.members()), to, program.deadline());
        for (int group = groups.firstFrom(from); group < groups.count() && groups.start(group) < to; group++) {
            findMeans(groups.start(group), groups.end(group));
            add(groups.start(group), groups.end(group), program.deadline());
        }
        addWaiting();
        return sums;
    }

    /** Counts from one free member, so that a row that is constant within the group gets exactly that for its mean. */
    private void findMeans(int from, int to) {
        int first = from;
        while (first < to && ofClients.get(first) == 0) {
            first++;
        }
        for (int r = 0; r < means.length && first < to; r++) {
            ProgramRow row = rows.get(r);
            double origin = row.coefficient(first);
            double sum = 0;
            double total = 0;
            for (int i = first; i < to; i++) {
                sum += ofClients.get(i) * (row.coefficient(i) - origin);
                total += ofClients.get(i);
            }
            means[r] = origin + sum / total;
        }
    }

    private void add(int from, int to, Deadline deadline) {
        int next = from;
        while (next < to) {
            int end = Math.min(to, next + BATCH - waiting);
            int count = waiting;
            for (; next < end; next++) {
                clients[count] = next;
                count -= (int) SignMasks.mask(0 - Math.abs(ofClients.get(next)));
            }
            load(waiting, count);
            waiting = count;
            if (waiting > BATCH / 2) {
                deadline.check();
                addWaiting();
            }
        }
    }

    private void load(int from, int to) {
        for (int j = from; j < to; j++) {
            sensitivities[j] = ofClients.get(clients[j]);
        }
        for (int r = 0; r < means.length; r++) {
            ProgramRow row = rows.get(r);
            for (int j = from; j < to; j++) {
                columns[r][j] = row.coefficient(clients[j]) - means[r];
            }
        }
    }

    private void addWaiting() {
        for (int r = 0; r < sums.length; r++) {
            for (int j = 0; j < waiting; j++) {
                weighted[j] = sensitivities[j] * columns[r][j];
            }
            for (int s = 0; s <= r; s++) {
                sums[r][s] += DenseVectors.dot(weighted, columns[s], waiting);
            }
        }
        waiting = 0;
    }
}
