package org.invloc.internal.minisum;

import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.DriftSearch;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.Support;
import org.invloc.internal.minisum.drift.PlaneDomain;
import org.invloc.internal.minisum.drift.WorstRivalSearch;

/**
 * Minimises Σ wᵢ·‖x − aᵢ‖², which is least at the centre of gravity, in O(n). Without weight every site ties, and the
 * middle of the clients' box is returned.
 */
public final class CentroidSolver extends MinisumSolver {
    /** For {@link java.util.ServiceLoader}. */
    public CentroidSolver() {}

    @Override
    public String id() {
        return "centroid";
    }

    @Override
    public String description() {
        return "The centre of gravity, for minisum under the squared distance";
    }

    @Override
    Support supportsNorm(Setup setup) {
        return Support.onlyIf(setup.norm().equals("squared"), "needs the norm squared");
    }

    @Override
    public Subproblem<Point> open(Problem problem, Scoring<Point> scoring) {
        return weights -> Rival.global(centroid(problem.clients(), weights));
    }

    @Override
    public Optional<DriftSearch<Point>> openDrift(Problem problem, Point target) {
        Clients clients = problem.clients();
        return Optional.of(new WorstRivalSearch(
                problem,
                target,
                PlaneDomain.ofSquaredDistance(clients),
                (start, weights) -> centroid(clients, weights)));
    }

    /** Sums offsets from a client with weight, which keeps the digits that far-off coordinates would cancel. */
    static Point centroid(Clients clients, Values weights) {
        int first = 0;
        while (first < clients.size() - 1 && weights.get(first) == 0) {
            first++;
        }
        Point origin = clients.point(first);
        double total = 0;
        double x = 0;
        double y = 0;
        for (int i = first; i < clients.size(); i++) {
            total += weights.get(i);
            x += weights.get(i) * (clients.x(i) - origin.x());
            y += weights.get(i) * (clients.y(i) - origin.y());
        }
        return total == 0 ? clients.box().centre() : new Point(origin.x() + x / total, origin.y() + y / total);
    }
}
