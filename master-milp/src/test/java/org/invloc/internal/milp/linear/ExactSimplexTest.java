package org.invloc.internal.milp.linear;

import static org.assertj.core.api.Assertions.assertThat;

import org.invloc.api.Values;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.junit.jupiter.api.Test;

class ExactSimplexTest {
    private final SparseProgram program = new SparseProgram();

    /** The lines x + y = 4 and x + 3y = 6 meet at (3, 1), where 1.5·(1, 1) + 0.5·(1, 3) gives the costs. */
    @Test
    void givesTheVertexAndItsDuals() {
        int x = program.addColumn(0, Double.POSITIVE_INFINITY, 2);
        int y = program.addColumn(0, Double.POSITIVE_INFINITY, 3);
        program.add(new SparseRow.Sum().plus(1, x).plus(1, y).atLeast(4));
        program.add(new SparseRow.Sum().plus(-1, x).plus(-3, y).atMost(-6));

        ExactSimplex.Solution solution = new ExactEngine(false).relax(program);

        assertThat(solution.values()).contains(Values.of(3, 1));
        assertThat(solution.multipliers()).isEqualTo(Values.of(1.5, -0.5));
    }

    /** Twice the first row says 2x + 2y ≥ 1, and the second allows one last place less. */
    @Test
    void provesRowsInfeasibleThatDisagreeInTheLastPlace() {
        int x = program.addColumn(0, 1, 1);
        int y = program.addColumn(0, 1, 1);
        program.add(new SparseRow.Sum().plus(1, x).plus(1, y).atLeast(0.5));
        program.add(new SparseRow.Sum().plus(2, x).plus(2, y).atMost(Math.nextDown(1.0)));

        ExactSimplex.Solution solution = new ExactEngine(false).relax(program);

        assertThat(solution.values()).isEmpty();
        assertThat(solution.multipliers()).isEqualTo(Values.of(1, -0.5));
    }
}
