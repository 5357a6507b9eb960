package org.invloc.internal.minisum;

import org.invloc.api.Point;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;

/** What the specialised minisum solvers share. */
abstract class MinisumSolver implements SubproblemSolver<Point> {
    abstract Support supportsNorm(Setup setup);

    @Override
    public final Class<Point> siteType() {
        return Point.class;
    }

    @Override
    public final Support supports(Setup setup) {
        return Support.onlyIf(setup.objective() instanceof Minisum, "solves only minisum")
                .and(supportsNorm(setup));
    }

    /** Returns p, or NaN if the metric is no Lp norm. */
    static double exponent(Setup setup) {
        return setup.metric().exponent().orElse(Double.NaN);
    }
}
