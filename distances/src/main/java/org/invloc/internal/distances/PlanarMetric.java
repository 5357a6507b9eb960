package org.invloc.internal.distances;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.DistancesToSites;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.Terms;
import org.invloc.api.spi.Ties;

/** A convex distance that depends only on the offset (dx, dy) from the client to the site. */
abstract class PlanarMetric implements Metric {
    abstract double length(double dx, double dy);

    /** Returns the one-sided derivative of the length along v. Components that are ties with zero arrive as zero. */
    abstract double slope(double dx, double dy, double vx, double vy, Ties ties);

    @Override
    public final double between(Point site, double x, double y) {
        return length(site.x() - x, site.y() - y);
    }

    @Override
    public final boolean isConvex() {
        return true;
    }

    @Override
    public Optional<Slopes> slopesAt(Point site, Clients clients) {
        return Optional.of(new OffsetSlopes(site, clients));
    }

    @Override
    public Terms<Point> distancesTo(Clients clients) {
        return new ParallelDistances() {
            @Override
            public double value(int client, Point site) {
                return between(site, clients.x(client), clients.y(client));
            }

            @Override
            void values(Point site, double[] into, int from, int to) {
                for (int i = from; i < to; i++) {
                    into[i] = value(i, site);
                }
            }

            @Override
            double sum(Point site, Values weights, int from, int to) {
                double sum = 0;
                for (int i = from; i < to; i++) {
                    sum += weights.get(i) * value(i, site);
                }
                return sum;
            }

            @Override
            public Optional<Slopes> slopesAt(Point site) {
                return PlanarMetric.this.slopesAt(site, clients);
            }
        };
    }

    @Override
    public final DistancesToSites distancesToSites(Clients clients, List<Point> sites, Deadline deadline) {
        double[] x = sites.stream().mapToDouble(Point::x).toArray();
        double[] y = sites.stream().mapToDouble(Point::y).toArray();
        return new IndexedDistances(clients.size(), distancesTo(clients).resolution(Ties.of(clients)), x, y) {
            @Override
            public double get(int client, int site) {
                return length(x[site] - clients.x(client), y[site] - clients.y(client));
            }

            @Override
            double[] placeOf(int client) {
                return new double[] {clients.x(client), clients.y(client)};
            }

            @Override
            double across(double[] offsets) {
                return length(offsets[0], offsets[1]);
            }
        };
    }

    /** Slopes by {@link #slope}; a metric extends this to compute its gradients in bulk. */
    class OffsetSlopes implements Slopes {
        private final Point site;
        private final Clients clients;
        private final Ties ties;

        OffsetSlopes(Point site, Clients clients) {
            this.site = site;
            this.clients = clients;
            ties = Ties.of(clients, site);
        }

        final double dx(int client) {
            return ties.snap(site.x() - clients.x(client));
        }

        final double dy(int client) {
            return ties.snap(site.y() - clients.y(client));
        }

        /** Returns the first client in a range that is level with the site or straight above or below it, or the range's end. */
        final int nextTie(int from, int to) {
            double tie = ties.length();
            for (int i = from; i < to; i++) {
                if (Math.abs(site.x() - clients.x(i)) <= tie || Math.abs(site.y() - clients.y(i)) <= tie) {
                    return i;
                }
            }
            return to;
        }

        @Override
        public final double along(int client, double vx, double vy) {
            return slope(dx(client), dy(client), vx, vy, ties);
        }
    }

    /** Returns the one-sided derivative of abs(offset) along a step. */
    static double slopeOfAbs(double offset, double step) {
        return offset == 0 ? Math.abs(step) : Math.signum(offset) * step;
    }
}
