package org.invloc.examples.plugin;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Point;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.SumObjective;
import org.invloc.api.spi.Terms;
import org.invloc.api.spi.Ties;

/** The objective Σ ŵᵢ·max(0, dᵢ − radius): only travel beyond the radius counts. */
public final class Excess extends SumObjective<Point> {
    private static final Parameter RADIUS = Parameter.required("radius", "how far a client travels for nothing");

    @Override
    public String id() {
        return "excess";
    }

    @Override
    public String description() {
        return "The least total weighted distance beyond a radius";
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
    public boolean isConvex(Setup setup) {
        return setup.metric().isConvex();
    }

    @Override
    protected Terms<Point> terms(Problem problem) {
        double radius = problem.setup().parameters().positive(RADIUS);
        Terms<Point> distances = problem.distances();
        return new Terms<>() {
            @Override
            public double value(int client, Point site) {
                return Math.max(0, distances.value(client, site) - radius);
            }

            @Override
            public Optional<Slopes> slopesAt(Point site) {
                Ties ties = Ties.of(problem.clients(), site);
                return distances.slopesAt(site).map(slopes -> (client, vx, vy) -> {
                    double beyond = ties.snap(distances.value(client, site) - radius);
                    double slope = slopes.along(client, vx, vy);
                    return beyond > 0 ? slope : beyond < 0 ? 0 : Math.max(0, slope);
                });
            }
        };
    }
}
