package org.invloc.internal.numerics.squares;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.numerics.BestFirst;

/**
 * Minimises a function of two variables by best-first branch and bound over squares.
 *
 * <p>The square with the lowest bound is quartered until no bound is below the best value by more than the gap. Once
 * very many squares wait, the search goes depth first, which bounds its memory. It gives up its proof, and says so, if
 * it runs out of squares to spend or meets one too small to divide. One object serves one search.
 *
 * @param <P> the caller's kind of place
 */
public final class SquareSearch<P> {
    private static final int MOST_WAITING = 200_000;
    private static final long MOST_SQUARES = 20_000_000;

    /**
     * What the caller knows about a square.
     *
     * @param <P> the caller's kind of place
     * @param bound no value in the square is lower
     * @param place any feasible place, usually the square's centre
     * @param value the value there
     */
    public record Estimate<P>(double bound, P place, double value) {}

    /**
     * Bounds the function on squares.
     *
     * @param <P> the caller's kind of place
     */
    @FunctionalInterface
    public interface Estimator<P> {
        /** Estimates a square. A bound that reaches the cutoff discards it, and so need not be sharpened further. */
        Estimate<P> estimate(Square square, double cutoff);

        /** Tells whether several threads may estimate at once, and an estimate takes long enough to repay that. */
        default boolean isWorthSharing() {
            return false;
        }
    }

    /**
     * The end of a search.
     *
     * @param <P> the caller's kind of place
     * @param place the best place seen, which is the incumbent unless another is strictly better
     * @param value the value there
     * @param proved whether no place is better by more than the gap
     */
    public record Minimum<P>(P place, double value, boolean proved) {}

    private record Waiting(Square square, double bound, double value) {}

    /** Near a minimum of zero many bounds are zero, and only the values still show the way. */
    private static final Comparator<Waiting> BY_VALUE = Comparator.comparingDouble(Waiting::value);

    private static final Comparator<Waiting> LOWEST_FIRST =
            Comparator.comparingDouble(Waiting::bound).thenComparing(BY_VALUE);

    private final Estimator<P> estimator;
    private final Deadline deadline;
    private final double incumbentValue;
    private final BestFirst<Waiting> waiting = new BestFirst<>(Waiting::bound, BY_VALUE);
    private double relativeGap;
    private double absoluteGap;
    private double enoughShare = Double.POSITIVE_INFINITY;
    private long squaresLeft = MOST_SQUARES;
    private double lowestAbandoned = Double.POSITIVE_INFINITY;
    private double lowestOpen = Double.NEGATIVE_INFINITY;
    private P best;
    private double bestValue;

    /** Starts from a place to beat and its finite value. */
    public SquareSearch(Estimator<P> estimator, P incumbent, double value, Deadline deadline) {
        this.estimator = estimator;
        this.deadline = deadline;
        incumbentValue = value;
        best = incumbent;
        bestValue = value;
    }

    /** Sets the gap to prove: a share of the best value, or an absolute amount for rounding, whichever is more. */
    public SquareSearch<P> gap(double relative, double absolute) {
        relativeGap = relative;
        absoluteGap = absolute;
        return this;
    }

    /** Stops early, unproved, at a place whose lead over the incumbent is this share of the greatest possible. */
    public SquareSearch<P> contentWith(double shareOfLead) {
        enoughShare = shareOfLead;
        return this;
    }

    /** Sets how many squares may be estimated before the proof is given up. */
    public SquareSearch<P> spendingAtMost(long squares) {
        squaresLeft = squares;
        return this;
    }

    /** Searches squares that together hold a best place. */
    public Minimum<P> minimise(List<Square> roots) {
        estimate(roots).forEach(waiting::add);
        waiting.exploreWhile(bound -> bound < cutoff() && squaresLeft > 0 && !leadsEnough(bound), lowest -> {
            lowestOpen = Math.max(lowestOpen, lowest.bound());
            divide(lowest);
        });
        return new Minimum<>(best, bestValue, Math.min(waiting.lowestBound(), lowestAbandoned) >= cutoff());
    }

    /** Returns the best place seen before the deadline stopped the search. */
    public P bestSoFar() {
        return best;
    }

    /** Returns a value that no place is below, though the deadline stopped the search. It may be infinite. */
    public double boundSoFar() {
        return Math.min(cutoff(), Math.min(lowestOpen, lowestAbandoned));
    }

    private double cutoff() {
        return bestValue - Math.max(relativeGap * Math.abs(bestValue), absoluteGap);
    }

    private boolean leadsEnough(double lowestBound) {
        double lead = incumbentValue - bestValue;
        return lead > incumbentValue * relativeGap + absoluteGap
                && lead >= enoughShare * (incumbentValue - lowestBound);
    }

    private void divide(Waiting parent) {
        if (squaresLeft <= 0 || !parent.square().isDivisible()) {
            lowestAbandoned = Math.min(lowestAbandoned, parent.bound());
            return;
        }
        for (Waiting quarter : estimate(parent.square().quarters())) {
            if (quarter.bound() >= cutoff()) {
                return;
            }
            if (waiting.size() < MOST_WAITING) {
                waiting.add(quarter);
            } else {
                divide(quarter);
            }
        }
    }

    /** Returns the squares with their bounds, the lowest first. */
    private List<Waiting> estimate(List<Square> squares) {
        List<Waiting> estimated = new ArrayList<>(squares.size());
        List<Estimate<P>> shared = estimator.isWorthSharing() ? estimateOnAllCores(squares) : List.of();
        for (int i = 0; i < squares.size(); i++) {
            deadline.check();
            squaresLeft--;
            Square square = squares.get(i);
            Estimate<P> estimate = shared.isEmpty() ? estimator.estimate(square, cutoff()) : shared.get(i);
            if (Double.isNaN(estimate.bound())) {
                throw new IllegalStateException("The bound on " + square + " is not a number.");
            }
            if (estimate.value() < bestValue) {
                best = estimate.place();
                bestValue = estimate.value();
            }
            estimated.add(new Waiting(square, estimate.bound(), estimate.value()));
        }
        estimated.sort(LOWEST_FIRST);
        return estimated;
    }

    /** All get the same cutoff, so the search does not depend on which comes first. */
    private List<Estimate<P>> estimateOnAllCores(List<Square> squares) {
        double cutoff = cutoff();
        return squares.parallelStream()
                .map(square -> estimator.estimate(square, cutoff))
                .toList();
    }
}
