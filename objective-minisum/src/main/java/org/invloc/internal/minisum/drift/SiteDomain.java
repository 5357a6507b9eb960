package org.invloc.internal.minisum.drift;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.invloc.api.Point;
import org.invloc.internal.numerics.squares.Square;

/** Where a rival may stand, cut into squares, on each of which every client's distance has a plane below it. */
public interface SiteDomain {
    /** Returns squares that together hold a best site, whatever the weights. */
    List<Square> roots();

    /**
     * Returns a test for squares in which every distance is convex on the way from a place. If no small step from that
     * place helps, no site in them is better.
     *
     * @param farthest the distance from the place to the farthest client that has weight
     */
    Predicate<Square> convexFrom(Point place, double farthest);

    /** Returns the part of a square that may hold such a site, if any does. */
    Optional<Patch> patchOf(Square square);

    /** Returns the place that a short step leads to, along the axes of the distances' slopes. */
    Point step(Point from, double x, double y);

    /** A convex piece of the domain with four corners. */
    interface Patch {
        Point centre();

        /** Returns the four corners, as offsets from the centre. */
        List<Point> corners();

        /** Measures one client. Any thread may call it. */
        void measure(int client, Minorant into);
    }

    /** One client's distance at a patch's centre, and a plane that it stays above: distance − sag + slope · offset. */
    final class Minorant {
        double distance;
        double sag;
        double slopeX;
        double slopeY;

        void set(double distance, double sag, double slopeX, double slopeY) {
            this.distance = distance;
            this.sag = sag;
            this.slopeX = slopeX;
            this.slopeY = slopeY;
        }

        double at(Point offset) {
            return distance - sag + slopeX * offset.x() + slopeY * offset.y();
        }
    }
}
