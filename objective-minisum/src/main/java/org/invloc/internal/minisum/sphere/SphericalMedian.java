package org.invloc.internal.minisum.sphere;

import java.util.Optional;
import org.invloc.api.Box;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Subproblem;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.minisum.newton.DistanceSum;
import org.invloc.internal.minisum.newton.GuardedNewton;
import org.invloc.internal.numerics.sphere.Cube;
import org.invloc.internal.numerics.sphere.Globe;
import org.invloc.internal.numerics.sphere.Vector3;
import org.invloc.internal.numerics.squares.SquareSearch;

/**
 * Minimises Σ wᵢ·θ(x, aᵢ), the weighted sum of great-circle distances.
 *
 * <p>Among clients that are all within 90° of each other the sum is convex, and {@link GuardedNewton} is exact. Spread
 * wider, it may have several local minima. {@link RayConvexity} can often prove one of them least. Otherwise a branch and
 * bound over the six faces of a cube does, in about a thousand passes over the clients, and Newton's method then places
 * it to rounding.
 *
 * <p>Degenerate cases: where sites tie, as all do between two antipodes of equal weight, any is returned. If very many
 * nearly tie, the search may run out of squares, and then says that it is unproved.
 */
public final class SphericalMedian implements Subproblem<Point> {
    private static final double GAP = 5e-10;

    /** Half the side, in radians, of the square in which the branch and bound's answer is polished. */
    private static final double POLISH_REACH = 1e-2;

    /** The same for a descent from a rough start. */
    private static final double DESCENT_REACH = 0.5;

    /** A rival that has this share of the greatest possible lead gives a row nearly as good as the best one's. */
    private static final double GOOD_ENOUGH = 0.9;

    private static final long MOST_DISTANCES = 2_000_000_000L;
    private static final long FEWEST_SQUARES = 20_000;
    private static final long MOST_SQUARES = 2_000_000;

    private final Problem problem;
    private final Globe globe;

    public SphericalMedian(Problem problem) {
        this.problem = problem;
        globe = Globe.of(problem);
    }

    @Override
    public Rival<Point> best(Values weights) {
        return best(weights, GuardedNewton.TO_ROUNDING);
    }

    private Rival<Point> best(Values weights, double gap) {
        Point start = Chunks.map(globe.size(), (from, to) -> weightedSum(weights, from, to)).stream()
                .reduce(new Vector3(0, 0, 0), (sum, part) -> sum.plus(1, part))
                .toPlace();
        return locally(start, weights, gap)
                .or(() -> despiteOutliers(start, weights, gap))
                .orElseGet(() -> globally(start, weights, gap, Double.POSITIVE_INFINITY));
    }

    private Vector3 weightedSum(Values weights, int from, int to) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = from; i < to; i++) {
            Vector3 client = globe.at(i);
            x += weights.get(i) * client.x();
            y += weights.get(i) * client.y();
            z += weights.get(i) * client.z();
        }
        return new Vector3(x, y, z);
    }

    @Override
    public Rival<Point> challenge(Point target, Values weights, double share) {
        if (share > 0) {
            return best(weights, GuardedNewton.gapFor(share));
        }
        if (RayConvexity.provesBest(globe, weights, target, GAP)) {
            return Rival.global(target);
        }
        return locally(target, weights, GuardedNewton.TO_PROOF)
                .or(() -> despiteOutliers(target, weights, GuardedNewton.TO_ROUNDING))
                .orElseGet(() -> globally(target, weights, GuardedNewton.TO_ROUNDING, GOOD_ENOUGH));
    }

    /** Returns a good site in the wider neighbourhood of another, with no proof. */
    public Point descendFrom(Point start, Values weights) {
        return descendWithin(DESCENT_REACH, start, weights, GuardedNewton.TO_ROUNDING);
    }

    /** Descends as if the sum were convex, and keeps the result only if it can be proved afterwards. */
    private Optional<Rival<Point>> despiteOutliers(Point start, Values weights, double gap) {
        Point found = descendWithin(DESCENT_REACH, start, weights, gap);
        return RayConvexity.provesBest(globe, weights, found, GAP)
                ? Optional.of(Rival.global(found))
                : Optional.empty();
    }

    private Point descendWithin(double reach, Point start, Values weights, double gap) {
        return descend(new GnomonicChart(start), new Box(-reach, -reach, reach, reach), weights, gap)
                .site();
    }

    private Optional<Rival<Point>> locally(Point start, Values weights, double gap) {
        GnomonicChart chart = new GnomonicChart(start);
        return chart.convexSquareAround(globe, weights).map(region -> descend(chart, region, weights, gap));
    }

    private Rival<Point> descend(GnomonicChart chart, Box region, Values weights, double gap) {
        DistanceSum sum = new GreatCircleSum(problem.clients(), globe, weights, chart, region);
        return new GuardedNewton(sum, problem.deadline()).minimise(gap);
    }

    private Rival<Point> globally(Point start, Values weights, double gap, double shareOfLead) {
        CapBound bound = new CapBound(globe, weights);
        Vector3 incumbent = Vector3.at(start);
        SquareSearch.Minimum<Vector3> outcome = new SquareSearch<>(
                        bound, incumbent, bound.sumAt(incumbent), problem.deadline())
                .gap(GAP, Globe.TIE * weights.sum())
                .contentWith(shareOfLead)
                .spendingAtMost(Math.max(FEWEST_SQUARES, Math.min(MOST_SQUARES, MOST_DISTANCES / globe.size())))
                .minimise(Cube.faces());
        boolean unbeaten = outcome.place().equals(incumbent);
        Point found = unbeaten ? start : outcome.place().toPlace();
        Point polished = descendWithin(POLISH_REACH, found, weights, gap);
        Point site = bound.sumAt(Vector3.at(polished)) <= outcome.value() ? polished : found;
        return outcome.proved() ? Rival.global(site) : Rival.unproved(site);
    }
}
