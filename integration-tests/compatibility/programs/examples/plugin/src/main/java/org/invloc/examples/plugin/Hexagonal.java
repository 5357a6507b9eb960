package org.invloc.examples.plugin;

import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.Ties;

/** The block norm whose unit ball is the regular hexagon with corners (±1, 0): travel along three directions. */
public final class Hexagonal implements Distance, Metric {
    private static final double THIRD = 1 / Math.sqrt(3);

    /** The norm of an offset is its greatest product with the normals of the six sides. */
    private static final double[][] NORMALS = {
        {1, THIRD}, {0, 2 * THIRD}, {-1, THIRD}, {-1, -THIRD}, {0, -2 * THIRD}, {1, -THIRD}
    };

    @Override
    public String id() {
        return "hexagonal";
    }

    @Override
    public String description() {
        return "Travel along three directions that are 60° apart";
    }

    @Override
    public Metric metric(String name, Parameters parameters) {
        return this;
    }

    @Override
    public boolean isConvex() {
        return true;
    }

    @Override
    public double between(Point site, double x, double y) {
        double rise = Math.abs(site.y() - y) * THIRD;
        return Math.max(2 * rise, Math.abs(site.x() - x) + rise);
    }

    /** Of the sides that set the distance now, the one that grows fastest along v sets it after a step. */
    @Override
    public Optional<Slopes> slopesAt(Point site, Clients clients) {
        Ties ties = Ties.of(clients, site);
        return Optional.of((client, vx, vy) -> {
            double distance = between(site, clients.x(client), clients.y(client));
            double slope = Double.NEGATIVE_INFINITY;
            for (double[] normal : NORMALS) {
                double reach = normal[0] * (site.x() - clients.x(client)) + normal[1] * (site.y() - clients.y(client));
                if (distance - reach <= ties.length()) {
                    slope = Math.max(slope, normal[0] * vx + normal[1] * vy);
                }
            }
            return slope;
        });
    }
}
