package org.invloc.internal.minimax;

import java.util.Locale;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Slopes;

/** Distances that a user might drop in, which know nothing of the tie rule. */
public enum PluginNorm implements Distance {
    /** A block norm with kinks along both axes and one diagonal. */
    HEXAGON(new int[][] {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}}),
    /** A gauge: the way there and the way back differ. */
    LOPSIDED(new int[][] {{2, 1}, {-1, 2}, {-1, -1}, {1, -3}}),
    /** A smooth norm whose gradient turns fast. */
    ELLIPSE(new int[0][]),
    /** The Euclidean norm, by values only. */
    BARE(new int[0][]);

    private final int[][] faces;

    PluginNorm(int[][] faces) {
        this.faces = faces;
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String description() {
        return "For tests";
    }

    double length(double dx, double dy) {
        double length = faces.length == 0 ? Math.hypot(dx, this == ELLIPSE ? 30 * dy : dy) : 0;
        for (int[] face : faces) {
            length = Math.max(length, face[0] * dx + face[1] * dy);
        }
        return length;
    }

    private double slope(double dx, double dy, double vx, double vy) {
        double length = length(dx, dy);
        if (this == ELLIPSE) {
            return length == 0 ? length(vx, vy) : (dx * vx + 900 * dy * vy) / length;
        }
        double slope = Double.NEGATIVE_INFINITY;
        for (int[] face : faces) {
            if (face[0] * dx + face[1] * dy == length) {
                slope = Math.max(slope, face[0] * vx + face[1] * vy);
            }
        }
        return slope;
    }

    @Override
    public Metric metric(String name, Parameters parameters) {
        return new Metric() {
            @Override
            public double between(Point site, double x, double y) {
                return length(site.x() - x, site.y() - y);
            }

            @Override
            public boolean isConvex() {
                return true;
            }

            @Override
            public Optional<Slopes> slopesAt(Point site, Clients clients) {
                return PluginNorm.this == BARE
                        ? Optional.empty()
                        : Optional.of((i, vx, vy) -> slope(site.x() - clients.x(i), site.y() - clients.y(i), vx, vy));
            }
        };
    }
}
