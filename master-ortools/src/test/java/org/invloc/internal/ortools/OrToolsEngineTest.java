package org.invloc.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.invloc.api.program.EngineAnswer;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.TimedEngine;
import org.junit.jupiter.api.Test;

class OrToolsEngineTest {
    /** Left to itself, GLOP lets a row miss by 1e-8. */
    @Test
    void glopMeetsARowThatLacksFiveBillionths() {
        assertThat(Natives.AVAILABILITY.refusal()).isEmpty();
        SparseProgram program = new SparseProgram();
        int column = program.addColumn(0, 1, 1);
        program.add(new SparseRow.Sum().plus(1, column).between(5e-9, Double.POSITIVE_INFINITY));

        EngineAnswer answer = new TimedEngine(new OrToolsEngine(false), Deadline.none()).solve(program);

        assertThat(answer)
                .isInstanceOfSatisfying(
                        EngineAnswer.Optimum.class,
                        optimum -> assertThat(optimum.values().get(column)).isCloseTo(5e-9, within(1e-15)));
    }
}
