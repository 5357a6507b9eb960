package org.invloc.internal.milp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.junit.jupiter.api.Test;

class ConstraintScalerTest {
    private final SparseProgram program = new SparseProgram();
    private final int x = program.addColumn(0, 1, 0);
    private final int y = program.addColumn(0, 100, 0);

    /** In 10⁹x + 10y ≥ 5·10⁸ the second term can give 1,000, which the scaled row must allow for. */
    @Test
    void aTinyEntryGoesAndLoosensTheRowByAllThatItCouldAdd() {
        ConstraintScaler.add(
                program, new SparseRow.Sum().plus(1e9, x).plus(10, y).atLeast(5e8), 0);

        SparseRow scaled = program.constraints().get(0);
        assertThat(scaled.size()).isEqualTo(1);
        assertThat(scaled.coefficient(0)).isEqualTo(1);
        assertThat(scaled.lower()).isCloseTo(0.5 - 1e-6, within(1e-15));
    }

    @Test
    void aRowThatTheBoundsImplyIsLeftOut() {
        ConstraintScaler.add(program, new SparseRow.Sum().plus(2, x).plus(1, y).atMost(102), 0);

        assertThat(program.constraints()).isEmpty();
    }
}
