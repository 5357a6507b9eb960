package org.invloc.internal.circle;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.invloc.api.Method;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Score;
import org.invloc.api.Values;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.SumObjective;
import org.invloc.api.spi.Support;
import org.invloc.api.spi.Terms;
import org.invloc.internal.circle.rows.RivalRows;
import org.invloc.internal.circle.rows.ShareRows;
import org.invloc.internal.circle.rows.ValleyRows;
import org.invloc.internal.circle.terms.RimDistances;
import org.invloc.internal.circle.terms.RimFrame;
import org.invloc.internal.numerics.rounding.RoundingFilter;

/** The site is the centre of a circle of fixed radius, whose rim should have the least weighted sum of distances. */
public final class MedianCircle extends SumObjective<Point> {
    /** For {@link java.util.ServiceLoader}. */
    public MedianCircle() {}

    @Override
    public String id() {
        return "circle";
    }

    @Override
    public String description() {
        return "The least total weighted distance to the rim of a circle of fixed radius";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(RimDistances.RADIUS);
    }

    @Override
    public Class<Point> siteType() {
        return Point.class;
    }

    @Override
    public Support supports(Setup setup) {
        setup.parameters().positive(RimDistances.RADIUS);
        return Support.onlyIf(
                setup.metric().exponent().equals(OptionalDouble.of(2)),
                "needs a Euclidean circle in a plane, which the norm \"" + setup.norm() + "\" does not give."
                        + " Leave out `norm`, and project any latitudes and longitudes in a GIS, as to UTM");
    }

    @Override
    protected Terms<Point> terms(Problem problem) {
        return new RimDistances(problem);
    }

    @Override
    protected Score describe(double sum, Values weights) {
        return new Score("total weighted distance to the rim", sum);
    }

    @Override
    public List<Formulation<Point>> formulations(Setup setup) {
        Formulation<Point> sum = super.formulations(setup).get(0);
        if (setup.method() == Method.PAPER) {
            return List.of(new RoundingFilter<>(sum, MedianCircle::leadsByRounding));
        }
        return List.of(new Formulation<>() {
            @Override
            public Set<Class<? extends Row>> rowKinds() {
                return sum.rowKinds();
            }

            @Override
            public boolean allowsShare() {
                return true;
            }

            @Override
            public RowSource<Point> open(Problem problem, Point target) {
                if (problem.setup().share() > 0) {
                    return new ShareRows(sum.open(problem, target), new RimDistances(problem), target);
                }
                RimFrame frame = RimFrame.atTarget(problem.clients(), new RimDistances(problem), target);
                return new RivalRows(problem, frame, ValleyRows.open(problem, frame, sum));
            }
        });
    }

    /** The paper's rivals close in on the target until only ties tell them apart. */
    private static boolean leadsByRounding(Problem problem, Point target, Point rival, Values weights) {
        RimDistances terms = new RimDistances(problem);
        return terms.sum(target, weights) - terms.sum(rival, weights) <= terms.doubt(weights);
    }
}
