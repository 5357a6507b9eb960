package org.invloc.internal.covering;

import java.util.Comparator;
import java.util.TreeSet;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.internal.covering.terms.WidenedRadii;
import org.invloc.internal.numerics.IndexSort;

/** Refuses a radius under which distance decides nothing, as after a wrong unit. */
final class UsefulRadii {
    private UsefulRadii() {}

    /** Requires that some site covers two places, and that some site in the clients' box may miss a client. */
    static void require(Problem problem) {
        Box box = problem.clients().box();
        double across = problem.setup().metric().between(new Point(box.minX(), box.minY()), box.maxX(), box.maxY());
        double radius = problem.setup().parameters().positive(WidenedRadii.RADIUS);
        double diameter = 2 * WidenedRadii.of(problem).covered();
        boolean coversAll = radius > across;
        double nearest = nearestPlaces(problem, coversAll ? 0 : diameter);
        if (Double.isFinite(nearest) && (coversAll || nearest > diameter)) {
            throw new InvalidInputException("Within the `radius` of " + Numbers.brief(radius) + ", "
                    + (coversAll ? "every site among the clients covers them all" : "no site covers two places")
                    + ": the distances between clients run from " + Numbers.brief(nearest) + " to at most "
                    + Numbers.brief(across) + ". Give a radius between the two, in the unit of the coordinates.");
        }
    }

    /**
     * Returns the least distance between two places of clients, or the first found that is near enough. It is infinite
     * if all share one place. A sweep from the west keeps the places within that distance, by their y.
     */
    private static double nearestPlaces(Problem problem, double nearEnough) {
        Clients clients = problem.clients();
        int[] order =
                IndexSort.ascending(Values.generate(clients.size(), clients::x).toArray());
        TreeSet<Point> recent = new TreeSet<>(
                Comparator.comparingDouble((Point place) -> place.y()).thenComparingDouble(Point::x));
        double nearest = Double.POSITIVE_INFINITY;
        int oldest = 0;
        for (int k = 0; k < order.length && nearest > nearEnough; k++) {
            Point place = clients.point(order[k]);
            while (place.x() - clients.x(order[oldest]) > nearest) {
                recent.remove(clients.point(order[oldest++]));
            }
            double span = Math.min(nearest, 2 * clients.box().extent());
            Point south = new Point(place.x(), place.y() - span);
            for (Point other : recent.subSet(south, true, new Point(place.x(), place.y() + span), true)) {
                double distance = problem.setup().metric().between(place, other.x(), other.y());
                nearest = distance > 0 ? Math.min(nearest, distance) : nearest;
            }
            recent.add(place);
        }
        return nearest;
    }
}
