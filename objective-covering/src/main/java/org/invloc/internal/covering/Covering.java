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
import org.invloc.internal.covering.terms.MissedClients;
import org.invloc.internal.covering.terms.WidenedRadii;

/** The site should have as much weight as possible within a radius. The score is the weight that it misses. */
public final class Covering extends SumObjective<Point> {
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
        return List.of(WidenedRadii.RADIUS);
    }

    @Override
    public Class<Point> siteType() {
        return Point.class;
    }

    @Override
    public Support supports(Setup setup) {
        setup.parameters().positive(WidenedRadii.RADIUS);
        double p = setup.metric().exponent().orElse(Double.NaN);
        return Support.onlyIf(
                p == 1
                        || p == 2
                        || p == Double.POSITIVE_INFINITY
                        || setup.norm().equals("great-circle"),
                "cannot be solved exactly under the norm \"" + setup.norm()
                        + "\". Leave out `norm`; x and y in a plane also take l1 and linf");
    }

    @Override
    protected Terms<Point> terms(Problem problem) {
        return new MissedClients(problem);
    }

    @Override
    public Scoring<Point> scoring(Problem problem) {
        UsefulRadii.require(problem);
        MissedClients misses = new MissedClients(problem);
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
