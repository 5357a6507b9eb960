package org.invloc.internal.minisum.newton;

import java.util.ArrayList;
import java.util.List;
import org.invloc.api.Box;
import org.invloc.api.Point;

/** A convex polygon that holds the minimum, with its corners counter-clockwise. */
public final class SearchPolygon {
    private final List<Point> corners;

    private SearchPolygon(List<Point> corners) {
        this.corners = corners;
    }

    /** A square has an area even if the clients stand in a level row. */
    public static SearchPolygon squareAround(Box box) {
        Point centre = box.centre();
        double half = box.extent() / 2;
        double minX = Math.min(box.minX(), centre.x() - half);
        double minY = Math.min(box.minY(), centre.y() - half);
        double maxX = Math.max(box.maxX(), centre.x() + half);
        double maxY = Math.max(box.maxY(), centre.y() + half);
        return new SearchPolygon(
                List.of(new Point(minX, minY), new Point(maxX, minY), new Point(maxX, maxY), new Point(minX, maxY)));
    }

    public List<Point> corners() {
        return corners;
    }

    /** Returns by how much the probe's tangent plane falls within the polygon; a convex function falls no more. */
    double greatestFall(Probe probe) {
        double fall = 0;
        for (Point corner : corners) {
            fall = Math.max(fall, -rise(probe, corner));
        }
        return fall;
    }

    /** Returns the part that is not uphill of the probe. If rounding leaves none, nothing is cut. */
    SearchPolygon downhillOf(Probe probe) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point to = next(i);
            double fromRise = rise(probe, from);
            double toRise = rise(probe, to);
            if (fromRise <= 0) {
                kept.add(from);
            }
            if (Math.signum(fromRise) * Math.signum(toRise) < 0) {
                double share = fromRise / (fromRise - toRise);
                kept.add(new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y())));
            }
        }
        return kept.isEmpty() ? this : new SearchPolygon(kept);
    }

    /** Tests strictly, so a polygon with no area contains nothing. */
    boolean contains(Point point) {
        for (int i = 0; i < corners.size(); i++) {
            if (doubleArea(corners.get(i), next(i), point) <= 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the centre of gravity, or the mean of the corners once the area has gone in rounding. */
    Point centroid() {
        Point apex = corners.get(0);
        double area = 0;
        double x = 0;
        double y = 0;
        double meanX = 0;
        double meanY = 0;
        for (int i = 0; i < corners.size(); i++) {
            Point corner = corners.get(i);
            double part = Math.max(0, doubleArea(apex, corner, next(i)));
            area += part;
            x += part * ((corner.x() - apex.x()) + (next(i).x() - apex.x())) / 3;
            y += part * ((corner.y() - apex.y()) + (next(i).y() - apex.y())) / 3;
            meanX += (corner.x() - apex.x()) / corners.size();
            meanY += (corner.y() - apex.y()) / corners.size();
        }
        return area > 0
                ? new Point(apex.x() + x / area, apex.y() + y / area)
                : new Point(apex.x() + meanX, apex.y() + meanY);
    }

    private Point next(int corner) {
        return corners.get((corner + 1) % corners.size());
    }

    private static double doubleArea(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    private static double rise(Probe probe, Point to) {
        return probe.slopeX() * (to.x() - probe.x()) + probe.slopeY() * (to.y() - probe.y());
    }
}
