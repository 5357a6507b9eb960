package org.invloc.internal.minisum.sphere;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Box;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.internal.minisum.newton.SearchPolygon;
import org.invloc.internal.numerics.sphere.Globe;
import org.invloc.internal.numerics.sphere.Vector3;

/** The gnomonic projection about one place, in which great circles are straight lines. */
final class GnomonicChart {
    /** Within 60° of the centre the chart distorts lengths little enough for the gap that it proves. */
    private static final double LEAST_COSINE = 0.5;

    private final Point place;
    private final Vector3 centre;
    private final Vector3 east;
    private final Vector3 north;

    GnomonicChart(Point place) {
        this.place = place;
        centre = Vector3.at(place);
        east = Vector3.eastAt(place);
        north = Vector3.northAt(place);
    }

    Vector3 east() {
        return east;
    }

    Vector3 north() {
        return north;
    }

    /** Returns the point of the tangent plane, which is longer than a unit vector. */
    Vector3 lift(double x, double y) {
        return centre.plus(x, east).plus(y, north);
    }

    Point placeAt(double x, double y) {
        return x == 0 && y == 0 ? place : lift(x, y).toPlace();
    }

    /** Returns the chart's coordinates of a place, or its centre for one that it does not show. */
    Point project(Vector3 shown) {
        double height = shown.dot(centre);
        return height < LEAST_COSINE ? new Point(0, 0) : new Point(shown.dot(east) / height, shown.dot(north) / height);
    }

    /** Returns a square that holds all clients with weight, if no two of its points are over 90° apart. */
    Optional<Box> convexSquareAround(Globe globe, Values weights) {
        double minX = 0;
        double minY = 0;
        double maxX = 0;
        double maxY = 0;
        for (int i = 0; i < globe.size(); i++) {
            if (weights.get(i) > 0) {
                if (globe.at(i).dot(centre) < LEAST_COSINE) {
                    return Optional.empty();
                }
                Point client = project(globe.at(i));
                minX = Math.min(minX, client.x());
                minY = Math.min(minY, client.y());
                maxX = Math.max(maxX, client.x());
                maxY = Math.max(maxY, client.y());
            }
        }
        Box box = new Box(minX, minY, maxX, maxY);
        List<Vector3> corners = SearchPolygon.squareAround(box).corners().stream()
                .map(corner -> lift(corner.x(), corner.y()))
                .toList();
        boolean convex = corners.stream().allMatch(one -> corners.stream().allMatch(other -> one.dot(other) >= 0));
        return convex ? Optional.of(box) : Optional.empty();
    }
}
