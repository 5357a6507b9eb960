package org.invloc.internal.minisum.drift;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Point;
import org.invloc.api.Score;
import org.invloc.api.Values;
import org.invloc.api.spi.BentSum;
import org.invloc.api.spi.DriftSearch;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.Terms;
import org.invloc.internal.numerics.squares.Square;
import org.invloc.internal.numerics.squares.SquareSearch;
import org.jspecify.annotations.Nullable;

/**
 * Finds a site with a positive excess, or proves that there is none.
 *
 * <p>It climbs by turns: the worst weights for a rival, and the best site for those weights. The excess has many local
 * peaks, so when that fails, a branch and bound over squares finds a higher one or gives the proof.
 */
public final class WorstRivalSearch implements DriftSearch<Point> {
    /** An excess below this share of the target's least score is rounding. */
    private static final double ROUNDING_OF_SUMS = 1e-13;

    /** A site with this share of the greatest possible excess is worth climbing from. */
    private static final double GOOD_ENOUGH = 0.5;

    /** A climb goes on while a step adds this share to the excess. After that, asking again gains more. */
    private static final double WORTH_A_STEP = 0.05;

    /** The step to a rival right beside the target, as a share of the mean distance. */
    private static final double HAIR = 1e-7;

    private static final long MOST_SQUARES = 5_000_000;

    private final Problem problem;
    private final Point target;
    private final SiteDomain domain;
    private final BiFunction<Point, Values, Point> descent;
    private @Nullable FirstStep<Point> firstStep;

    /** @param descent goes from a site to one that is best under some weights, at least locally */
    public WorstRivalSearch(
            Problem problem, Point target, SiteDomain domain, BiFunction<Point, Values, Point> descent) {
        this.problem = problem;
        this.target = target;
        this.domain = domain;
        this.descent = descent;
    }

    @Override
    public Terms<Point> terms() {
        return problem.distances();
    }

    @Override
    public Optional<FirstStep<Point>> firstStep() {
        if (firstStep == null) {
            firstStep = terms().slopesAt(target).map(this::firstStepOn).orElse(null);
        }
        return Optional.ofNullable(firstStep);
    }

    private FirstStep<Point> firstStepOn(Slopes slopes) {
        Values weights = problem.clients().weights();
        WorstDirection worst = new WorstDirection(slopes, weights, problem.deadline());
        double score = terms().sum(target, weights);
        double hair = score == 0 ? 0 : HAIR * score / weights.sum();
        Point way = worst.direction();
        return new FirstStep<>(worst.drift(), domain.step(target, hair * way.x(), hair * way.y()));
    }

    @Override
    public Rival<Point> worst(BentSum<Point> sum, Point start) {
        Optional<Integer> farthest = farthest(sum);
        if (farthest.isEmpty()) {
            return Rival.global(target);
        }
        if (sum.drift() == 1) {
            // All other weights may vanish, and then this client's own place leads by any share.
            return Rival.unproved(problem.clients().point(farthest.get()));
        }
        if (sum.share() == 0
                && firstStep().filter(step -> sum.drift() < step.drift()).isPresent()) {
            // The slopes are the proof near the target. A climb would only find sites that lead by their rounding.
            return amongSquares(sum, target, domain.convexFrom(target, sum.atTarget(farthest.get())));
        }
        Point climbed = climb(sum, start);
        return sum.excess(climbed) > rounding(sum)
                ? Rival.unproved(climbed)
                : amongSquares(sum, climbed, square -> false);
    }

    private Rival<Point> amongSquares(BentSum<Point> sum, Point known, Predicate<Square> isSafe) {
        double rounding = rounding(sum);
        SquareSearch<Point> search = new SquareSearch<>(
                        new ExcessBound(domain, sum, isSafe), known, 0, problem.deadline())
                .gap(0, rounding)
                .contentWith(GOOD_ENOUGH)
                .spendingAtMost(MOST_SQUARES);
        try {
            SquareSearch.Minimum<Point> found = search.minimise(domain.roots());
            if (found.value() < -rounding) {
                return Rival.unproved(climb(sum, found.place()));
            }
            return found.proved() ? Rival.global(target) : Rival.unproved(known);
        } catch (LimitReachedException e) {
            return Rival.stopped(search.bestSoFar(), new Score("excess", -search.boundSoFar()));
        }
    }

    private double rounding(BentSum<Point> sum) {
        return ROUNDING_OF_SUMS * (1 - sum.drift()) * terms().sum(target, sum.weights());
    }

    /** Returns the farthest client that has weight, unless all of them stand at the target. */
    private static Optional<Integer> farthest(BentSum<Point> sum) {
        return IntStream.range(0, sum.weights().size())
                .filter(i -> sum.weights().get(i) > 0 && sum.term(i, 0) > 0)
                .boxed()
                .max(Comparator.comparingDouble(sum::atTarget));
    }

    private Point climb(BentSum<Point> sum, Point start) {
        Point site = start;
        double excess = sum.excess(start);
        while (true) {
            problem.deadline().check();
            Point next = descent.apply(site, sum.worstWeights(site));
            double gain = sum.excess(next) - excess;
            if (gain <= WORTH_A_STEP * Math.abs(excess)) {
                return gain > 0 ? next : site;
            }
            site = next;
            excess += gain;
        }
    }
}
