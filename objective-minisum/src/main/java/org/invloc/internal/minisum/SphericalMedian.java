package org.invloc.internal.minisum;

import java.util.Optional;
import org.invloc.api.Box;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Subproblem;
import org.invloc.internal.numerics.sphere.Cube;
import org.invloc.internal.numerics.sphere.Globe;
import org.invloc.internal.numerics.sphere.Vector3;
import org.invloc.internal.numerics.squares.SquareSearch;

/**
 * Finds the least weighted sum of great-circle distances.
 *
 * <p>Among clients that are all within 90° of each other the sum is convex, and {@link GuardedNewton} is exact. Spread
 * wider, it has several local minima: a branch and bound over the six faces of a cube proves which is least, in about a
 * thousand passes over the clients, and Newton's method then places it to rounding.
 */
final class SphericalMedian implements Subproblem<Point> {
    private static final double GAP = 5e-10;

    /** Half the side, in radians, of the square in which the branch and bound's answer is polished. */
    private static final double POLISH_REACH = 1e-2;

    /** A rival that has this share of the greatest possible lead gives a row nearly as good as the best one's. */
    private static final double GOOD_ENOUGH = 0.9;

    private static final long MOST_DISTANCES = 2_000_000_000L;
    private static final long FEWEST_SQUARES = 20_000;
    private static final long MOST_SQUARES = 2_000_000;

    private final Problem problem;
    private final Globe globe;

    SphericalMedian(Problem problem) {
        this.problem = problem;
        globe = new Globe(problem.clients());
    }

    @Override
    public Rival<Point> best(Values weights) {
        Vector3 sum = new Vector3(0, 0, 0);
        for (int i = 0; i < globe.size(); i++) {
            sum = sum.plus(weights.get(i), globe.at(i));
        }
        Point start = sum.toPlace();
        return locally(start, weights, GuardedNewton.TO_ROUNDING)
                .orElseGet(() -> globally(start, weights, Double.POSITIVE_INFINITY));
    }

    @Override
    public Rival<Point> challenge(Point target, Values weights) {
        return locally(target, weights, GuardedNewton.TO_PROOF).orElseGet(() -> globally(target, weights, GOOD_ENOUGH));
    }

    private Optional<Rival<Point>> locally(Point start, Values weights, double gap) {
        Chart chart = new Chart(start);
        return chart.convexSquareAround(globe, weights).map(region -> descend(chart, region, weights, gap));
    }

    private Rival<Point> descend(Chart chart, Box region, Values weights, double gap) {
        Landscape landscape = new SphereLandscape(problem.clients(), globe, weights, chart, region);
        return new GuardedNewton(landscape, problem.deadline()).minimise(gap);
    }

    private Rival<Point> globally(Point start, Values weights, double shareOfLead) {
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
        Box nearby = new Box(-POLISH_REACH, -POLISH_REACH, POLISH_REACH, POLISH_REACH);
        Point polished = descend(new Chart(found), nearby, weights, GuardedNewton.TO_ROUNDING)
                .site();
        Point site = bound.sumAt(Vector3.at(polished)) <= outcome.value() ? polished : found;
        return outcome.proved() ? Rival.global(site) : Rival.unproved(site);
    }
}
