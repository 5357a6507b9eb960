package org.invloc.internal.minimax.centre;

import org.invloc.api.Point;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.internal.minimax.CentreSolver;
import org.invloc.internal.minimax.Minimax;
import org.invloc.tck.SubproblemContract;

class CentreContractTest extends SubproblemContract<Point> {
    @Override
    protected SubproblemSolver<Point> provider() {
        return new CentreSolver();
    }

    @Override
    protected Objective<Point> objective() {
        return new Minimax();
    }
}
