package org.invloc.internal.circle;

import java.util.Map;
import org.invloc.api.Point;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.tck.SubproblemContract;

class MedianCircleSolverContractTest extends SubproblemContract<Point> {
    @Override
    protected SubproblemSolver<Point> provider() {
        return new MedianCircleSolver();
    }

    @Override
    protected Objective<Point> objective() {
        return new MedianCircle();
    }

    @Override
    protected Map<String, String> parameters() {
        return Map.of("radius", "2");
    }
}
