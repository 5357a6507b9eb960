package org.invloc.internal.minisum.drift;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiFunction;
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
    private static final double ROUNDING = 1e-13;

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
        if (sum.drift() == 1) {
            return onAClient(sum);
        }
        if (sum.share() == 0 && staysOptimal(sum.drift())) {
            return Rival.global(target);
        }
        double rounding = ROUNDING * (1 - sum.drift()) * terms().sum(target, sum.weights());
        Point climbed = climb(sum, start);
        if (sum.excess(climbed) > rounding) {
            return Rival.unproved(climbed);
        }
        SquareSearch<Point> search = new SquareSearch<>(new ExcessBound(domain, sum), climbed, 0, problem.deadline())
                .gap(0, rounding)
                .contentWith(GOOD_ENOUGH)
                .spendingAtMost(MOST_SQUARES);
        try {
            SquareSearch.Minimum<Point> found = search.minimise(domain.roots());
            if (found.value() < -rounding) {
                return Rival.unproved(climb(sum, found.place()));
            }
            return found.proved() ? Rival.global(target) : Rival.unproved(climbed);
        } catch (LimitReachedException e) {
            return Rival.stopped(search.bestSoFar(), new Score("excess", -search.boundSoFar()));
        }
    }

    /** Under a convex distance, a target is optimal if no small step helps. */
    private boolean staysOptimal(double drift) {
        return problem.setup().metric().isConvex()
                && firstStep().filter(step -> drift < step.drift()).isPresent();
    }

    /** All other weights may vanish, so any client with weight away from the target beats it by any share. */
    private Rival<Point> onAClient(BentSum<Point> sum) {
        return IntStream.range(0, sum.weights().size())
                .boxed()
                .max(Comparator.comparingDouble(i -> sum.weights().get(i) * sum.term(i, 0)))
                .map(problem.clients()::point)
                .filter(place -> sum.excess(place) > 0)
                .map(Rival::unproved)
                .orElse(Rival.global(target));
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
