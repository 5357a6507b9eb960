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
    /** Alone, the walk may read each pair of a demand and its site so often. */
    private static final int HEAD_START = 150;

    private static final long LONGEST_HEAD_START = 100_000_000;

    /** The walk's work for each pivot and demand, which gives it about a fifth of the time. */
    private static final int WALK_PER_PIVOT = 15;

    private final CoverProblem problem;
    private final Deadline deadline;
    private final BestCover best;
    private final PenaltyWalk walk;
    private final boolean hasAnyCover;
    private final long headStart;
    private @Nullable CoverTree tree;

    /** The walk goes on alone at first and after each better cover, since the next is often near. */
    private long aloneUntil;

    private long pivotsAtLastCover;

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
        headStart = Math.min(LONGEST_HEAD_START, HEAD_START * (pairs + 1) + 2 * demands * demands);
        aloneUntil = walk.work() + headStart;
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
        while (best.cutoff() == cutoff && !isFinished() && (walk.work() < aloneUntil || pivots() < last)) {
            if (walk.work() < aloneUntil) {
                walk.advanceTo(aloneUntil);
            } else {
                if (tree == null) {
                    tree = new CoverTree(problem, best, deadline);
                }
                long demands = problem.demands().size();
                long due = aloneUntil
                        + WALK_PER_PIVOT
                                * demands
                                * (pivots() - pivotsAtLastCover + Math.min(demands, NodeVisit.PIVOTS_OF_A_SOLVE));
                tree.advance(() -> walk.advanceTo(due));
            }
        }
        if (best.cutoff() == cutoff) {
            return Optional.empty();
        }
        aloneUntil = walk.work() + headStart;
        pivotsAtLastCover = pivots();
        return best.set();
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
