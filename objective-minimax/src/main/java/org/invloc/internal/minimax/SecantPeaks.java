package org.invloc.internal.minimax;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.PeakRow;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;
import org.invloc.api.spi.Ties;

/**
 * Gives the row maxᵢ ŵᵢ·d(target, aᵢ) ≤ maxᵢ ŵᵢ·d(rival, aᵢ), which needs values only and holds for any distance.
 *
 * <p>The paper prints maxᵢ ŵᵢ·(d(target, aᵢ) − d(rival, aᵢ)) ≤ 0 instead, which cuts off weights that are optimal.
 */
final class SecantPeaks implements RowSource<Point> {
    private final Problem problem;
    private final Point target;
    private final double[] distances;

    SecantPeaks(Problem problem, Point target) {
        this.problem = problem;
        this.target = target;
        distances = distancesFromTarget(target, problem);
    }

    /** Counts a client that ties with the target as on it. */
    static double[] distancesFromTarget(Point target, Problem problem) {
        Clients clients = problem.clients();
        Ties ties = Ties.of(clients, target);
        double[] distances = Minimax.distancesFrom(target, problem);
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

    static Detail level(double[] distances, Values weights) {
        return new Detail.Quantity("level", "Largest weighted distance", Minimax.peak(distances, weights));
    }

    @Override
    public List<Row> rowsAgainst(Point rival, Values weights) {
        return rival.equals(target)
                ? List.of()
                : List.of(new PeakRow(Values.owning(distances), Values.owning(Minimax.distancesFrom(rival, problem))));
    }

    @Override
    public List<Detail> details(Values weights) {
        return List.of(level(distances, weights));
    }
}
