package org.invloc.api.spi;

import java.util.Optional;
import org.invloc.api.LimitKind;
import org.invloc.api.Moves;
import org.invloc.api.Numbers;
import org.jspecify.annotations.Nullable;

/** What a {@link MoveSolver} found. Immutable. */
public final class MoveAnswer {
    private final @Nullable Moves moves;
    private final double lowerBound;
    private final @Nullable String obstacle;
    private final @Nullable LimitKind limit;

    private MoveAnswer(@Nullable Moves moves, double lowerBound, @Nullable String obstacle, @Nullable LimitKind limit) {
        this.moves = moves;
        this.lowerBound = lowerBound;
        this.obstacle = obstacle;
        this.limit = limit;
    }

    /** Gives the cheapest moves, and a proved lower bound on their cost; any gap makes the result approximate. */
    public static MoveAnswer solved(Moves moves, double lowerBound) {
        return new MoveAnswer(moves, lowerBound, null, null);
    }

    /** Says in a sentence why no moves within the bounds make the target optimal. */
    public static MoveAnswer infeasible(String obstacle) {
        return new MoveAnswer(null, 0, obstacle, null);
    }

    /** Gives what a search had when it was stopped: a proved lower bound, and its best moves or null. */
    public static MoveAnswer stopped(LimitKind limit, @Nullable Moves bestFound, double lowerBound) {
        return new MoveAnswer(bestFound, lowerBound, null, limit);
    }

    /** Returns the cheapest moves found that make the target optimal. */
    public Optional<Moves> moves() {
        return Optional.ofNullable(moves);
    }

    /** Returns a cost that no moves making the target optimal can undercut. */
    public double lowerBound() {
        return lowerBound;
    }

    /** Returns why no moves will do, if that is proved. */
    public Optional<String> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /** Returns what stopped the search, if it did not end by itself. */
    public Optional<LimitKind> limit() {
        return Optional.ofNullable(limit);
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return obstacle != null
                ? "infeasible: " + obstacle
                : (moves == null ? "no moves" : moves) + ", lower bound " + Numbers.brief(lowerBound);
    }
}
