package org.invloc.api.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A plain linear or mixed-integer program: minimise Σ cost·column under bounds and constraints. One that reaches an
 * engine must be scaled to about one, have no empty constraint, and not be unbounded. Not thread-safe.
 */
public final class SparseProgram {
    /** Stands for a variable that the program does not need. */
    public static final int NO_COLUMN = -1;

    private static final long PIVOTS_PER_LINE = 50;

    /**
     * One variable.
     *
     * @param lower its least value
     * @param upper its greatest value, which may be infinite
     * @param cost what a unit costs
     * @param integer whether it must be whole
     */
    public record Column(double lower, double upper, double cost, boolean integer) {}

    private final List<Column> columns = new ArrayList<>();
    private final List<SparseRow> constraints = new ArrayList<>();

    /** Starts with no column and no constraint. */
    public SparseProgram() {}

    /** Returns the variables, in the order in which they were added. */
    public List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    /** Returns the constraints, in the order in which they were added. */
    public List<SparseRow> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    /** Tells whether any variable must be whole. */
    public boolean hasIntegers() {
        return columns.stream().anyMatch(Column::integer);
    }

    /** Returns the number of pivots beyond which a simplex must be cycling. */
    public int mostPivots() {
        return (int) Math.min(Integer.MAX_VALUE, PIVOTS_PER_LINE * (columns.size() + constraints.size()));
    }

    /** Returns one variable. */
    public Column column(int index) {
        return columns.get(index);
    }

    /** Adds a continuous variable, and returns its index. */
    public int addColumn(double lower, double upper, double cost) {
        columns.add(new Column(lower, upper, cost, false));
        return columns.size() - 1;
    }

    /** Adds a variable that is 0 or 1, and returns its index. */
    public int addBinary(double cost) {
        columns.add(new Column(0, 1, cost, true));
        return columns.size() - 1;
    }

    /** Adds a constraint, and returns its index. */
    public int add(SparseRow constraint) {
        constraints.add(constraint);
        return constraints.size() - 1;
    }
}
