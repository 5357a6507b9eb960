package org.invloc.internal.sites.cover;

import java.util.BitSet;
import java.util.Optional;
import org.invloc.api.spi.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Finds ever cheaper covers, until it has proved that there is no more. A {@link PenaltyWalk}, which finds most of them,
 * takes turns with a {@link CoverTree}, which gives the proof. Work is counted and never timed, so runs repeat.
 */
public final class CoverSearch {
    private static final int FIRST_STEPS_PER_DEMAND = 10;

    /** A pivot takes about as long as a step for every so many demands. */
    private static final int DEMANDS_PER_STEP = 100;

    private final CoverProblem problem;
    private final Deadline deadline;
    private final BestCover best;
    private final PenaltyWalk walk;
    private final boolean hasAnyCover;
    private @Nullable CoverTree tree;
    private long steps;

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
        hasAnyCover = problem.demands().stream()
                .noneMatch(demand -> demand.isRequired() && demand.sites().isEmpty());
    }

    /**
     * Searches on, until it has a cover that is cheaper than the last.
     *
     * @param mostPivots the further pivots after which it pauses
     * @return nothing if it paused, or {@link #isFinished}
     */
    public Optional<BitSet> next(long mostPivots) {
        double cutoff = best.cutoff();
        long last = pivots() + mostPivots;
        while (best.cutoff() == cutoff && !isFinished() && pivots() <= last) {
            int demands = problem.demands().size();
            long due = (demands + 1L) * FIRST_STEPS_PER_DEMAND + pivots() * (1 + demands / DEMANDS_PER_STEP);
            if (steps < due) {
                steps += walk.advance(due - steps);
            } else {
                if (tree == null) {
                    tree = new CoverTree(problem, best, deadline);
                }
                tree.advance();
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

    /** Returns a cost that no cover is below, unless the last one is. */
    public double bound() {
        return best.roundedUp(
                tree == null ? problem.rules().costOf(problem.rules().fixed()) : tree.bound());
    }

    private long pivots() {
        return tree == null ? 0 : tree.pivots();
    }
}
