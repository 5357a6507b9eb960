package org.invloc.internal.move.relaxation;

/** The cheapest z of a {@link SeparableProblem} under some multipliers, as a column of the Dantzig-Wolfe master. */
public final class PricedColumn {
    private final double[] multipliers;
    private final double cost;
    private final double[] rows;
    private final double doubt;

    /** @param doubt by how much a z that was not looked at could be cheaper under the multipliers */
    public PricedColumn(double[] multipliers, double cost, double[] rows, double doubt) {
        this.multipliers = multipliers;
        this.cost = cost;
        this.rows = rows;
        this.doubt = doubt;
    }

    public double[] multipliers() {
        return multipliers;
    }

    public double cost() {
        return cost;
    }

    public double row(int row) {
        return rows[row];
    }

    /** Returns cost − λ·rows under any multipliers. */
    public double valueAt(double[] at) {
        double value = cost;
        for (int k = 0; k < rows.length; k++) {
            value -= at[k] * rows[k];
        }
        return value;
    }

    /** Returns the lower bound that its own multipliers prove. */
    public double bound() {
        return valueAt(multipliers) - doubt;
    }
}
