package org.invloc.benchmarks;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Point;

/** Where a benchmark's target lies. */
public enum Target {
    /** At {@link Layout#TARGET}. */
    BETWEEN_CLIENTS,
    /** On the client nearest to that. */
    ON_A_CLIENT,
    /** At the centre of the square. */
    CENTRE;

    Point among(Clients clients) {
        return switch (this) {
            case BETWEEN_CLIENTS -> Layout.TARGET;
            case ON_A_CLIENT -> nearest(clients, Layout.TARGET);
            case CENTRE -> new Point(Layout.SIDE / 2, Layout.SIDE / 2);
        };
    }

    private static Point nearest(Clients clients, Point place) {
        return IntStream.range(0, clients.size())
                .mapToObj(clients::point)
                .min(Comparator.comparingDouble(point -> Math.hypot(point.x() - place.x(), point.y() - place.y())))
                .orElseThrow();
    }
}
