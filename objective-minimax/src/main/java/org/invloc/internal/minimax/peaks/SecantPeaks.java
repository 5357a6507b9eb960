package org.invloc.internal.minimax.peaks;

import java.util.List;
import org.invloc.api.Detail;
import org.invloc.api.PeakRow;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;
import org.invloc.internal.minimax.geometry.WeightedDistances;

/**
 * Gives the row maxᵢ ŵᵢ·d(target, aᵢ) ≤ maxᵢ ŵᵢ·d(rival, aᵢ), which needs values only and holds for any distance.
 *
 * <p>The paper prints maxᵢ ŵᵢ·(d(target, aᵢ) − d(rival, aᵢ)) ≤ 0 instead, which cuts off weights that are optimal.
 */
public final class SecantPeaks implements RowSource<Point> {
    private final Problem problem;
    private final Point target;
    private final double[] distances;

    public SecantPeaks(Problem problem, Point target) {
        this.problem = problem;
        this.target = target;
        distances = WeightedDistances.fromTarget(target, problem);
    }

    @Override
    public List<Row> rowsAgainst(Point rival, Values weights) {
        return rival.equals(target)
                ? List.of()
                : List.of(new PeakRow(Values.owning(distances), Values.owning(WeightedDistances.from(rival, problem))));
    }

    @Override
    public List<Detail> details(Values weights) {
        return List.of(WeightedDistances.level(distances, weights));
    }
}
