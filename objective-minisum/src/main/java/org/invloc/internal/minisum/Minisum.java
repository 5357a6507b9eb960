package org.invloc.internal.minisum;

import org.invloc.api.Point;
import org.invloc.api.Score;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.SumObjective;
import org.invloc.api.spi.Terms;

/** The objective Σ ŵᵢ·dᵢ, under any distance. */
public final class Minisum extends SumObjective<Point> {
    /** For {@link java.util.ServiceLoader}. */
    public Minisum() {}

    @Override
    public String id() {
        return "minisum";
    }

    @Override
    public String description() {
        return "The least total weighted distance to the clients";
    }

    @Override
    public Class<Point> siteType() {
        return Point.class;
    }

    @Override
    public boolean isConvex(Setup setup) {
        return setup.metric().isConvex();
    }

    @Override
    protected Terms<Point> terms(Problem problem) {
        return problem.distances();
    }

    @Override
    protected Score describe(double sum, Values weights) {
        return new Score("total weighted distance", sum);
    }
}
