package org.invloc.internal.milp;

import java.util.List;

/** Values and multipliers for a linear program, with how far they are from feasible and from optimal. */
final class Estimate {
    /** A row that holds to this share of its terms is exact, as far as sums of doubles can tell. */
    static final double EXACT = 1e-13;

    /** The violation that a master's answer may have. */
    static final double TOLERATED = 1e-10;

    /** Changing a price by this share changes the least cost by no more than this share. */
    private static final double NEGLIGIBLE_PRICE = 1e-10;

    private final Program program;
    private final double[] values;
    private final double[] duals;
    private final double[] sums;
    private final double[] reducedCosts;
    private final double violation;

    Estimate(Program program, double[] values, double[] duals) {
        this.program = program;
        this.values = values;
        this.duals = duals;
        List<Constraint> rows = program.constraints();
        sums = new double[rows.size()];
        double worst = 0;
        for (int r = 0; r < sums.length; r++) {
            Constraint row = rows.get(r);
            double sum = row.sum(values);
            double magnitude = row.magnitude(values);
            double limit = Double.isFinite(row.lower()) ? row.lower() : row.upper();
            sums[r] = Math.abs(sum - limit) <= EXACT * magnitude ? limit : sum;
            worst = shortfall(r) > 0 ? Math.max(worst, shortfall(r) / magnitude) : worst;
        }
        violation = worst;
        reducedCosts = new double[values.length];
        Pull pull = new Pull(rows, duals, values.length);
        for (int j = 0; j < values.length; j++) {
            double cost = program.column(j).cost();
            double reduced = cost - pull.on(j);
            reducedCosts[j] = Math.abs(reduced) <= NEGLIGIBLE_PRICE * Math.abs(cost) + pull.noise(j) ? 0 : reduced;
        }
    }

    Program program() {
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
        Constraint constraint = program.constraints().get(row);
        return Math.max(0, Math.max(constraint.lower() - sums[row], sums[row] - constraint.upper()));
    }

    /** Returns the worst row's violation, which is zero if all are {@link #EXACT}. */
    double violation() {
        return violation;
    }

    /** Returns how far a column can move the way that its reduced cost favours. */
    double room(int column) {
        Program.Column bounds = program.column(column);
        double reduced = reducedCosts[column];
        return reduced == 0 ? 0 : reduced > 0 ? values[column] - bounds.lower() : bounds.upper() - values[column];
    }

    /** Returns how far a row stays off the limit that its multiplier presses on. */
    double slack(int row) {
        Constraint constraint = program.constraints().get(row);
        double slack = duals[row] > 0 ? sums[row] - constraint.lower() : constraint.upper() - sums[row];
        return duals[row] == 0 ? 0 : Math.max(0, slack);
    }

    /** Returns the cost above that of every column at its cheaper bound. */
    double cost() {
        double cost = 0;
        for (int j = 0; j < values.length; j++) {
            Program.Column column = program.column(j);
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
