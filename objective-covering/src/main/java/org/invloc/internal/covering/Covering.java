package org.invloc.internal.covering;

import java.util.List;
import org.invloc.api.Point;
import org.invloc.api.Score;
import org.invloc.api.Values;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.SumObjective;
import org.invloc.api.spi.Support;
import org.invloc.api.spi.Terms;

/** The site should have as much weight as possible within a radius. The score is the weight that it misses. */
public final class Covering extends SumObjective<Point> {
    static final Parameter RADIUS = Parameter.required("radius", "how far a site covers");

    /** For {@link java.util.ServiceLoader}. */
    public Covering() {}

    @Override
    public String id() {
        return "covering";
    }

    @Override
    public String description() {
        return "The most weight within a radius";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(RADIUS);
    }

    @Override
    public Class<Point> siteType() {
        return Point.class;
    }

    @Override
    public Support supports(Setup setup) {
        setup.parameters().positive(RADIUS);
        double p = setup.metric().exponent().orElse(Double.NaN);
        return Support.onlyIf(
                p == 1 || p == 2 || p == Double.POSITIVE_INFINITY,
                "cannot be solved exactly under the norm \"" + setup.norm()
                        + "\". Choose l2, l1 or linf, with coordinates in a plane");
    }

    @Override
    protected Terms<Point> terms(Problem problem) {
        return new Misses(problem);
    }

    @Override
    public Scoring<Point> scoring(Problem problem) {
        Misses misses = new Misses(problem);
        return new Scoring<>() {
            @Override
            public double score(Point site, Values weights) {
                return misses.sum(site, weights);
            }

            @Override
            public Score describe(Point site, Values weights) {
                return new Score("weight covered", misses.weightCovered(site, weights));
            }

            /** The rival covers 1 + gap times the weight that the target does. */
            @Override
            public double gap(Point target, Point rival, Values weights) {
                double own = misses.weightCovered(target, weights);
                double lead = misses.weightCovered(rival, weights) - own;
                return lead <= 0 ? 0 : lead / own;
            }
        };
    }
}
