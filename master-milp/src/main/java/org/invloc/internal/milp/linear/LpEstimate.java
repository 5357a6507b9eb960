package org.invloc.internal.milp.linear;

import java.util.List;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.internal.api.proof.Tolerances;

/** Values and multipliers for a linear program, with how far they are from feasible and from optimal. */
final class LpEstimate {
    /** A reduced cost below this share of its price counts as zero, which moves the least cost by no larger share. */
    private static final double NEGLIGIBLE_PRICE = 1e-10;

    private final SparseProgram program;
    private final double[] values;
    private final double[] duals;
    private final double[] sums;
    private final double[] reducedCosts;
    private final double violation;

    LpEstimate(SparseProgram program, double[] values, double[] duals) {
        this.program = program;
        this.values = values;
        this.duals = duals;
        List<SparseRow> rows = program.constraints();
        sums = new double[rows.size()];
        double worst = 0;
        for (int r = 0; r < sums.length; r++) {
            SparseRow row = rows.get(r);
            double sum = row.sum(values);
            double magnitude = row.magnitude(values);
            double limit = Double.isFinite(row.lower()) ? row.lower() : row.upper();
            sums[r] = Math.abs(sum - limit) <= Tolerances.SUM_ROUNDING * magnitude ? limit : sum;
            worst = shortfall(r) > 0 ? Math.max(worst, shortfall(r) / magnitude) : worst;
        }
        violation = worst;
        reducedCosts = new double[values.length];
        RowCombination combined = new RowCombination(rows, duals, values.length);
        for (int j = 0; j < values.length; j++) {
            double cost = program.column(j).cost();
            double reduced = cost - combined.coefficient(j);
            reducedCosts[j] =
                    Math.abs(reduced) <= NEGLIGIBLE_PRICE * Math.abs(cost) + combined.rounding(j) ? 0 : reduced;
        }
    }

    SparseProgram program() {
        return program;
    }

    double value(int column) {
        return values[column];
    }

    double[] values() {
        return values.clone();
    }

    double dual(int row) {
        return duals[row];
    }

    double[] duals() {
        return duals.clone();
    }

    double reducedCost(int column) {
        return reducedCosts[column];
    }

    /** Returns the row's sum, or its limit if the two differ by rounding alone. */
    double sum(int row) {
        return sums[row];
    }

    double shortfall(int row) {
        SparseRow constraint = program.constraints().get(row);
        return Math.max(0, Math.max(constraint.lower() - sums[row], sums[row] - constraint.upper()));
    }

    /** Returns the worst row's violation, which is zero if all hold to the rounding of their sums. */
    double violation() {
        return violation;
    }

    /** Returns how far a column can move the way that its reduced cost favours. */
    double room(int column) {
        SparseProgram.Column bounds = program.column(column);
        double reduced = reducedCosts[column];
        return reduced == 0 ? 0 : reduced > 0 ? values[column] - bounds.lower() : bounds.upper() - values[column];
    }

    /** Returns how far a row stays off the limit that its multiplier belongs to. */
    double slack(int row) {
        SparseRow constraint = program.constraints().get(row);
        double slack = duals[row] > 0 ? sums[row] - constraint.lower() : constraint.upper() - sums[row];
        return duals[row] == 0 ? 0 : Math.max(0, slack);
    }

    /** Returns the cost above that of every column at its cheaper bound. */
    double cost() {
        double cost = 0;
        for (int j = 0; j < values.length; j++) {
            SparseProgram.Column column = program.column(j);
            cost += column.cost() * (values[j] - (column.cost() < 0 ? column.upper() : column.lower()));
        }
        return cost;
    }

    /** Returns how much cheaper the optimum can be, by weak duality. The terms are never negative, so none cancel. */
    double gap() {
        double gap = 0;
        for (int j = 0; j < values.length; j++) {
            gap += Math.abs(reducedCosts[j]) * room(j);
        }
        for (int r = 0; r < duals.length; r++) {
            gap += Math.abs(duals[r]) * slack(r);
        }
        return Math.min(gap, cost());
    }
}
