package org.invloc.internal.move.frame;

import org.invloc.api.LimitKind;
import org.invloc.api.Moves;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.MoveAnswer;
import org.jspecify.annotations.Nullable;

/** What the searches share: when a bound is near enough to a cost, and how a search's end becomes an answer. */
public final class SearchEnd {
    /** Half of the gap that {@code optimal} allows. The rest is for rounding the places to the clients' coordinates. */
    private static final double GAP = 5e-8;

    private SearchEnd() {}

    /** Returns the bound from which on nothing is worth searching, once moves of this cost are known. */
    public static double cutoff(double cost) {
        return cost * (1 - GAP);
    }

    /** Answers for a search that has not proved the request infeasible. */
    public static MoveAnswer answer(@Nullable Moves best, double lowerBound, Deadline deadline) {
        double bound = Math.max(0, best == null ? lowerBound : Math.min(lowerBound, best.cost()));
        if (deadline.hasPassed() && (best == null || bound < cutoff(best.cost()))) {
            LimitKind limit = Thread.currentThread().isInterrupted() ? LimitKind.INTERRUPT : LimitKind.TIME;
            return MoveAnswer.stopped(limit, best, bound);
        }
        return best == null ? MoveAnswer.stopped(LimitKind.ROUNDS, null, bound) : MoveAnswer.solved(best, bound);
    }
}
