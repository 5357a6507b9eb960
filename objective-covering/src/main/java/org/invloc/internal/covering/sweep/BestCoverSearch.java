package org.invloc.internal.covering.sweep;

import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Subproblem;
import org.invloc.internal.covering.terms.MissedClients;

/**
 * Finds the site x that maximises Σ wᵢ over the clients with d(x, aᵢ) ≤ R: by {@link DiscSearch} under L2 and the great
 * circle, and by {@link BoxSweep} under L1 and L∞.
 *
 * <p>A sweep counts in {@link WeightUnits}, in which a huge weight would drown the small ones. But a better site cannot miss a
 * client that outweighs all that the incumbent misses, so such a weight can be capped without changing the answer. A
 * site that misses very much less than the incumbent is challenged again, under its own lower cap.
 *
 * <p>Degenerate cases: a client exactly at the radius is covered, also where discs only touch. Of sites that cover the
 * same weight, the one with more clients wins, so without any weight the most clients are covered.
 */
public final class BestCoverSearch implements Subproblem<Point> {
    private static final double FAR_LESS = 1e-2;

    private final Point middle;
    private final MissedClients misses;
    private final CoverSweep sweep;

    public BestCoverSearch(Problem problem) {
        double p = problem.setup().metric().exponent().orElse(Double.NaN);
        sweep = p == 1 || p == Double.POSITIVE_INFINITY ? new BoxSweep(problem, p == 1) : new DiscSweep(problem);
        middle = problem.clients().box().centre();
        misses = new MissedClients(problem);
    }

    @Override
    public Rival<Point> best(Values weights) {
        return Rival.global(sweep.centred(improve(middle, weights.sum(), weights)));
    }

    @Override
    public Rival<Point> challenge(Point target, Values weights, double share) {
        if (share > 0) {
            return best(weights);
        }
        double missed = misses.sum(target, weights);
        return Rival.global(missed == 0 ? target : improve(target, missed, weights));
    }

    private Point improve(Point incumbent, double mostMissed, Values weights) {
        Point found = sweep.mostCovering(WeightUnits.of(weights, 2 * mostMissed), incumbent);
        double missed = misses.sum(found, weights);
        return missed > 0 && missed < FAR_LESS * mostMissed ? improve(found, missed, weights) : found;
    }
}
