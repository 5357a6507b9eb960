package org.invloc.internal.circle;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Box;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Subproblem;
import org.invloc.internal.numerics.rounding.WeightGrowthGuard;
import org.invloc.internal.numerics.squares.Square;
import org.invloc.internal.numerics.squares.SquareSearch;

/**
 * Finds the best centre by branch and bound over squares, with the bounds of {@link RimBounds}.
 *
 * <p>Some best centre lies within the radius of the clients' box: from farther out, a step towards the box brings the
 * rim nearer to all. The search works in coordinates taken from the middle of that box.
 */
final class CentreSearch implements Subproblem<Point> {
    private static final double GAP = 1e-11;

    private final Problem problem;
    private final RimDistances terms;
    private final Point origin;
    private final List<Square> everywhere;
    private final WeightGrowthGuard growthGuard;

    CentreSearch(Problem problem) {
        this.problem = problem;
        terms = new RimDistances(problem);
        Box box = problem.clients().box();
        growthGuard = new WeightGrowthGuard(problem.clients());
        origin = box.centre();
        everywhere = List.of(new Square(0, 0, 0, box.extent() / 2 + terms.radius() + terms.tie()));
    }

    @Override
    public Rival<Point> best(Values weights) {
        return searchBelow(origin, terms.sum(origin, weights), weights);
    }

    /**
     * A lead that the rounding of the coordinates explains is none. The target's clients on the rim are at exactly zero,
     * so they add to that doubt only next to the target, where a site can slip along a narrow crossing of their rims.
     */
    @Override
    public Rival<Point> challenge(Point target, Values weights) {
        double weightOffRim = IntStream.range(0, weights.size())
                .filter(client -> terms.value(client, target) > 0)
                .mapToDouble(weights::get)
                .sum();
        Rival<Point> first = beat(target, terms.tie() * weightOffRim, weights);
        Rival<Point> rival = hasSlipped(first.site(), target) ? beat(target, terms.doubt(weights), weights) : first;
        return growthGuard.check(rival, weights);
    }

    private boolean hasSlipped(Point rival, Point target) {
        double longestCrossing = 4 * Math.sqrt(terms.tie() * terms.radius());
        return !rival.equals(target) && Math.hypot(rival.x() - target.x(), rival.y() - target.y()) <= longestCrossing;
    }

    private Rival<Point> beat(Point target, double doubt, Values weights) {
        double toBeat = terms.sum(target, weights) * (1 - GAP) - doubt;
        return searchBelow(target, toBeat, weights);
    }

    private Rival<Point> searchBelow(Point incumbent, double score, Values weights) {
        RimBounds bounds = new RimBounds(problem.clients(), weights, origin, terms);
        SquareSearch.Minimum<Point> outcome = new SquareSearch<>(bounds, incumbent, score, problem.deadline())
                .gap(GAP, 0)
                .minimise(everywhere);
        return outcome.proved() ? Rival.global(outcome.place()) : Rival.unproved(outcome.place());
    }
}
