package org.invloc.internal.circle.search;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Subproblem;
import org.invloc.internal.circle.terms.RimDistances;
import org.invloc.internal.circle.terms.RimFrame;
import org.invloc.internal.numerics.rounding.WeightGrowthGuard;
import org.invloc.internal.numerics.squares.SquareSearch;

/**
 * Finds the centre x that minimises Σ wᵢ·|d(x, aᵢ) − R|, by branch and bound over squares with the bounds of {@link
 * RimBounds}. A search takes some thousands of passes over the clients. A challenge is a {@link StepSearch}.
 *
 * <p>Degenerate cases: where a whole arc or segment of centres is best, any of them is returned, and where the target is
 * among them, the target. Without weight every centre ties. A search that runs out of squares says that it is unproved.
 */
public final class CentreSearch implements Subproblem<Point> {
    /** The share of the least score to which it is proved. */
    public static final double GAP = 1e-11;

    /** Once the total weight has grown this much, its rounding can hide a millionth of today's weights. */
    private static final double MOST_GROWTH = 1e9;

    private final Problem problem;
    private final Clients clients;
    private final RimDistances terms;
    private final WeightGrowthGuard growthGuard;

    public CentreSearch(Problem problem) {
        this.problem = problem;
        clients = problem.clients();
        terms = new RimDistances(problem);
        growthGuard = new WeightGrowthGuard(clients, MOST_GROWTH);
    }

    @Override
    public Rival<Point> best(Values weights) {
        RimFrame frame = RimFrame.at(clients, terms, clients.box().centre());
        double score = terms.sum(frame.origin(), weights);
        return rival(
                frame,
                new SquareSearch<>(new RimBounds(frame, weights), new Point(0, 0), score, problem.deadline())
                        .gap(GAP, 0)
                        .minimise(List.of(frame.everywhere())));
    }

    @Override
    public Rival<Point> challenge(Point target, Values weights, double share) {
        if (share > 0) {
            return best(weights);
        }
        RimFrame frame = RimFrame.atTarget(clients, terms, target);
        return growthGuard.check(rival(frame, new StepSearch(frame, weights, problem.deadline()).anywhere()), weights);
    }

    private static Rival<Point> rival(RimFrame frame, SquareSearch.Minimum<Point> step) {
        Point centre = frame.centreAfter(step.place());
        return step.proved() ? Rival.global(centre) : Rival.unproved(centre);
    }
}
