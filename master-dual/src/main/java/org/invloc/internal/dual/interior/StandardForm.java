package org.invloc.internal.dual.interior;

import java.util.Arrays;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.dual.algebra.PivotedCholesky;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramRow;

/**
 * A program as: minimise c·x such that A·x = b and 0 ≤ x ≤ u. The variables are the rises and falls that are allowed, and
 * the slacks of the inequalities.
 */
final class StandardForm {
    /** Stands for no bound, so that all variables follow the same formulas. */
    private static final double UNBOUNDED = 1e100;

    private final MasterProgram program;
    private final SparseColumns matrix;
    private final double[] shortfalls;
    private final double[] byColumn;

    // For each variable: its column, whether it adds to that or takes away, c, u, and a size typical of it.
    private final int[] columns;
    private final double[] signs;
    private final double[] prices;
    private final double[] bounds;
    private final double[] typical;
    private int count;

    StandardForm(MasterProgram program) {
        this.program = program;
        matrix = new SparseColumns(program);
        byColumn = new double[matrix.width()];
        shortfalls = new double[program.rows().size()];
        columns = new int[program.size() + matrix.width()];
        signs = new double[columns.length];
        prices = new double[columns.length];
        bounds = new double[columns.length];
        typical = new double[columns.length];
        Clients clients = program.clients();
        double total = clients.weights().sum();
        double mean = total > 0 ? total / clients.size() : 1;
        for (int i = 0; i < clients.size(); i++) {
            byColumn[i] = clients.weight(i);
            add(i, 1, clients.costIncrease(i), clients.maxIncrease(i), Math.max(mean, clients.weight(i)));
            add(i, -1, clients.costDecrease(i), clients.maxDecrease(i), clients.weight(i));
        }
        double[] sums = matrix.times(byColumn);
        for (int r = 0; r < shortfalls.length; r++) {
            ProgramRow row = program.row(r);
            shortfalls[r] = row.constant() - sums[r];
            if (row.sign() != 0) {
                add(
                        clients.size() + r,
                        1,
                        0,
                        UNBOUNDED,
                        mean + row.balance(clients.weights()).size());
            }
        }
    }

    private void add(int column, int sign, double price, double bound, double size) {
        if (bound > 0) {
            columns[count] = column;
            signs[count] = sign;
            prices[count] = price;
            bounds[count] = Math.min(bound, UNBOUNDED);
            typical[count++] = Math.min(bound, size) / 2;
        }
    }

    int variables() {
        return count;
    }

    int rows() {
        return shortfalls.length;
    }

    double price(int variable) {
        return prices[variable];
    }

    double bound(int variable) {
        return bounds[variable];
    }

    /** Returns a value well within the variable's bounds. */
    double typical(int variable) {
        return typical[variable];
    }

    /** Returns b − A·x. */
    double[] residuals(double[] x) {
        double[] residuals = times(x);
        Arrays.setAll(residuals, r -> shortfalls[r] - residuals[r]);
        return residuals;
    }

    /** Returns A·x. */
    double[] times(double[] x) {
        addUpByColumn(x);
        return matrix.times(byColumn);
    }

    private void addUpByColumn(double[] x) {
        Arrays.fill(byColumn, 0);
        for (int j = 0; j < count; j++) {
            byColumn[columns[j]] += signs[j] * x[j];
        }
    }

    /** Writes Aᵀ·λ. */
    void computeRewards(double[] multipliers, double[] rewards) {
        matrix.computeRewards(multipliers, byColumn);
        for (int j = 0; j < count; j++) {
            rewards[j] = signs[j] * byColumn[columns[j]];
        }
    }

    /** Factors A·D·Aᵀ for a diagonal D. */
    PivotedCholesky factor(double[] diagonal) {
        Arrays.fill(byColumn, 0);
        for (int j = 0; j < count; j++) {
            byColumn[columns[j]] += diagonal[j];
        }
        return new PivotedCholesky(matrix.normalMatrix(byColumn), program.deadline());
    }

    /** Returns the weights that these rises and falls give, cut off at the bounds. */
    Values weights(double[] x) {
        addUpByColumn(x);
        Clients clients = program.clients();
        return Values.generate(
                clients.size(),
                i -> Math.max(clients.lowest(i), Math.min(clients.highest(i), clients.weight(i) + byColumn[i])));
    }
}
