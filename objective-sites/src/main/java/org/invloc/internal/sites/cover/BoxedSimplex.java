package org.invloc.internal.sites.cover;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.Deadline;

/**
 * A dual simplex with steepest edges, for columns between 0 and 1. Any basis is a valid start after the bounds change.
 * Its bound is worked out afresh from the multipliers, so rounding can cost time but never the answer.
 *
 * <p>The variables are the columns, and then a slack for each row, which is minus the row's sum.
 */
final class BoxedSimplex {
    /** A smaller entry of the inverse is taken for zero. */
    static final double NOISE = 1e-13;

    private static final int NONE = -1;
    private static final double FEASIBLE = 1e-9;
    private static final double SMALLEST_PIVOT = 1e-7;
    private static final double DUAL_SLACK = 1e-12;
    private static final double DRIFT = 1e-6;
    private static final int PIVOTS_BETWEEN_BOUNDS = 10;

    private final BoxedProgram program;
    private final Deadline deadline;
    private final double[] nudgedCosts;
    private final double[] lower;
    private final double[] upper;
    private final double[] values;
    private final double[] reduced;
    private final int[] basis;

    /** For each variable 1 if it stands at its lower bound, −1 at its upper, and 0 if it is basic. */
    private final int[] sides;

    private BasisInverse inverse;
    private long pivots;

    /** Raises each cost by a random part of the nudge, since equal costs make a simplex stall. */
    BoxedSimplex(BoxedProgram program, double nudge, Deadline deadline) {
        this.program = program;
        this.deadline = deadline;
        int columns = program.columns();
        int variables = columns + program.rows();
        SplittableRandom random = new SplittableRandom(0);
        nudgedCosts = new double[variables];
        lower = new double[variables];
        upper = new double[variables];
        for (int j = 0; j < variables; j++) {
            nudgedCosts[j] = j < columns && program.cost(j) > 0 ? program.cost(j) + nudge * random.nextDouble() : 0;
            lower[j] = j < columns ? 0 : -program.row(j - columns).upper();
            upper[j] = j < columns ? 1 : -program.row(j - columns).lower();
        }
        values = new double[variables];
        reduced = new double[variables];
        sides = new int[variables];
        basis = new int[program.rows()];
        inverse = slackBasis();
    }

    BoxedSimplex(BoxedSimplex other) {
        program = other.program;
        deadline = other.deadline;
        nudgedCosts = other.nudgedCosts;
        lower = other.lower.clone();
        upper = other.upper.clone();
        values = other.values.clone();
        reduced = other.reduced.clone();
        sides = other.sides.clone();
        basis = other.basis.clone();
        inverse = new BasisInverse(other.inverse);
    }

    void restrict(int column, double least, double most) {
        lower[column] = least;
        upper[column] = most;
    }

    double value(int column) {
        return values[column];
    }

    double[] values() {
        return Arrays.copyOf(values, program.columns());
    }

    /**
     * Puts new rows in the place of the loosest from some number on, as far as there are any that do not bind. Copies of
     * this simplex are then of no further use.
     */
    void replaceLooseRows(int first, List<SparseRow> others) {
        int columns = program.columns();
        List<Integer> loose = IntStream.range(columns + first, sides.length)
                .filter(slack -> sides[slack] == 0)
                .boxed()
                .sorted(Comparator.comparingDouble(slack -> values[slack] - upper[slack]))
                .limit(others.size())
                .toList();
        int[] positions = new int[sides.length];
        Arrays.fill(positions, SparseProgram.NO_COLUMN);
        IntStream.range(0, basis.length).forEach(position -> positions[basis[position]] = position);
        Map<Integer, SparseRow> replaced = new HashMap<>();
        for (int slack : loose) {
            SparseRow row = others.get(replaced.size());
            replaced.put(slack - columns, row);
            lower[slack] = -row.upper();
            upper[slack] = -row.lower();
            SparseRow.Sum basic = new SparseRow.Sum();
            IntStream.range(0, row.size()).forEach(k -> basic.plus(row.coefficient(k), positions[row.column(k)]));
            inverse.replace(slack - columns, basic.atLeast(0));
        }
        program.replace(replaced);
    }

    long pivots() {
        return pivots;
    }

    /** Pivots until the optimum, a bound above the cutoff, or the limit. The bound is infinite if nothing is feasible. */
    BoxedProgram.Bound solve(double cutoff, int mostPivots) {
        placeVariables();
        for (int pivot = 1; pivot <= mostPivots; pivot++) {
            deadline.check();
            int position = leavingPosition();
            if (position == NONE || (pivot % PIVOTS_BETWEEN_BOUNDS == 0 && bound().value() > cutoff)) {
                break;
            }
            int sign = values[basis[position]] < lower[basis[position]] ? 1 : -1;
            double[] row = inverse.row(position);
            double[] rates = program.combine(row);
            int entering = entering(rates, sign);
            if (entering == NONE) {
                double[] ray = Arrays.stream(row).map(entry -> -sign * entry).toArray();
                return program.isRefutedBy(ray, lower, upper)
                        ? new BoxedProgram.Bound(Double.POSITIVE_INFINITY, Values.filled(program.columns(), 0))
                        : bound();
            }
            exchange(position, sign, entering, row, rates);
        }
        return bound();
    }

    private BoxedProgram.Bound bound() {
        double[] multipliers = new double[basis.length];
        Arrays.setAll(multipliers, row -> -reduced[program.columns() + row]);
        return program.bound(multipliers, lower, upper);
    }

    private BasisInverse slackBasis() {
        Arrays.setAll(basis, row -> program.columns() + row);
        Arrays.setAll(sides, j -> j < program.columns() ? 1 : 0);
        Arrays.setAll(reduced, j -> nudgedCosts[j]);
        return new BasisInverse(basis.length);
    }

    /** Puts each column outside the basis at the bound that its reduced cost asks for, and solves for the rest. */
    private void placeVariables() {
        double[] rest = new double[basis.length];
        for (int j = 0; j < sides.length; j++) {
            if (j < program.columns() && sides[j] * reduced[j] < -2 * DUAL_SLACK) {
                sides[j] = -sides[j];
            }
            values[j] = sides[j] > 0 ? lower[j] : upper[j];
            if (sides[j] != 0 && values[j] != 0) {
                program.addColumn(j, -values[j], rest);
            }
        }
        double[] basic = inverse.times(rest);
        for (int position = 0; position < basis.length; position++) {
            values[basis[position]] = basic[position];
        }
    }

    private int leavingPosition() {
        int chosen = NONE;
        double steepest = 0;
        for (int position = 0; position < basis.length; position++) {
            int j = basis[position];
            double breach = values[j] < lower[j] ? lower[j] - values[j] : values[j] - upper[j];
            if (breach > FEASIBLE && breach * breach > steepest * inverse.squaredLength(position)) {
                steepest = breach * breach / inverse.squaredLength(position);
                chosen = position;
            }
        }
        return chosen;
    }

    /** Harris's test: the largest pivot among the variables whose reduced costs reach zero about first. */
    private int entering(double[] rates, int sign) {
        double longest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < rates.length; j++) {
            double rate = -sign * sides[j] * rates[j];
            if (rate > SMALLEST_PIVOT && lower[j] < upper[j]) {
                longest = Math.min(longest, (Math.max(0, sides[j] * reduced[j]) + DUAL_SLACK) / rate);
            }
        }
        int chosen = NONE;
        double largest = SMALLEST_PIVOT;
        for (int j = 0; j < rates.length; j++) {
            double rate = -sign * sides[j] * rates[j];
            if (rate > largest && lower[j] < upper[j] && sides[j] * reduced[j] <= longest * rate) {
                largest = rate;
                chosen = j;
            }
        }
        return chosen;
    }

    private void exchange(int position, int sign, int entering, double[] row, double[] rates) {
        pivots++;
        double[] column = new double[basis.length];
        program.addColumn(entering, 1, column);
        double[] change = inverse.times(column);
        int leaving = basis[position];
        if (Math.abs(change[position] - rates[entering]) + Math.abs(rates[leaving] - 1)
                > DRIFT * Math.min(1, Math.abs(rates[entering]))) {
            inverse = slackBasis();
            placeVariables();
            return;
        }
        double dualStep = reduced[entering] / rates[entering];
        for (int j = 0; j < reduced.length; j++) {
            reduced[j] -= dualStep * rates[j];
        }
        double step = (values[leaving] - (sign > 0 ? lower[leaving] : upper[leaving])) / change[position];
        for (int k = 0; k < basis.length; k++) {
            values[basis[k]] -= step * change[k];
            reduced[basis[k]] = 0;
        }
        values[entering] += step;
        reduced[entering] = 0;
        reduced[leaving] = -dualStep;
        sides[entering] = 0;
        sides[leaving] = sign;
        basis[position] = entering;
        inverse.exchange(position, row, change, entering - program.columns());
    }
}
