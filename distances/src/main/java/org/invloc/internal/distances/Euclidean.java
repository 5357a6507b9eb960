package org.invloc.internal.distances;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.Terms;
import org.invloc.api.spi.Ties;

/** The L2 norm. Coordinates are bounded, so the squares cannot overflow and the slow {@code hypot} is not needed. */
final class Euclidean extends PlanarMetric {
    @Override
    public OptionalDouble exponent() {
        return OptionalDouble.of(2);
    }

    @Override
    double length(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }

    @Override
    double slope(double dx, double dy, double vx, double vy, Ties ties) {
        double length = length(dx, dy);
        return length == 0 ? length(vx, vy) : (dx * vx + dy * vy) / length;
    }

    @Override
    public Optional<Slopes> slopesAt(Point site, Clients clients) {
        return Optional.of(new OffsetSlopes(site, clients) {
            @Override
            public int[] gradients(double[] intoX, double[] intoY) {
                IntStream.Builder kinked = IntStream.builder();
                for (int i = 0; i < intoX.length; i++) {
                    double dx = dx(i);
                    double dy = dy(i);
                    double length = length(dx, dy);
                    double scale = length == 0 ? 0 : 1 / length;
                    intoX[i] = dx * scale;
                    intoY[i] = dy * scale;
                    if (length == 0) {
                        kinked.add(i);
                    }
                }
                return kinked.build().toArray();
            }
        });
    }

    /** Has loops of its own, so that they stay fast in a program that uses other norms too. */
    @Override
    public Terms<Point> distancesTo(Clients clients) {
        return new Terms<>() {
            @Override
            public double value(int client, Point site) {
                return length(site.x() - clients.x(client), site.y() - clients.y(client));
            }

            @Override
            public void values(Point site, double[] into) {
                double x = site.x();
                double y = site.y();
                for (int i = 0; i < into.length; i++) {
                    into[i] = length(x - clients.x(i), y - clients.y(i));
                }
            }

            @Override
            public double sum(Point site, Values weights) {
                double x = site.x();
                double y = site.y();
                double sum = 0;
                for (int i = 0; i < weights.size(); i++) {
                    sum += weights.get(i) * length(x - clients.x(i), y - clients.y(i));
                }
                return sum;
            }

            @Override
            public Optional<Slopes> slopesAt(Point site) {
                return Euclidean.this.slopesAt(site, clients);
            }
        };
    }
}
