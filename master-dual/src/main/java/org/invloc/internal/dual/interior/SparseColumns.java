package org.invloc.internal.dual.interior;

import java.util.Arrays;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.dual.algebra.DenseVectors;
import org.invloc.internal.dual.program.MasterProgram;

/** A program's coefficients without their zeros, by column: one for each client, and then each row's slack. */
final class SparseColumns {
    /** So many clients' columns are filled at a time, which keeps the writes within the processor's cache. */
    private static final int BLOCK = 2048;

    private final Deadline deadline;
    private final int height;
    private final int[] starts;
    private int[] rows = new int[0];
    private double[] entries = new double[0];

    SparseColumns(MasterProgram program) {
        deadline = program.deadline();
        height = program.rows().size();
        int size = program.size();
        starts = new int[size + height + 1];
        for (int first = 0; first < size; first += BLOCK) {
            deadline.check();
            addClients(program, first, Math.min(size, first + BLOCK));
        }
        for (int r = 0; r < height; r++) {
            rows[starts[size + r]] = r;
            entries[starts[size + r]] = -program.row(r).sign();
            starts[size + r + 1] = starts[size + r] + 1;
        }
    }

    private void addClients(MasterProgram program, int from, int to) {
        int[][] found = new int[height][];
        int[] nonzero = new int[to - from];
        for (int r = 0; r < height; r++) {
            found[r] = Arrays.copyOf(nonzero, listNonzero(program.row(r).coefficients(), from, to, nonzero));
            for (int client : found[r]) {
                starts[client + 1]++;
            }
        }
        for (int i = from; i < to; i++) {
            starts[i + 1] += starts[i];
        }
        if (rows.length < starts[to] + height) {
            int expected = (int) (1.05 * starts[to] / to * program.size()) + height;
            rows = Arrays.copyOf(rows, Math.max(expected, rows.length + rows.length / 2));
            entries = Arrays.copyOf(entries, rows.length);
        }
        int[] next = Arrays.copyOfRange(starts, from, to);
        for (int r = 0; r < height; r++) {
            for (int client : found[r]) {
                rows[next[client - from]] = r;
                entries[next[client - from]++] = program.row(r).coefficient(client);
            }
        }
    }

    private static int listNonzero(Values coefficients, int from, int to, int[] clients) {
        int count = 0;
        for (int i = from; i < to; i++) {
            if (coefficients.get(i) != 0) {
                clients[count++] = i;
            }
        }
        return count;
    }

    int width() {
        return starts.length - 1;
    }

    /** Returns A·x. */
    double[] times(double[] x) {
        double[] product = new double[height];
        for (int column = 0; column < x.length; column++) {
            for (int e = starts[column]; e < starts[column + 1]; e++) {
                product[rows[e]] += entries[e] * x[column];
            }
        }
        return product;
    }

    /** Writes Aᵀ·λ. */
    void computeRewards(double[] multipliers, double[] rewards) {
        for (int column = 0; column < rewards.length; column++) {
            double reward = 0;
            for (int e = starts[column]; e < starts[column + 1]; e++) {
                reward += entries[e] * multipliers[rows[e]];
            }
            rewards[column] = reward;
        }
    }

    /** Returns A·D·Aᵀ for a diagonal D. */
    double[][] normalMatrix(double[] diagonal) {
        double[][] sums = new double[height][height];
        for (int column = 0; column < diagonal.length; column++) {
            if (column % BLOCK == 0) {
                deadline.check();
            }
            if (diagonal[column] != 0) {
                addSquare(starts[column], starts[column + 1], diagonal[column], sums);
            }
        }
        for (int r = 0; r < height; r++) {
            for (int s = 0; s < r; s++) {
                sums[s][r] = sums[r][s];
            }
        }
        return sums;
    }

    /** Adds to the lower triangle. A well-filled column is quicker with its zeros, since the JIT can vectorise that. */
    private void addSquare(int from, int to, double factor, double[][] sums) {
        if (4 * (to - from) > height) {
            double[] dense = new double[height];
            for (int e = from; e < to; e++) {
                dense[rows[e]] = entries[e];
                DenseVectors.addMultiple(sums[rows[e]], factor * entries[e], dense, rows[e] + 1);
            }
            return;
        }
        for (int e = from; e < to; e++) {
            double[] row = sums[rows[e]];
            double scaled = factor * entries[e];
            for (int f = from; f <= e; f++) {
                row[rows[f]] += scaled * entries[f];
            }
        }
    }
}
