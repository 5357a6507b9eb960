package org.invloc.internal.circle.search;

import java.util.List;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.circle.terms.RimFrame;
import org.invloc.internal.numerics.squares.Square;
import org.invloc.internal.numerics.squares.SquareSearch;

/**
 * Finds the step from a target that lowers the score most, by branch and bound.
 *
 * <p>It does not compare scores, since along a road a rival that matters may lead by 10⁻¹³ of the score. It sums how each
 * term grows from the target, and counts a step only if its row is violated enough for the loop to add it.
 */
public final class StepSearch {
    /** The share of the greatest lead to which it is proved. */
    private static final double GAP = 1e-9;

    /** No step of this share of the clients' extent counts. Its lead is of second order, and so of the share squared. */
    private static final double LEAST_STEP = 3e-11;

    /** Enough to halve a square from the rounding of true coordinates down to that of a step. */
    private static final int SQUARES_TO_REFINE = 400;

    private final RimFrame frame;
    private final RimBounds bounds;
    private final Deadline deadline;
    private final double leastLead;

    public StepSearch(RimFrame frame, Values weights, Deadline deadline) {
        this.frame = frame;
        this.deadline = deadline;
        bounds = new RimBounds(frame, weights);
        double step = Math.max(LEAST_STEP * frame.extent(), frame.siteTie());
        leastLead = weights.sum() * step * step / Math.max(frame.extent(), step);
    }

    /** Returns the best step, which is zero if none counts. */
    SquareSearch.Minimum<Point> anywhere() {
        return search(new Point(0, 0), -leastLead).minimise(List.of(frame.everywhere()));
    }

    /** Returns the best step among those that round to a centre. Far from zero, a centre has fewer digits than a step. */
    public Point leadingTo(Point centre) {
        Point step = frame.stepTo(centre);
        return search(step, bounds.valueAt(step))
                .spendingAtMost(SQUARES_TO_REFINE)
                .minimise(List.of(new Square(0, step.x(), step.y(), frame.siteTie())))
                .place();
    }

    private SquareSearch<Point> search(Point incumbent, double value) {
        return new SquareSearch<>(bounds, incumbent, value, deadline).gap(GAP, leastLead);
    }
}
