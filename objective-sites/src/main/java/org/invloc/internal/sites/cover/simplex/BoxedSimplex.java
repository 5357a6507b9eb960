package org.invloc.internal.sites.cover.simplex;

import static org.invloc.internal.sites.cover.simplex.BasisInverse.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.Deadline;

/**
 * A dual simplex with steepest edges, for columns between 0 and 1. It goes on from its last basis after columns are
 * decided or rows are added. Its bound is worked out afresh from the multipliers, so rounding can cost time but never
 * the answer.
 *
 * <p>The variables are the columns, and then the rows' sums.
 */
public final class BoxedSimplex {
    private static final double FEASIBLE = 1e-9;
    private static final double SMALLEST_PIVOT = 1e-7;
    private static final double DUAL_SLACK = 1e-12;
    private static final double DRIFT = 1e-6;
    private static final double SHORTEST_EDGE = 1e-6;
    private static final int PIVOTS_BETWEEN_BOUNDS = 5;

    /** With more numbers in its inverse it makes no more pivots, and its bound stays short of the optimum. */
    private static final long LARGEST_INVERSE = 36_000_000;

    private final Deadline deadline;
    private final int columns;
    private final double[] nudgedCosts;
    private BoxedProgram program;
    private BasisInverse inverse;
    private double[] lower;
    private double[] upper;
    private double[] values;
    private double[] reduced;

    /** For each variable 1 if it stands at its lower bound, −1 at its upper, and 0 if it is basic. */
    private double[] sides;

    /** For each basic variable the squared length of its row of the inverse. */
    private double[] edges;

    private long pivots;

    /** Starts without rows. It raises each cost by a random part of the nudge, since equal costs make it stall. */
    public BoxedSimplex(Values costs, double nudge, Deadline deadline) {
        this.deadline = deadline;
        columns = costs.size();
        program = new BoxedProgram(costs.toArray());
        SplittableRandom random = new SplittableRandom(0);
        nudgedCosts = costs.toArray();
        for (int j = 0; j < columns; j++) {
            nudgedCosts[j] += nudgedCosts[j] > 0 ? nudge * random.nextDouble() : 0;
        }
        lower = new double[columns];
        upper = Values.filled(columns, 1).toArray();
        values = new double[columns];
        reduced = new double[columns];
        sides = new double[columns];
        edges = new double[columns];
        inverse = firstBasis();
    }

    /** Copies one that must not be changed any more. */
    public BoxedSimplex(BoxedSimplex other) {
        deadline = other.deadline;
        columns = other.columns;
        nudgedCosts = other.nudgedCosts;
        program = other.program;
        inverse = new BasisInverse(other.inverse);
        lower = other.lower.clone();
        upper = other.upper.clone();
        values = other.values.clone();
        reduced = other.reduced.clone();
        sides = other.sides.clone();
        edges = other.edges.clone();
    }

    /** Returns the rows as they are now. */
    public BoxedProgram program() {
        return program;
    }

    /** Holds a column at 0 or at 1. */
    public void decide(int column, int value) {
        lower[column] = value;
        upper[column] = value;
    }

    /** Tells whether a column is held. */
    public boolean isDecided(int column) {
        return lower[column] == upper[column];
    }

    /** Returns where a column stands, or is held. */
    public double value(int column) {
        return Math.max(lower[column], Math.min(upper[column], values[column]));
    }

    /** Returns the {@link #value} of each column. */
    public double[] values() {
        return IntStream.range(0, columns).mapToDouble(this::value).toArray();
    }

    /** Returns what a row adds to the bound for each unit of its limit. */
    public double multiplier(int row) {
        return reduced[columns + row];
    }

    /** Tells whether the last solve reached its optimum. */
    public boolean isOptimal() {
        return leaving() == NONE;
    }

    /** Returns the pivots since it was made or copied. */
    public long pivots() {
        return pivots;
    }

    /** Returns about how many numbers it holds. */
    public long size() {
        return inverse.size() + 6L * values.length + 3 * program.entryCount();
    }

    /** Adds rows, which do not bind at first. */
    public void add(List<NamedRow> more) {
        int before = program.rows().size();
        program = program.plus(more);
        renumber(IntStream.range(0, program.rows().size())
                .map(row -> row < before ? row : NONE)
                .toArray());
        for (int row = before; row < program.rows().size(); row++) {
            SparseRow entries = program.entries(row);
            lower[columns + row] = entries.lower();
            upper[columns + row] = entries.upper();
            edges[columns + row] = 1 + (inverse.slots() == 0 ? 0 : squaredLength(inverse.ratesOf(entries)));
        }
    }

    /** Forgets the columns that are held at zero, the rows that those at one satisfy, and the cuts that do not bind. */
    public void prune() {
        List<NamedRow> left = new ArrayList<>();
        IntStream.Builder oldRows = IntStream.builder();
        for (int row = 0; row < program.rows().size(); row++) {
            NamedRow named = program.rows().get(row);
            if (sides[columns + row] != 0 || isNeeded(named)) {
                left.add(named.with(withoutClosedColumns(named.entries())));
                oldRows.add(row);
            }
        }
        program = program.with(left);
        renumber(oldRows.build().toArray());
    }

    private boolean isNeeded(NamedRow row) {
        return switch (row.purpose()) {
            case COVER -> row.entries().sum(lower) < 1;
            case RULE -> true;
            case CUT -> row.entries().sum(values) <= row.entries().lower() + FEASIBLE;
        };
    }

    private SparseRow withoutClosedColumns(SparseRow row) {
        SparseRow.Sum sum = new SparseRow.Sum();
        for (int k = 0; k < row.size(); k++) {
            int column = row.column(k);
            sum.plus(upper[column] == 0 && sides[column] != 0 ? 0 : row.coefficient(k), column);
        }
        return sum.between(row.lower(), row.upper());
    }

    private void renumber(int[] oldRows) {
        inverse.renumber(oldRows);
        lower = renumbered(lower, oldRows);
        upper = renumbered(upper, oldRows);
        values = renumbered(values, oldRows);
        reduced = renumbered(reduced, oldRows);
        sides = renumbered(sides, oldRows);
        edges = renumbered(edges, oldRows);
    }

    private double[] renumbered(double[] byVariable, int[] oldRows) {
        double[] next = Arrays.copyOf(byVariable, columns + oldRows.length);
        for (int row = 0; row < oldRows.length; row++) {
            next[columns + row] = oldRows[row] == NONE ? 0 : byVariable[columns + oldRows[row]];
        }
        return next;
    }

    /** Pivots until the optimum, a bound above the cutoff, or the limit. The bound is infinite if nothing is feasible. */
    public BoxedProgram.Bound solve(double cutoff, int mostPivots) {
        placeVariables();
        for (int pivot = 1; pivot <= mostPivots; pivot++) {
            deadline.check();
            int leaving = leaving();
            if (leaving == NONE
                    || inverse.size() > LARGEST_INVERSE
                    || (pivot % PIVOTS_BETWEEN_BOUNDS == 0 && exceeds(cutoff))) {
                break;
            }
            int sign = values[leaving] < lower[leaving] ? 1 : -1;
            SparseRow sum = leaving < columns
                    ? new SparseRow.Sum().plus(1, leaving).atLeast(0)
                    : program.entries(leaving - columns);
            double[] byRow = inverse.ratesOf(sum);
            double[] rates = rates(sum, byRow);
            int entering = entering(rates, sign);
            if (entering == NONE) {
                return isRefuted(leaving, sign, byRow)
                        ? new BoxedProgram.Bound(Double.POSITIVE_INFINITY, Values.filled(columns, 0))
                        : bound();
            }
            exchange(leaving, sign, entering, byRow, rates);
        }
        return bound();
    }

    /** The objective is a cheap sign of when the bound is worth working out. */
    private boolean exceeds(double cutoff) {
        double objective = 0;
        for (int j = 0; j < columns; j++) {
            objective += nudgedCosts[j] * values[j];
        }
        return objective > cutoff && bound().value() > cutoff;
    }

    private BoxedProgram.Bound bound() {
        return program.bound(Arrays.copyOfRange(reduced, columns, reduced.length), lower, upper);
    }

    private boolean isRefuted(int leaving, int sign, double[] byRow) {
        double[] ray = Arrays.stream(byRow).map(rate -> -sign * rate).toArray();
        if (leaving >= columns) {
            ray[leaving - columns] = sign;
        }
        return program.isRefutedBy(ray, lower, upper);
    }

    private BasisInverse firstBasis() {
        Arrays.setAll(sides, j -> j < columns ? 1 : 0);
        Arrays.setAll(reduced, j -> j < columns ? nudgedCosts[j] : 0);
        Arrays.fill(edges, 1);
        return new BasisInverse(columns, sides.length - columns);
    }

    /** Puts each column outside the basis at the bound that its reduced cost asks for, and solves for the rest. */
    private void placeVariables() {
        double[] sums = new double[sides.length - columns];
        for (int j = 0; j < columns; j++) {
            if (sides[j] * reduced[j] < -2 * DUAL_SLACK) {
                sides[j] = -sides[j];
            }
            values[j] = sides[j] == 0 ? 0 : sides[j] > 0 ? lower[j] : upper[j];
            if (values[j] != 0) {
                program.addColumn(j, values[j], sums);
            }
        }
        double[] lacking = new double[sums.length];
        for (int row = 0; row < sums.length; row++) {
            int j = columns + row;
            lacking[row] = sides[j] == 0 ? 0 : (sides[j] > 0 ? lower[j] : upper[j]) - sums[row];
        }
        double[] moves = spread(inverse.times(lacking), sums);
        for (int j = 0; j < values.length; j++) {
            values[j] = moves[j] + (j < columns ? values[j] : 0);
        }
    }

    /** Returns a move of the basic columns for all the variables, given by slots, on top of some moves of the rows. */
    private double[] spread(double[] bySlot, double[] byRow) {
        double[] moves = new double[values.length];
        for (int slot = 0; slot < inverse.slots(); slot++) {
            int column = inverse.columnAt(slot);
            if (column != NONE && Math.abs(bySlot[slot]) > DUAL_SLACK) {
                moves[column] = bySlot[slot];
                program.addColumn(column, bySlot[slot], byRow);
            }
        }
        System.arraycopy(byRow, 0, moves, columns, byRow.length);
        return moves;
    }

    private int leaving() {
        int chosen = NONE;
        double steepest = 0;
        for (int j = 0; j < values.length; j++) {
            double breach = values[j] < lower[j] ? lower[j] - values[j] : values[j] - upper[j];
            if (breach > FEASIBLE && sides[j] == 0 && breach * breach > steepest * edges[j]) {
                steepest = breach * breach / edges[j];
                chosen = j;
            }
        }
        return chosen;
    }

    /** Returns how a sum of columns follows each variable outside the basis, given how it follows the rows. */
    private double[] rates(SparseRow sum, double[] byRow) {
        double[] rates = new double[values.length];
        for (int k = 0; k < sum.size(); k++) {
            rates[sum.column(k)] = sum.coefficient(k);
        }
        for (int row = 0; row < byRow.length; row++) {
            if (byRow[row] != 0) {
                program.addRow(row, -byRow[row], rates);
                rates[columns + row] = byRow[row];
            }
        }
        return rates;
    }

    /** Harris's test: the largest pivot among the variables whose reduced costs reach zero about first. */
    private int entering(double[] rates, int sign) {
        int[] eligible = new int[rates.length];
        int count = 0;
        for (int j = 0; j < rates.length; j++) {
            eligible[count] = j;
            count += sign * sides[j] * rates[j] > SMALLEST_PIVOT && lower[j] < upper[j] ? 1 : 0;
        }
        double longest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            int j = eligible[k];
            double room = Math.max(0, sides[j] * reduced[j]) + DUAL_SLACK;
            longest = room < longest * Math.abs(rates[j]) ? room / Math.abs(rates[j]) : longest;
        }
        int chosen = NONE;
        double largest = 0;
        for (int k = 0; k < count; k++) {
            int j = eligible[k];
            if (sides[j] * reduced[j] <= longest * Math.abs(rates[j]) && Math.abs(rates[j]) > largest) {
                largest = Math.abs(rates[j]);
                chosen = j;
            }
        }
        return chosen;
    }

    private void exchange(int leaving, int sign, int entering, double[] byRow, double[] rates) {
        pivots++;
        double pivot = rates[entering];
        double[] pushed = new double[byRow.length];
        if (entering < columns) {
            program.addColumn(entering, -1 / pivot, pushed);
        } else {
            pushed[entering - columns] = 1 / pivot;
        }
        double[] direction = inverse.times(pushed);
        if (entering < columns) {
            direction[inverse.admit(entering)] = 1 / pivot;
        }
        double[] moves = spread(direction, new double[byRow.length]);
        if (!(Math.abs(moves[leaving] - 1) <= DRIFT)) {
            inverse = firstBasis();
            placeVariables();
            return;
        }
        double dualStep = reduced[entering] / pivot;
        double step = (sign > 0 ? lower[leaving] : upper[leaving]) - values[leaving];
        for (int j = 0; j < values.length; j++) {
            reduced[j] -= dualStep * rates[j] * sides[j] * sides[j];
            values[j] += step * moves[j];
        }
        double[] overlaps = spread(inverse.hold(byRow, direction, leaving), new double[byRow.length]);
        inverse.exchange(leaving, entering, direction);
        double edge = squaredLength(byRow) + (leaving < columns ? 0 : 1);
        for (int j = 0; j < edges.length; j++) {
            edges[j] = Math.max(SHORTEST_EDGE, edges[j] + moves[j] * (moves[j] * edge - 2 * overlaps[j]));
        }
        edges[entering] = Math.max(SHORTEST_EDGE, edge / (pivot * pivot));
        reduced[entering] = 0;
        reduced[leaving] = dualStep;
        sides[entering] = 0;
        sides[leaving] = sign;
    }

    private static double squaredLength(double[] vector) {
        double sum = 0;
        for (double entry : vector) {
            sum += entry * entry;
        }
        return sum;
    }
}
