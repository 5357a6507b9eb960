package org.invloc.internal.line;

import java.util.Collections;
import java.util.Comparator;
import org.invloc.api.Line;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;

/** Finds the line with the least weighted sum of distances, by {@link NormalSearch}. */
public final class MedianLineSolver implements SubproblemSolver<Line> {
    /** For {@link java.util.ServiceLoader}. */
    public MedianLineSolver() {}

    @Override
    public String id() {
        return "median-line";
    }

    @Override
    public String description() {
        return "An exact search over directions for the line nearest to the clients";
    }

    @Override
    public Class<Line> siteType() {
        return Line.class;
    }

    @Override
    public Support supports(Setup setup) {
        return Support.onlyIf(setup.objective() instanceof MedianLine, "solves only the objective \"line\"");
    }

    @Override
    public Subproblem<Line> open(Problem problem, Scoring<Line> scoring) {
        LineDistances distances = new LineDistances(problem.clients());
        return new Subproblem<>() {
            @Override
            public Rival<Line> best(Values weights) {
                WeightedPoints points = new WeightedPoints(problem.clients(), weights);
                Fit fit = NormalSearch.best(points, problem.deadline());
                return Rival.global(Collections.min(
                        points.linesBeside(fit), Comparator.comparingDouble(line -> distances.sum(line, weights))));
            }

            @Override
            public Rival<Line> challenge(Line target, Values weights, double share) {
                if (share > 0) {
                    return best(weights);
                }
                Rival<Line> best = best(weights);
                boolean beaten = !distances.coincide(target, best.site())
                        && distances.sum(best.site(), weights) < distances.sum(target, weights);
                return beaten ? best : Rival.global(target);
            }
        };
    }
}
