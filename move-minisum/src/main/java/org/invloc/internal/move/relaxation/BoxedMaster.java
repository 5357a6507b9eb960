package org.invloc.internal.move.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The cheapest mixture of the columns found so far, by a primal simplex that keeps its basis as columns arrive.
 *
 * <p>Minimise Σ αⱼcostⱼ subject to Σ αⱼ = 1 and Σ αⱼrowsⱼ = 0, with α ≥ 0. Each row may be missed either way at a
 * price, which is the same as keeping its multiplier in a box. So there is always a solution.
 */
final class BoxedMaster {
    private static final int MOST_PIVOTS = 200;
    private static final double NEGLIGIBLE_PIVOT = 1e-11;

    /** The share of a short sum of products that may be rounding. */
    private static final double PRODUCT_ROUNDING = 1e-15;

    private final int rows;
    private final List<PricedColumn> columns = new ArrayList<>();
    private final double[] lowest;
    private final double[] highest;

    /** Variable 2k adds to row k, 2k + 1 takes from it, and the columns follow. Equation 0 is Σ α = 1. */
    private final int[] basis;

    private double[] amounts;
    private double[] multipliers;
    private double value;

    /** Starts from one column, and a box that the caller may change between solves. */
    BoxedMaster(PricedColumn first, double[] lowest, double[] highest) {
        rows = lowest.length;
        this.lowest = lowest;
        this.highest = highest;
        columns.add(first);
        basis = new int[rows + 1];
        basis[0] = 2 * rows;
        for (int k = 0; k < rows; k++) {
            basis[k + 1] = first.row(k) < 0 ? 2 * k : 2 * k + 1;
        }
        amounts = new double[rows + 1];
        multipliers = new double[rows];
    }

    void add(PricedColumn column) {
        columns.add(column);
    }

    /** Pivots to the optimum, or as near as rounding allows. */
    void solve() {
        int[] last = basis.clone();
        for (int pivots = 0; pivots < MOST_PIVOTS; pivots++) {
            RealMatrix matrix = basisMatrix();
            DecompositionSolver primal = new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
            DecompositionSolver dual = new LUDecomposition(matrix.transpose(), Double.MIN_NORMAL).getSolver();
            if (!primal.isNonSingular() || !dual.isNonSingular()) {
                break;
            }
            System.arraycopy(basis, 0, last, 0, basis.length);
            readSolution(primal, dual);
            int entering = entering();
            int leaving = entering < 0 ? -1 : leaving(solved(primal, entries(entering)));
            if (leaving < 0) {
                break;
            }
            basis[leaving] = entering;
        }
        System.arraycopy(last, 0, basis, 0, basis.length);
    }

    private RealMatrix basisMatrix() {
        RealMatrix matrix = new Array2DRowRealMatrix(rows + 1, rows + 1);
        for (int j = 0; j <= rows; j++) {
            matrix.setColumn(j, entries(basis[j]));
        }
        return matrix;
    }

    private void readSolution(DecompositionSolver primal, DecompositionSolver dual) {
        double[] sides = new double[rows + 1];
        sides[0] = 1;
        amounts = solved(primal, sides);
        double[] duals =
                solved(dual, Arrays.stream(basis).mapToDouble(this::cost).toArray());
        value = duals[0];
        multipliers = Arrays.copyOfRange(duals, 1, rows + 1);
        for (int variable : basis) {
            if (variable < 2 * rows) {
                multipliers[variable / 2] = variable % 2 == 0 ? highest[variable / 2] : lowest[variable / 2];
            }
        }
    }

    private static double[] solved(DecompositionSolver solver, double[] sides) {
        return solver.solve(new ArrayRealVector(sides, false)).toArray();
    }

    /** Returns a variable of negative reduced cost, or -1. A multiplier outside its box comes first. */
    private int entering() {
        for (int k = 0; k < rows; k++) {
            if (multipliers[k] > highest[k] || multipliers[k] < lowest[k]) {
                return multipliers[k] > highest[k] ? 2 * k : 2 * k + 1;
            }
        }
        int best = -1;
        double least = value;
        for (int j = 0; j < columns.size(); j++) {
            PricedColumn column = columns.get(j);
            double priced = column.valueAt(multipliers);
            if (priced < least && undercuts(column) && !isBasic(2 * rows + j)) {
                least = priced;
                best = 2 * rows + j;
            }
        }
        return best;
    }

    /** Tells whether a column's reduced cost is negative beyond rounding. */
    boolean undercuts(PricedColumn column) {
        double size = column.cost() + Math.abs(value);
        for (int k = 0; k < rows; k++) {
            size += Math.abs(multipliers[k] * column.row(k));
        }
        return column.valueAt(multipliers) < value - PRODUCT_ROUNDING * size;
    }

    private boolean isBasic(int variable) {
        return Arrays.stream(basis).anyMatch(basic -> basic == variable);
    }

    private int leaving(double[] direction) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int j = 0; j <= rows; j++) {
            largest = basis[j] < 2 * rows ? largest : Math.max(largest, Math.abs(direction[j]));
        }
        for (int j = 0; j <= rows; j++) {
            // A row's own variable is as small as the row's entries, so any pivot above rounding counts there.
            if (direction[j] > (basis[j] < 2 * rows ? PRODUCT_ROUNDING : NEGLIGIBLE_PIVOT) * largest) {
                double ratio = Math.max(0, amounts[j]) / direction[j];
                if (ratio < least || (ratio == least && best >= 0 && direction[j] > direction[best])) {
                    least = ratio;
                    best = j;
                }
            }
        }
        return best;
    }

    private double[] entries(int variable) {
        double[] entries = new double[rows + 1];
        if (variable < 2 * rows) {
            entries[variable / 2 + 1] = variable % 2 == 0 ? 1 : -1;
            return entries;
        }
        entries[0] = 1;
        for (int k = 0; k < rows; k++) {
            entries[k + 1] = columns.get(variable - 2 * rows).row(k);
        }
        return entries;
    }

    private double cost(int variable) {
        if (variable < 2 * rows) {
            return variable % 2 == 0 ? highest[variable / 2] : -lowest[variable / 2];
        }
        return columns.get(variable - 2 * rows).cost();
    }

    /** Returns the master's optimum, which no multipliers in the box can prove more than. */
    double value() {
        return value;
    }

    /** Returns the rows' multipliers, within their box. */
    double[] multipliers() {
        double[] boxed = new double[rows];
        for (int k = 0; k < rows; k++) {
            boxed[k] = Math.max(lowest[k], Math.min(highest[k], multipliers[k]));
        }
        return boxed;
    }

    /** Returns by how much the mixture exceeds a row, or if negative, falls short of it. */
    double excess(int row) {
        double excess = 0;
        for (int j = 0; j <= rows; j++) {
            if (basis[j] / 2 == row) {
                excess += basis[j] % 2 == 0 ? -amounts[j] : amounts[j];
            }
        }
        return excess;
    }

    List<DualSolution.Share> mixture() {
        List<DualSolution.Share> shares = new ArrayList<>();
        for (int j = 0; j <= rows; j++) {
            if (basis[j] >= 2 * rows && amounts[j] > 0) {
                shares.add(new DualSolution.Share(columns.get(basis[j] - 2 * rows), amounts[j]));
            }
        }
        return shares;
    }
}
