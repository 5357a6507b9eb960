package org.invloc.internal.minisum;

import java.util.function.IntToDoubleFunction;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.Support;
import org.invloc.internal.numerics.IndexSort;

/**
 * Finds the least weighted sum of L1 distances, which splits into a weighted median along each axis. L∞ is L1 after a
 * turn of 45°. O(n). The optimum may be a segment or a rectangle; a corner of it is returned.
 */
public final class MedianSolver extends MinisumSolver {
    /** For {@link java.util.ServiceLoader}. */
    public MedianSolver() {}

    @Override
    public String id() {
        return "median";
    }

    @Override
    public String description() {
        return "Weighted medians, for minisum under l1 and linf";
    }

    @Override
    Support supportsNorm(Setup setup) {
        double p = exponent(setup);
        return Support.onlyIf(p == 1 || p == Double.POSITIVE_INFINITY, "needs the norm l1 or linf");
    }

    @Override
    public Subproblem<Point> open(Problem problem, Scoring<Point> scoring) {
        Clients clients = problem.clients();
        if (exponent(problem.setup()) == 1) {
            return weights -> Rival.global(
                    new Point(clients.x(median(clients::x, weights)), clients.y(median(clients::y, weights))));
        }
        return weights -> Rival.global(turnedMedian(clients, weights));
    }

    /** Returns where the falling diagonal through one median client meets the rising one through the other. */
    private static Point turnedMedian(Clients clients, Values weights) {
        Point origin = clients.box().centre();
        Point falling = clients.point(median(i -> (clients.x(i) - origin.x()) + (clients.y(i) - origin.y()), weights));
        Point rising = clients.point(median(i -> (clients.x(i) - origin.x()) - (clients.y(i) - origin.y()), weights));
        double shift = ((falling.x() - rising.x()) + (falling.y() - rising.y())) / 2;
        return new Point(rising.x() + shift, rising.y() + shift);
    }

    /** Returns the client at which the weight, summed in the order of the key, reaches half. */
    private static int median(IntToDoubleFunction key, Values weights) {
        int[] order = IndexSort.ascending(Values.generate(weights.size(), key).toArray());
        double left = weights.sum() / 2;
        for (int client : order) {
            left -= weights.get(client);
            if (left <= 0) {
                return client;
            }
        }
        return order[order.length - 1];
    }
}
