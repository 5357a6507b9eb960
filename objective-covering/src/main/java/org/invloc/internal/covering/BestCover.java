package org.invloc.internal.covering;

import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Subproblem;

/**
 * The covering subproblem, for weights of any range.
 *
 * <p>A sweep counts in {@link Units}, in which a huge weight would drown the small ones. But a better site cannot miss a
 * client that outweighs all that the incumbent misses, so such a weight can be capped without changing the answer. A
 * site that misses very much less than the incumbent is challenged again, under its own lower cap.
 */
final class BestCover implements Subproblem<Point> {
    private static final double FAR_LESS = 1e-2;

    private final Point middle;
    private final Misses misses;
    private final Sweep sweep;

    BestCover(Problem problem, Sweep sweep) {
        this.sweep = sweep;
        middle = problem.clients().box().centre();
        misses = new Misses(problem);
    }

    @Override
    public Rival<Point> best(Values weights) {
        return Rival.global(sweep.centred(improve(middle, weights.sum(), weights)));
    }

    @Override
    public Rival<Point> challenge(Point target, Values weights) {
        double missed = misses.sum(target, weights);
        return Rival.global(missed == 0 ? target : improve(target, missed, weights));
    }

    private Point improve(Point incumbent, double mostMissed, Values weights) {
        Point found = sweep.mostCovering(Units.of(weights, 2 * mostMissed), incumbent);
        double missed = misses.sum(found, weights);
        return missed > 0 && missed < FAR_LESS * mostMissed ? improve(found, missed, weights) : found;
    }
}
