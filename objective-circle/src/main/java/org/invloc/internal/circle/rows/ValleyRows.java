package org.invloc.internal.circle.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.invloc.api.LinearRow;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;
import org.invloc.internal.circle.terms.RimFrame;
import org.invloc.internal.circle.terms.RimSlopes;

/**
 * The tangent rows for a target whose rim passes through clients, along those clients' valleys.
 *
 * <p>Between two valleys the slope is linear in the direction, or concave if a client stands at the centre, so it is
 * least along one of them. The general search for the steepest descent would need it convex.
 */
public final class ValleyRows implements RowSource<Point> {
    private final Deadline deadline;
    private final RimSlopes slopes;
    private final int[] onRim;

    private ValleyRows(Deadline deadline, RimSlopes slopes, int[] onRim) {
        this.deadline = deadline;
        this.slopes = slopes;
        this.onRim = onRim;
    }

    /** Returns these rows if the rim passes through a client, and otherwise those of any sum. */
    public static RowSource<Point> open(Problem problem, RimFrame frame, Formulation<Point> sum) {
        Point target = frame.origin();
        int[] onRim = Arrays.stream(frame.valleys())
                .filter(client -> frame.distance(client) > 0)
                .toArray();
        if (onRim.length == 0) {
            return sum.open(problem, target);
        }
        return new ValleyRows(problem.deadline(), new RimSlopes(frame), onRim);
    }

    /** The rows across the first valley keep every sector between two rows under a half turn. */
    @Override
    public List<Row> firstRows() {
        return Stream.concat(slopes.alongValley(onRim[0]), slopes.acrossValley(onRim[0]))
                .<Row>map(ValleyRows::row)
                .toList();
    }

    @Override
    public List<Row> rowsAgainst(Point rival, Values weights) {
        Row steepest = null;
        double worst = 0;
        for (int client : onRim) {
            deadline.check();
            for (LinearRow row : slopes.alongValley(client).map(ValleyRows::row).toList()) {
                double violation = row.violation(weights);
                if (violation > worst) {
                    worst = violation;
                    steepest = row;
                }
            }
        }
        return steepest == null ? List.of() : List.of(steepest);
    }

    @Override
    public Optional<String> explain(Map<Row, Double> multipliers) {
        return Optional.of("Under every allowed weighting, a small step reaches a better site.");
    }

    private static LinearRow row(Values slopes) {
        return LinearRow.atLeast(slopes, 0);
    }
}
