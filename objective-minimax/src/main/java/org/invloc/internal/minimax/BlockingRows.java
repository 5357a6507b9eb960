package org.invloc.internal.minimax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Detail;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;
import org.jspecify.annotations.Nullable;

/** What the two exact formulations share: they say that the clients at the level block every direction. */
abstract class BlockingRows implements RowSource<Point> {
    final Surroundings surroundings;
    private final @Nullable SecantPeaks secants;

    BlockingRows(Problem problem, Point target) {
        surroundings = new Surroundings(problem, target);
        secants = surroundings.isBlockingEnough() ? null : new SecantPeaks(problem, target);
    }

    /** Returns the secant row where a site can beat a blocked target, as it can on the sphere. */
    final List<Row> farRowsAgainst(Point rival, Values weights) {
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
