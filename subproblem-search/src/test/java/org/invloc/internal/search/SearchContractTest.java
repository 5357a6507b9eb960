package org.invloc.internal.search;

import org.invloc.api.Point;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.SumObjective;
import org.invloc.api.spi.Terms;
import org.invloc.tck.SubproblemContract;

class SearchContractTest extends SubproblemContract<Point> {
    @Override
    protected SubproblemSolver<Point> provider() {
        return new SearchSolver();
    }

    @Override
    protected Objective<Point> objective() {
        return new TotalDistance();
    }

    private static final class TotalDistance extends SumObjective<Point> {
        @Override
        public String id() {
            return "total";
        }

        @Override
        public String description() {
            return "The weighted sum of distances, with kinks at the clients";
        }

        @Override
        public Class<Point> siteType() {
            return Point.class;
        }

        @Override
        public boolean isConvex(Setup setup) {
            return true;
        }

        @Override
        protected Terms<Point> terms(Problem problem) {
            return problem.distances();
        }
    }
}
