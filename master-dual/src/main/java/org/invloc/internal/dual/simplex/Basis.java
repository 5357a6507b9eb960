package org.invloc.internal.dual.simplex;

import java.util.Arrays;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.dual.algebra.InvertedMatrix;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramRow;

/**
 * The rows that hold with equality, called tight, and as many basic variables, whose values they determine. Rows that
 * are not tight cost nothing here, so a thousand rows of which twenty bind make a matrix of twenty by twenty.
 *
 * <p>A variable is a client's index, or the complement {@code ~row} for a row's slack, its sum less its constant. A
 * slack is basic here only during a pivot: on its way out as its row becomes tight, or on its way in.
 */
final class Basis {
    private final MasterProgram program;
    private final InvertedMatrix matrix;
    private int[] rows = new int[4];
    private int[] variables = new int[4];

    Basis(MasterProgram program) {
        this(program, new InvertedMatrix());
    }

    private Basis(MasterProgram program, InvertedMatrix matrix) {
        this.program = program;
        this.matrix = matrix;
    }

    /** Hands itself on to a program with the same rows. */
    Basis movedTo(MasterProgram other) {
        Basis moved = new Basis(other, matrix);
        moved.rows = rows;
        moved.variables = variables;
        return moved;
    }

    int size() {
        return matrix.size();
    }

    /** Returns the index of a tight row. */
    int rowIndex(int position) {
        return rows[position];
    }

    ProgramRow row(int position) {
        return program.row(rows[position]);
    }

    int variable(int position) {
        return variables[position];
    }

    boolean contains(int variable) {
        for (int j = 0; j < size(); j++) {
            if (variables[j] == variable) {
                return true;
            }
        }
        return false;
    }

    InvertedMatrix matrix() {
        return matrix;
    }

    /** Takes a row in with its slack as a basic variable, and returns the slack's position. */
    int addSlack(int row) {
        int position = size();
        if (position == rows.length) {
            rows = Arrays.copyOf(rows, 2 * position);
            variables = Arrays.copyOf(variables, 2 * position);
        }
        double[] entries = new double[position];
        for (int j = 0; j < position; j++) {
            entries[j] = program.row(row).coefficient(variables[j]);
        }
        matrix.border(entries);
        rows[position] = row;
        variables[position] = ~row;
        return position;
    }

    /** Lets a row go if the variable at this position is its slack. */
    void dropIfSlack(int position) {
        if (variables[position] < 0) {
            int rowPosition = 0;
            while (rows[rowPosition] != ~variables[position]) {
                rowPosition++;
            }
            matrix.remove(rowPosition, position);
            rows[rowPosition] = rows[size()];
            variables[position] = variables[size()];
        }
    }

    /** Puts a variable in another's place, and tells whether the basis is still regular. */
    boolean exchange(int position, int entering, double pivot) {
        double[] column = new double[size()];
        for (int i = 0; i < column.length; i++) {
            column[i] = entering >= 0 ? row(i).coefficient(entering) : rows[i] == ~entering ? -1 : 0;
        }
        variables[position] = entering;
        return matrix.replace(position, column, pivot);
    }

    /** Returns the tight rows' multipliers, which put each basic client's reward on its breakpoint. */
    double[] multipliers(Vertex vertex, Clients costs) {
        double[] slopes = new double[size()];
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] = variables[j] < 0 ? 0 : vertex.slope(costs, variables[j]);
        }
        return matrix.equations(true).solveSparse(slopes);
    }

    /** Returns the change of multipliers that moves one basic variable's reward by 1 or -1, and no other's. */
    double[] edge(int position, int sign) {
        double[] changes = new double[size()];
        changes[position] = sign;
        return matrix.equations(true).solveSparse(changes);
    }

    /** Spreads multipliers of the tight rows over all rows. */
    Values forAllRows(double[] multipliers) {
        double[] all = new double[program.rows().size()];
        for (int i = 0; i < multipliers.length; i++) {
            all[rows[i]] = row(i).admit(multipliers[i]);
        }
        return Values.owning(all);
    }
}
