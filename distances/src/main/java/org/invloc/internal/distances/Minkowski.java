package org.invloc.internal.distances;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.passes.Chunks;

/** The Lp norm for 1 &lt; p &lt; ∞. Powers are taken of ratios up to one, so a large p cannot overflow. */
final class Minkowski extends PlanarMetric {
    /** A slope below this has underflowed as far as a solver is concerned, since it must divide by slopes. */
    private static final double UNDERFLOW = 1e-150;

    private final double p;

    Minkowski(double p) {
        this.p = p;
    }

    @Override
    public OptionalDouble exponent() {
        return OptionalDouble.of(p);
    }

    @Override
    double length(double dx, double dy) {
        double large = Math.max(Math.abs(dx), Math.abs(dy));
        double small = Math.min(Math.abs(dx), Math.abs(dy));
        return large == 0 ? 0 : large * Math.pow(1 + Math.pow(small / large, p), 1 / p);
    }

    @Override
    double slope(double dx, double dy, double vx, double vy, Ties ties) {
        double length = length(dx, dy);
        return length == 0 ? length(vx, vy) : partial(dx, length) * vx + partial(dy, length) * vy;
    }

    private double partial(double component, double length) {
        double size = Math.pow(Math.abs(component) / length, p - 1);
        return size < UNDERFLOW ? 0 : Math.copySign(size, component);
    }

    @Override
    public Optional<Slopes> slopesAt(Point site, Clients clients) {
        return Optional.of(new OffsetSlopes(site, clients) {
            @Override
            public int[] gradients(double[] intoX, double[] intoY) {
                return Chunks.collect(intoX.length, (from, to) -> gradients(from, to, intoX, intoY));
            }

            private int[] gradients(int from, int to, double[] intoX, double[] intoY) {
                IntStream.Builder kinked = IntStream.builder();
                for (int i = from; i < to; i++) {
                    double length = length(dx(i), dy(i));
                    intoX[i] = length == 0 ? 0 : partial(dx(i), length);
                    intoY[i] = length == 0 ? 0 : partial(dy(i), length);
                    if (length == 0) {
                        kinked.add(i);
                    }
                }
                return kinked.build().toArray();
            }
        });
    }
}
