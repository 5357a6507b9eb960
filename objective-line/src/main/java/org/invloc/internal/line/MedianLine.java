package org.invloc.internal.line;

import java.util.List;
import java.util.OptionalDouble;
import org.invloc.api.Line;
import org.invloc.api.Score;
import org.invloc.api.Values;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.SumObjective;
import org.invloc.api.spi.Support;
import org.invloc.api.spi.Terms;
import org.invloc.internal.numerics.rounding.RoundingFilter;

/** The site is a straight line, and should have the least weighted sum of Euclidean distances to the clients. */
public final class MedianLine extends SumObjective<Line> {
    /** For {@link java.util.ServiceLoader}. */
    public MedianLine() {}

    @Override
    public String id() {
        return "line";
    }

    @Override
    public String description() {
        return "The least total weighted distance to a straight line";
    }

    @Override
    public Class<Line> siteType() {
        return Line.class;
    }

    @Override
    public Support supports(Setup setup) {
        return Support.onlyIf(
                setup.metric().exponent().equals(OptionalDouble.of(2)),
                "measures Euclidean distances in a plane, not the norm \"" + setup.norm()
                        + "\". Leave out `norm`, and project any latitudes and longitudes in a GIS, as to UTM");
    }

    @Override
    protected Terms<Line> terms(Problem problem) {
        return new LineDistances(problem.clients());
    }

    /** The target itself, given by two other points, would make a row of pure rounding. */
    @Override
    public List<Formulation<Line>> formulations(Setup setup) {
        return List.of(new TwoClientRule(new RoundingFilter<>(
                super.formulations(setup).get(0),
                (problem, target, rival, weights) -> new LineDistances(problem.clients()).coincide(target, rival))));
    }

    @Override
    public Scoring<Line> scoring(Problem problem) {
        LineDistances distances = new LineDistances(problem.clients());
        return new Scoring<>() {
            @Override
            public double score(Line site, Values weights) {
                return distances.sum(site, weights);
            }

            @Override
            public Score describe(Line site, Values weights) {
                return new Score("total weighted distance", score(site, weights));
            }

            @Override
            public double separation(Line one, Line other) {
                return distances.separation(one, other);
            }
        };
    }
}
