package org.invloc.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer to a {@link MoveRequest}. Immutable. */
public abstract sealed class MoveResult implements Answer {
    private final Shared shared;

    private MoveResult(Shared shared) {
        this.shared = shared;
    }

    /** Describes proved moves. The solver makes each kind of result; embedders need to only in a test. */
    public static Optimal optimal(MoveRequest request, Moves moves, double lowerBound, Provenance provenance) {
        return new Optimal(new Shared(request, provenance, lowerBound, List.of()), moves);
    }

    /** Describes unproved moves. */
    public static Approximate approximate(MoveRequest request, Moves moves, double lowerBound, Provenance provenance) {
        return new Approximate(new Shared(request, provenance, lowerBound, List.of()), moves);
    }

    /** Says that no moves will do. */
    public static Infeasible infeasible(
            MoveRequest request, String explanation, double lowerBound, Provenance provenance) {
        return new Infeasible(new Shared(request, provenance, lowerBound, List.of()), explanation);
    }

    /** Describes a stopped search, with the best moves found or null. */
    public static Limit limit(
            MoveRequest request, LimitKind kind, @Nullable Moves bestFound, double lowerBound, Provenance provenance) {
        return new Limit(new Shared(request, provenance, lowerBound, List.of()), kind, bestFound);
    }

    /** Returns the kind of this result. */
    public abstract Status status();

    /** Returns what was asked. */
    public MoveRequest request() {
        return shared.request();
    }

    @Override
    public Provenance provenance() {
        return shared.provenance();
    }

    /** Returns a cost that no moves making the target optimal can undercut. Always finite. */
    public double lowerBound() {
        return shared.lowerBound();
    }

    @Override
    public List<Warning> warnings() {
        return shared.warnings();
    }

    @Override
    public abstract MoveResult withWarnings(List<Warning> warnings);

    final Shared sharedWith(List<Warning> warnings) {
        return new Shared(request(), provenance(), lowerBound(), List.copyOf(warnings));
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return status().id() + " for " + request().target() + ", "
                + (this instanceof Solved solved ? solved.moves() : "lower bound " + Numbers.brief(lowerBound()));
    }

    /** A result with moves. */
    public abstract static sealed class Solved extends MoveResult {
        private final Moves moves;

        private Solved(Shared shared, Moves moves) {
            super(shared);
            this.moves = moves;
        }

        /** Returns the new places and their cost. */
        public Moves moves() {
            return moves;
        }
    }

    /** The cheapest moves that make the target optimal, checked and proved. */
    public static final class Optimal extends Solved {
        private Optimal(Shared shared, Moves moves) {
            super(shared, moves);
        }

        @Override
        public Status status() {
            return Status.OPTIMAL;
        }

        @Override
        public Optimal withWarnings(List<Warning> warnings) {
            return new Optimal(sharedWith(warnings), moves());
        }
    }

    /** Moves within their bounds that are not proved optimal; a warning says why. */
    public static final class Approximate extends Solved {
        private Approximate(Shared shared, Moves moves) {
            super(shared, moves);
        }

        @Override
        public Status status() {
            return Status.APPROXIMATE;
        }

        @Override
        public Approximate withWarnings(List<Warning> warnings) {
            return new Approximate(sharedWith(warnings), moves());
        }
    }

    /** No allowed moves make the target optimal. */
    public static final class Infeasible extends MoveResult {
        private final String explanation;

        private Infeasible(Shared shared, String explanation) {
            super(shared);
            this.explanation = explanation;
        }

        @Override
        public Status status() {
            return Status.INFEASIBLE;
        }

        @Override
        public Infeasible withWarnings(List<Warning> warnings) {
            return new Infeasible(sharedWith(warnings), explanation);
        }

        /** Returns why, in the user's terms. */
        public String explanation() {
            return explanation;
        }
    }

    /** The search was stopped early. */
    public static final class Limit extends MoveResult {
        private final LimitKind kind;
        private final @Nullable Moves bestFound;

        private Limit(Shared shared, LimitKind kind, @Nullable Moves bestFound) {
            super(shared);
            this.kind = kind;
            this.bestFound = bestFound;
        }

        @Override
        public Status status() {
            return Status.LIMIT;
        }

        @Override
        public Limit withWarnings(List<Warning> warnings) {
            return new Limit(sharedWith(warnings), kind, bestFound);
        }

        /** Returns what stopped it. */
        public LimitKind kind() {
            return kind;
        }

        /** Returns the cheapest moves found that make the target optimal, if there are any yet. */
        public Optional<Moves> bestFound() {
            return Optional.ofNullable(bestFound);
        }
    }

    /** What all kinds have. */
    record Shared(MoveRequest request, Provenance provenance, double lowerBound, List<Warning> warnings) {}
}
