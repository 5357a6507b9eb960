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
import org.invloc.internal.api.passes.Chunks;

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
                return Chunks.collect(intoX.length, (from, to) -> gradients(from, to, intoX, intoY));
            }

            private int[] gradients(int from, int to, double[] intoX, double[] intoY) {
                writeUnitOffsets(site, clients, from, to, intoX, intoY);
                IntStream.Builder kinked = IntStream.builder();
                for (int i = nextTie(from, to); i < to; i = nextTie(i + 1, to)) {
                    intoX[i] = Math.signum(dx(i));
                    intoY[i] = Math.signum(dy(i));
                    if (intoX[i] == 0 && intoY[i] == 0) {
                        kinked.add(i);
                    }
                }
                return kinked.build().toArray();
            }
        });
    }

    /** Has no branch, so that the JIT vectorises it. Ties are the caller's to put right. */
    private void writeUnitOffsets(Point site, Clients clients, int from, int to, double[] intoX, double[] intoY) {
        double x = site.x();
        double y = site.y();
        for (int i = from; i < to; i++) {
            double dx = x - clients.x(i);
            double dy = y - clients.y(i);
            double scale = 1 / length(dx, dy);
            intoX[i] = dx * scale;
            intoY[i] = dy * scale;
        }
    }

    /** Has loops of its own, so that they stay fast in a program that uses other norms too. */
    @Override
    public Terms<Point> distancesTo(Clients clients) {
        return new ParallelDistances() {
            @Override
            public double value(int client, Point site) {
                return length(site.x() - clients.x(client), site.y() - clients.y(client));
            }

            @Override
            void values(Point site, double[] into, int from, int to) {
                double x = site.x();
                double y = site.y();
                for (int i = from; i < to; i++) {
                    into[i] = length(x - clients.x(i), y - clients.y(i));
                }
            }

            @Override
            double sum(Point site, Values weights, int from, int to) {
                double x = site.x();
                double y = site.y();
                double sum = 0;
                for (int i = from; i < to; i++) {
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
