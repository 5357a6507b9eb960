package org.invloc.internal.minisum;

import java.util.Map;
import org.invloc.api.Point;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.internal.distances.GreatCircleDistance;
import org.invloc.internal.distances.LpDistance;
import org.invloc.internal.distances.SquaredDistance;
import org.invloc.tck.ObjectiveContract;
import org.invloc.tck.SubproblemContract;
import org.junit.jupiter.api.Nested;

class MinisumContractTest {
    private static final Parameters NONE = Parameters.of(Map.of());
    private static final Map<String, Metric> METRICS = Map.of(
            "l1", new LpDistance().metric("l1", NONE),
            "l2", new LpDistance().metric("l2", NONE),
            "l3", new LpDistance().metric("l3", NONE),
            "linf", new LpDistance().metric("linf", NONE),
            "squared", new SquaredDistance().metric("squared", NONE),
            "great-circle", new GreatCircleDistance().metric("great-circle", NONE));

    @Nested
    class Rows extends ObjectiveContract<Point> {
        @Override
        protected Objective<Point> provider() {
            return new Minisum();
        }

        @Override
        protected Map<String, Metric> metrics() {
            return METRICS;
        }
    }

    abstract static class SolverContract extends SubproblemContract<Point> {
        @Override
        protected Objective<Point> objective() {
            return new Minisum();
        }

        @Override
        protected Map<String, Metric> metrics() {
            return METRICS;
        }
    }

    @Nested
    class Newton extends SolverContract {
        @Override
        protected SubproblemSolver<Point> provider() {
            return new NewtonSolver();
        }
    }

    @Nested
    class Median extends SolverContract {
        @Override
        protected SubproblemSolver<Point> provider() {
            return new MedianSolver();
        }
    }

    @Nested
    class Centroid extends SolverContract {
        @Override
        protected SubproblemSolver<Point> provider() {
            return new CentroidSolver();
        }
    }

    @Nested
    class Sphere extends SolverContract {
        @Override
        protected SubproblemSolver<Point> provider() {
            return new SphereSolver();
        }
    }
}
