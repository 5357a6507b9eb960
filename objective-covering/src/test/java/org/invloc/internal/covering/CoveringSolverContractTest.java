package org.invloc.internal.covering;

import java.util.Map;
import org.invloc.api.Point;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.tck.SubproblemContract;

class CoveringSolverContractTest extends SubproblemContract<Point> {
    @Override
    protected SubproblemSolver<Point> provider() {
        return new CoveringSolver();
    }

    @Override
    protected Objective<Point> objective() {
        return new Covering();
    }

    @Override
    protected Map<String, String> parameters() {
        return Map.of("radius", "2");
    }
}
