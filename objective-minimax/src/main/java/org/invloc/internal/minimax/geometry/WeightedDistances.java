package org.invloc.internal.minimax.geometry;

import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Ties;

/** The distances from a site to all clients, and the largest of them times its weight. */
public final class WeightedDistances {
    private WeightedDistances() {}

    /** Goes by the name, since another geographic metric need not be the sphere's. */
    public static boolean isOnSphere(Setup setup) {
        return setup.metric().isGeographic() && setup.norm().equals("great-circle");
    }

    public static double[] from(Point site, Problem problem) {
        problem.deadline().check();
        double[] distances = new double[problem.clients().size()];
        problem.distances().values(site, distances);
        return distances;
    }

    /** Counts a client that ties with the target as on it. */
    public static double[] fromTarget(Point target, Problem problem) {
        Clients clients = problem.clients();
        Ties ties = Ties.of(clients, target);
        double[] distances = from(target, problem);
        for (int i = 0; i < distances.length; i++) {
            if (ties.snap(clients.x(i) - target.x()) == 0 && ties.snap(clients.y(i) - target.y()) == 0) {
                distances[i] = problem.distances().value(i, clients.point(i));
            }
            if (!(distances[i] >= 0 && Double.isFinite(distances[i]))) {
                throw new IllegalStateException("the norm gave the distance " + distances[i]);
            }
        }
        return distances;
    }

    public static double largest(double[] distances, Values weights) {
        double largest = 0;
        for (int i = 0; i < distances.length; i++) {
            largest = Math.max(largest, weights.get(i) * distances[i]);
        }
        return largest;
    }

    /** Returns the largest as a detail of a result. */
    public static Detail level(double[] distances, Values weights) {
        return new Detail.Quantity("level", "Largest weighted distance", largest(distances, weights));
    }
}
