package org.invloc.internal.minimax.peaks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Detail;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;
import org.invloc.internal.minimax.geometry.TargetSurroundings;
import org.jspecify.annotations.Nullable;

/** What the two exact formulations share: they say that the clients at the level block every direction. */
public abstract class BlockingRows implements RowSource<Point> {
    protected final TargetSurroundings surroundings;
    private final @Nullable SecantPeaks secants;

    protected BlockingRows(Problem problem, Point target) {
        surroundings = new TargetSurroundings(problem, target);
        secants = surroundings.isBlockingEnough() ? null : new SecantPeaks(problem, target);
    }

    /** Returns the secant row where a site can beat a blocked target, as it can on the sphere. */
    protected final List<Row> farRowsAgainst(Point rival, Values weights) {
        return secants == null ? List.of() : secants.rowsAgainst(rival, weights);
    }

    @Override
    public final Optional<String> explain(Map<Row, Double> multipliers) {
        return surroundings.whyInfeasible();
    }

    @Override
    public final List<Detail> details(Values weights) {
        return surroundings.details(weights);
    }
}
