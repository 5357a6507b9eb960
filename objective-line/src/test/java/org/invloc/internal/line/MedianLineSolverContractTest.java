package org.invloc.internal.line;

import org.invloc.api.Line;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.tck.SubproblemContract;

class MedianLineSolverContractTest extends SubproblemContract<Line> {
    @Override
    protected SubproblemSolver<Line> provider() {
        return new MedianLineSolver();
    }

    @Override
    protected Objective<Line> objective() {
        return new MedianLine();
    }
}
