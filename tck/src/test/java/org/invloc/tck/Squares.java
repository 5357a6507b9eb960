package org.invloc.tck;

import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.SumObjective;
import org.invloc.api.spi.Terms;

/** The weighted sum of squared Euclidean distances, which the centre of gravity minimises. */
class Squares extends SumObjective<Point> implements Named {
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
        Clients clients = problem.clients();
        return new Terms<>() {
            @Override
            public double value(int i, Point site) {
                return term(site.x() - clients.x(i), site.y() - clients.y(i));
            }

            @Override
            public Optional<Slopes> slopesAt(Point site) {
                return Optional.of((i, vx, vy) -> slope(site.x() - clients.x(i), site.y() - clients.y(i), vx, vy));
            }
        };
    }

    double term(double dx, double dy) {
        return dx * dx + dy * dy;
    }

    double slope(double dx, double dy, double vx, double vy) {
        return 2 * (dx * vx + dy * vy);
    }
}
