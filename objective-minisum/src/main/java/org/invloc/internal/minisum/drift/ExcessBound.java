package org.invloc.internal.minisum.drift;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.BentSum;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.minisum.drift.SiteDomain.Minorant;
import org.invloc.internal.minisum.drift.SiteDomain.Patch;
import org.invloc.internal.numerics.squares.Square;
import org.invloc.internal.numerics.squares.SquareSearch;

/**
 * Bounds a rival's excess on a square. The search minimises, so all values are negated.
 *
 * <p>A client's term is a falling, convex function of its distance. With a plane below the distance in its place, the
 * term can only grow, and is convex in the site. So is the sum, which is then greatest at a corner. The bend is kept
 * exactly, and the tangents are off by the square of the side.
 *
 * @param isSafe tells the squares in which no excess is positive, whatever their bound
 */
record ExcessBound(SiteDomain domain, BentSum<Point> sum, Predicate<Square> isSafe)
        implements SquareSearch.Estimator<Point> {
    @Override
    public SquareSearch.Estimate<Point> estimate(Square square, double cutoff) {
        return Optional.of(square)
                .filter(isSafe.negate())
                .flatMap(domain::patchOf)
                .map(this::estimate)
                .orElseGet(() ->
                        new SquareSearch.Estimate<>(Double.POSITIVE_INFINITY, sum.target(), Double.POSITIVE_INFINITY));
    }

    private SquareSearch.Estimate<Point> estimate(Patch patch) {
        Sums all = Chunks.map(sum.weights().size(), (from, to) -> among(patch, from, to)).stream()
                .reduce(Sums::plus)
                .orElseThrow();
        return new SquareSearch.Estimate<>(-all.worstCorner(), patch.centre(), -all.centre());
    }

    /** The excess at the centre, and its bounds at the corners. */
    private record Sums(double centre, double first, double second, double third, double fourth) {
        Sums plus(Sums other) {
            return new Sums(
                    centre + other.centre,
                    first + other.first,
                    second + other.second,
                    third + other.third,
                    fourth + other.fourth);
        }

        double worstCorner() {
            return Math.max(Math.max(first, second), Math.max(third, fourth));
        }
    }

    private Sums among(Patch patch, int from, int to) {
        List<Point> corners = patch.corners();
        Point a = corners.get(0);
        Point b = corners.get(1);
        Point c = corners.get(2);
        Point d = corners.get(3);
        Values weights = sum.weights();
        Minorant plane = new Minorant();
        double centre = 0;
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = from; i < to; i++) {
            patch.measure(i, plane);
            double weight = weights.get(i);
            double own = sum.atTarget(i);
            centre += weight * term(own, plane.distance);
            first += weight * term(own, plane.at(a));
            second += weight * term(own, plane.at(b));
            third += weight * term(own, plane.at(c));
            fourth += weight * term(own, plane.at(d));
        }
        return new Sums(centre, first, second, third, fourth);
    }

    /** Unlike {@link BentSum#term}, this has no branch, and stays convex where a plane falls below zero. */
    private double term(double atTarget, double atRival) {
        double lead = atTarget - (1 + sum.share()) * atRival;
        return lead + sum.drift() * Math.abs(lead);
    }
}
