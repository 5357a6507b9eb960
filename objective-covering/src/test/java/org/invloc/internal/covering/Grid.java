package org.invloc.internal.covering;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Point;
import org.invloc.api.Values;

/** Random clients on a small grid, where ties abound and are plain to see, with every site that can be best. */
final class Grid {
    final int[] x;
    final int[] y;
    final Values weights;
    final int radius;
    final String norm;

    Grid(Random random, int size, String norm) {
        this.norm = norm;
        // Two weightless neighbours far away keep every radius from being refused.
        x = IntStream.concat(random.ints(size, 0, 13), IntStream.of(40, 41)).toArray();
        y = IntStream.concat(random.ints(size, 0, 13), IntStream.of(40, 40)).toArray();
        weights = Values.generate(x.length, i -> i < size ? random.nextInt(6) : 0);
        radius = 1 + random.nextInt(5);
    }

    int covers(Point site, int client) {
        double dx = Math.abs(site.x() - x[client]);
        double dy = Math.abs(site.y() - y[client]);
        double distance = norm.equals("l2") ? Math.hypot(dx, dy) : norm.equals("l1") ? dx + dy : Math.max(dx, dy);
        return distance <= radius + 1e-9 ? 1 : 0;
    }

    /** Rims cross at half-integer points under L1 and L∞. */
    Stream<Point> candidates() {
        Stream<Point> halves = IntStream.range(0, 25 * 25).mapToObj(k -> new Point(k % 25 * 0.5, (k - k % 25) / 50.0));
        Stream<Point> crossings = IntStream.range(0, x.length * x.length)
                .mapToObj(k -> crossing(k / x.length, k % x.length))
                .flatMap(Optional::stream);
        return Stream.concat(halves, crossings);
    }

    private Optional<Point> crossing(int a, int b) {
        double dx = x[b] - x[a];
        double dy = y[b] - y[a];
        double aside = Math.sqrt(radius * radius / (dx * dx + dy * dy) - 0.25);
        return Double.isFinite(aside)
                ? Optional.of(new Point(x[a] + dx / 2 - aside * dy, y[a] + dy / 2 + aside * dx))
                : Optional.empty();
    }
}
