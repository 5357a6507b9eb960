package org.invloc.internal.sites.cover;

import java.util.BitSet;
import java.util.Optional;
import org.invloc.api.spi.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Finds ever cheaper covers, until it has proved that there is no more. A {@link PenaltyWalk}, which finds most of them,
 * runs beside a {@link CoverTree}, which gives the proof. Work is counted and never timed, so runs repeat.
 */
public final class CoverSearch {
    /** The first walk may read each pair of a demand and its site so often. */
    private static final int FIRST_WALK = 150;

    /** The walk's work for each pivot and demand, which gives it about a fifth of the time. */
    private static final int WALK_PER_PIVOT = 15;

    private final CoverProblem problem;
    private final Deadline deadline;
    private final BestCover best;
    private final PenaltyWalk walk;
    private final boolean hasAnyCover;
    private final long firstWork;
    private @Nullable CoverTree tree;

    /**
     * Prepares the search.
     *
     * @param start a set that may be near a good cover, or none
     * @param ceiling the most that a cover may cost to be of use, which may be infinite
     */
    public CoverSearch(CoverProblem whole, BitSet start, double ceiling, Deadline deadline) {
        this.deadline = deadline;
        problem = CoverReduction.of(whole, deadline);
        best = new BestCover(problem, ceiling);
        walk = new PenaltyWalk(problem, start, best, deadline);
        long demands = problem.demands().size();
        long pairs = problem.demands().stream()
                .mapToLong(demand -> demand.sites().cardinality())
                .sum();
        firstWork = walk.work() + FIRST_WALK * (pairs + 1) + 2 * demands * demands;
        hasAnyCover = problem.demands().stream()
                .noneMatch(demand -> demand.isRequired() && demand.sites().isEmpty());
    }

    /**
     * Searches on, until it has a cover that is cheaper than the last.
     *
     * @param mostPivots the further pivots after which it pauses. With none, it only takes a short walk
     * @return nothing if it paused, or {@link #isFinished}
     */
    public Optional<BitSet> next(long mostPivots) {
        double cutoff = best.cutoff();
        long last = pivots() + mostPivots;
        while (best.cutoff() == cutoff && !isFinished() && (walk.work() < firstWork || pivots() < last)) {
            if (walk.work() < firstWork) {
                walk.advanceTo(firstWork);
            } else {
                if (tree == null) {
                    tree = new CoverTree(problem, best, deadline);
                }
                long demands = problem.demands().size();
                long due = firstWork + WALK_PER_PIVOT * demands * (pivots() + demands);
                tree.advance(() -> walk.advanceTo(due));
            }
        }
        return best.cutoff() < cutoff ? best.set() : Optional.empty();
    }

    /** Tells whether it is proved that no cover within the ceiling is cheaper than the last. */
    public boolean isFinished() {
        return !hasAnyCover
                || problem.rules().costOf(problem.rules().fixed()) > best.cutoff()
                || (tree != null && tree.isFinished());
    }

    /** Returns the ceiling for covers that are cheaper than this cost. */
    public static double ceilingBelow(double cost) {
        return Math.nextDown(cost * (1 - 2 * BestCover.TIE));
    }

    /** Returns a cost that no cover is below, unless the last one is. */
    public double bound() {
        return best.roundedUp(
                tree == null ? problem.rules().costOf(problem.rules().fixed()) : tree.bound());
    }

    private long pivots() {
        return tree == null ? 0 : tree.pivots();
    }
}
