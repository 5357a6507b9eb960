package org.invloc.internal.core.questions;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Site;
import org.invloc.api.Warning;

/**
 * Warns of a target that is far from every client, as after a forgotten minus sign. Far is measured against the spread
 * of a sample of the clients, so an ordinary target is cleared by one of the first clients that are looked at.
 */
final class DistantTarget {
    private static final int SAMPLE = 64;

    /** The spread of fewer clients says nothing about what is far. */
    private static final int FEWEST = 4;

    /** The multiple of the clients' root mean square distance from their centre. No gap between them is that wide. */
    private static final double FAR = 3;

    private final Clients clients;
    private final double squaredReach;

    private DistantTarget(Clients clients) {
        this.clients = clients;
        int count = Math.min(SAMPLE, clients.size());
        double[] origin = position(clients.x(0), clients.y(0));
        double[] mean = origin.clone();
        double squares = 0;
        for (int k = 0; k < count; k++) {
            int client = (int) ((long) k * (clients.size() - 1) / Math.max(1, count - 1));
            double[] place = position(clients.x(client), clients.y(client));
            squares += squaredDistance(place, origin) / count;
            for (int axis = 0; axis < place.length; axis++) {
                mean[axis] += (place[axis] - origin[axis]) / count;
            }
        }
        squaredReach = FAR * FAR * (squares - squaredDistance(mean, origin));
    }

    static Optional<Warning> warning(Clients clients, Site target) {
        if (!(target instanceof Point point)
                || !clients.hasPlaces()
                || clients.size() < FEWEST
                || isWellInside(clients, point)) {
            return Optional.empty();
        }
        DistantTarget measure = new DistantTarget(clients);
        if (!(measure.squaredReach > 0) || measure.isNear(point)) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "distant-target",
                "The target, " + clients.nameOf(point) + ", is far from every client. " + measure.advice(point)));
    }

    /** On the globe the box says little, since a few islands or the antimeridian can stretch it round the world. */
    private static boolean isWellInside(Clients clients, Point target) {
        Box box = clients.box();
        return !clients.isGeographic()
                && target.x() >= box.minX()
                && target.x() <= box.maxX()
                && target.y() >= box.minY()
                && target.y() <= box.maxY();
    }

    private String advice(Point target) {
        double x = target.x();
        double y = target.y();
        return Stream.of(new Point(-x, y), new Point(x, -y), new Point(y, x), new Point(-x, -y))
                .filter(meant -> (!clients.isGeographic() || Math.abs(meant.y()) <= 90) && isNear(meant))
                .min(Comparator.comparingDouble(this::squaredDistanceToNearest))
                .map(meant -> "Check its signs and their order: " + clients.nameOf(meant) + " would be near them.")
                .orElse("Check its signs, their order and its unit.");
    }

    private double squaredDistanceToNearest(Point site) {
        double[] place = position(site.x(), site.y());
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < clients.size(); i++) {
            least = Math.min(least, squaredDistance(place, position(clients.x(i), clients.y(i))));
        }
        return least;
    }

    private boolean isNear(Point site) {
        double[] place = position(site.x(), site.y());
        for (int i = 0; i < clients.size(); i++) {
            if (squaredDistance(place, position(clients.x(i), clients.y(i))) <= squaredReach) {
                return true;
            }
        }
        return false;
    }

    /** Returns a place in space, where distances on the globe are chords. */
    private double[] position(double x, double y) {
        if (!clients.isGeographic()) {
            return new double[] {x, y, 0};
        }
        double longitude = Math.toRadians(x);
        double latitude = Math.toRadians(y);
        double ring = Math.cos(latitude);
        return new double[] {ring * Math.cos(longitude), ring * Math.sin(longitude), Math.sin(latitude)};
    }

    private static double squaredDistance(double[] one, double[] other) {
        double x = one[0] - other[0];
        double y = one[1] - other[1];
        double z = one[2] - other[2];
        return x * x + y * y + z * z;
    }
}
