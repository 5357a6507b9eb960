package org.invloc.tck;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.Ties;

/** An Lp norm, written for clarity. */
record PlainNorm(double p) implements Metric {
    static final Map<String, Metric> ALL = Map.of(
            "l1", new PlainNorm(1),
            "l2", new PlainNorm(2),
            "l3", new PlainNorm(3),
            "linf", new PlainNorm(Double.POSITIVE_INFINITY));

    @Override
    public double between(Point site, double x, double y) {
        return length(site.x() - x, site.y() - y);
    }

    @Override
    public boolean isConvex() {
        return true;
    }

    @Override
    public OptionalDouble exponent() {
        return OptionalDouble.of(p);
    }

    @Override
    public Optional<Slopes> slopesAt(Point site, Clients clients) {
        Ties ties = Ties.of(clients, site);
        return Optional.of((i, vx, vy) ->
                slope(ties.snap(site.x() - clients.x(i)), ties.snap(site.y() - clients.y(i)), vx, vy, ties));
    }

    private double length(double dx, double dy) {
        double larger = Math.max(Math.abs(dx), Math.abs(dy));
        double smaller = Math.min(Math.abs(dx), Math.abs(dy));
        if (p == 1) {
            return larger + smaller;
        }
        return larger == 0 || Double.isInfinite(p)
                ? larger
                : larger * Math.pow(1 + Math.pow(smaller / larger, p), 1 / p);
    }

    private double slope(double dx, double dy, double vx, double vy, Ties ties) {
        double length = length(dx, dy);
        if (length == 0) {
            return length(vx, vy);
        }
        double east = dx == 0 ? Math.abs(vx) : Math.signum(dx) * vx;
        double north = dy == 0 ? Math.abs(vy) : Math.signum(dy) * vy;
        if (Double.isInfinite(p)) {
            double lead = ties.snap(Math.abs(dx) - Math.abs(dy));
            return lead == 0 ? Math.max(east, north) : lead > 0 ? east : north;
        }
        return Math.pow(Math.abs(dx) / length, p - 1) * east + Math.pow(Math.abs(dy) / length, p - 1) * north;
    }
}
