package org.invloc.internal.minisum.drift;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.internal.numerics.squares.Square;

/**
 * The clients' bounding box, under a convex distance, which stays above its tangent.
 *
 * <p>Under L1 a best site has one client's x and another's y, so a square shrinks to such crossings. Otherwise a level
 * valley along a kink would have to be cut into millions of squares. L∞ is L1 on the diagonals.
 */
public final class PlaneDomain implements SiteDomain {
    /** Gives the distance and a gradient for the offset from a client to a site. */
    @FunctionalInterface
    private interface Gauge {
        void measure(double dx, double dy, Minorant into);
    }

    private final Axis first;
    private final Axis second;
    private final Gauge gauge;
    private final BiFunction<Double, Double, Point> toPlace;

    private PlaneDomain(Axis first, Axis second, Gauge gauge, BiFunction<Double, Double, Point> toPlace) {
        this.first = first;
        this.second = second;
        this.gauge = gauge;
        this.toPlace = toPlace;
    }

    /** Returns the domain for an Lp norm, with p from one to infinity. */
    public static PlaneDomain ofNorm(Clients clients, double p) {
        if (p == Double.POSITIVE_INFINITY) {
            return turned(clients);
        }
        if (p == 1) {
            return upright(clients, PlaneDomain::rectilinear, true);
        }
        return upright(clients, p == 2 ? PlaneDomain::euclidean : (dx, dy, into) -> minkowski(p, dx, dy, into), false);
    }

    /** Returns the domain for the square of the Euclidean distance. */
    public static PlaneDomain ofSquaredDistance(Clients clients) {
        return upright(clients, (dx, dy, into) -> into.set(dx * dx + dy * dy, 0, 2 * dx, 2 * dy), false);
    }

    private static PlaneDomain upright(Clients clients, Gauge gauge, boolean onlyCrossings) {
        return new PlaneDomain(
                new Axis(clients.size(), clients::x, onlyCrossings),
                new Axis(clients.size(), clients::y, onlyCrossings),
                gauge,
                Point::new);
    }

    private static PlaneDomain turned(Clients clients) {
        double x = clients.x(0);
        double y = clients.y(0);
        return new PlaneDomain(
                new Axis(clients.size(), i -> ((clients.x(i) - x) + (clients.y(i) - y)) / 2, true),
                new Axis(clients.size(), i -> ((clients.x(i) - x) - (clients.y(i) - y)) / 2, true),
                PlaneDomain::rectilinear,
                (u, v) -> new Point(x + (u + v), y + (u - v)));
    }

    private static void rectilinear(double dx, double dy, Minorant into) {
        into.set(Math.abs(dx) + Math.abs(dy), 0, Math.signum(dx), Math.signum(dy));
    }

    private static void euclidean(double dx, double dy, Minorant into) {
        double distance = Math.sqrt(dx * dx + dy * dy);
        double inverse = distance == 0 ? 0 : 1 / distance;
        into.set(distance, 0, dx * inverse, dy * inverse);
    }

    private static void minkowski(double p, double dx, double dy, Minorant into) {
        double large = Math.max(Math.abs(dx), Math.abs(dy));
        if (large == 0) {
            into.set(0, 0, 0, 0);
            return;
        }
        double ratio = Math.min(Math.abs(dx), Math.abs(dy)) / large;
        double flatness = Math.pow(ratio, p - 1);
        double stretch = Math.pow(1 + flatness * ratio, 1 / p);
        double steep = stretch / (1 + flatness * ratio);
        boolean wide = Math.abs(dx) == large;
        into.set(
                large * stretch,
                0,
                Math.copySign(wide ? steep : steep * flatness, dx),
                Math.copySign(wide ? steep * flatness : steep, dy));
    }

    /** The side is a power of two, so that quarters meet exactly and no crossing falls between them. */
    @Override
    public List<Square> roots() {
        double half = Math.scalb(1.0, Math.getExponent(Math.max(first.length, second.length)));
        return List.of(new Square(0, half, half, half));
    }

    @Override
    public Predicate<Square> convexFrom(Point place, double farthest) {
        return square -> true;
    }

    @Override
    public Optional<Patch> patchOf(Square square) {
        double left = first.atLeast(square.x() - square.half());
        double right = first.atMost(square.x() + square.half());
        double bottom = second.atLeast(square.y() - square.half());
        double top = second.atMost(square.y() + square.half());
        return left > right || bottom > top ? Optional.empty() : Optional.of(new Rectangle(left, right, bottom, top));
    }

    @Override
    public Point step(Point from, double x, double y) {
        return new Point(from.x() + x, from.y() + y);
    }

    private final class Rectangle implements Patch {
        private final double x;
        private final double y;
        private final List<Point> corners;

        Rectangle(double left, double right, double bottom, double top) {
            x = (left + right) / 2;
            y = (bottom + top) / 2;
            corners = List.of(
                    new Point(left - x, bottom - y),
                    new Point(right - x, bottom - y),
                    new Point(left - x, top - y),
                    new Point(right - x, top - y));
        }

        @Override
        public Point centre() {
            return toPlace.apply(first.origin + x, second.origin + y);
        }

        @Override
        public List<Point> corners() {
            return corners;
        }

        @Override
        public void measure(int client, Minorant into) {
            gauge.measure(x - first.offsets[client], y - second.offsets[client], into);
        }
    }

    /** The clients' coordinates along one axis, counted from the least, and those that a best site may have. */
    private static final class Axis {
        private final double origin;
        private final double[] offsets;
        private final double length;

        /** The clients' offsets in rising order, if a site may have only those, and otherwise none. */
        private final double[] stops;

        Axis(int size, IntToDoubleFunction coordinate, boolean onlyAtClients) {
            origin = IntStream.range(0, size).mapToDouble(coordinate).min().orElseThrow();
            offsets = new double[size];
            Arrays.setAll(offsets, i -> coordinate.applyAsDouble(i) - origin);
            length = Arrays.stream(offsets).max().orElseThrow();
            stops = onlyAtClients ? Arrays.stream(offsets).sorted().toArray() : new double[0];
        }

        /** Returns the first offset from this one on, which is beyond the length if there is none. */
        double atLeast(double offset) {
            int found = Arrays.binarySearch(stops, offset);
            return found >= 0 || -found - 1 == stops.length ? offset : stops[-found - 1];
        }

        /** Returns the last offset up to this one. */
        double atMost(double offset) {
            int found = Arrays.binarySearch(stops, offset);
            return found >= -1 ? Math.min(offset, length) : stops[-found - 2];
        }
    }
}
