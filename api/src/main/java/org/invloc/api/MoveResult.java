package org.invloc.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link MoveRequest}. Immutable.
 *
 * @since 1.1
 */
public abstract sealed class MoveResult {
    private final MoveRequest request;
    private final Provenance provenance;
    private final double lowerBound;
    private final List<Warning> warnings;

    private MoveResult(Builder builder) {
        request = builder.request;
        provenance = builder.provenance;
        lowerBound = builder.lowerBound;
        warnings = List.copyOf(builder.warnings);
    }

    /** Starts a result. The solver does this; embedders need it only to fake one in a test. */
    public static Builder builder(MoveRequest request, Provenance provenance) {
        return new Builder(request, provenance);
    }

    /** Returns the kind of this result. */
    public abstract Status status();

    /** Returns what was asked. */
    public MoveRequest request() {
        return request;
    }

    /** Returns the providers and parameters used. The move solver's key is {@code mover}. */
    public Provenance provenance() {
        return provenance;
    }

    /** Returns a cost that no moves making the target optimal can undercut. Always finite. */
    public double lowerBound() {
        return lowerBound;
    }

    /** Returns what the user should know about this result. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return status().id() + " for " + request.target() + ", "
                + (this instanceof Solved solved ? solved.moves() : "lower bound " + Numbers.brief(lowerBound));
    }

    /** A result with moves. */
    public abstract static sealed class Solved extends MoveResult {
        private final Moves moves;

        private Solved(Builder builder, Moves moves) {
            super(builder);
            this.moves = moves;
        }

        /** Returns the new places and their cost. */
        public Moves moves() {
            return moves;
        }
    }

    /** The cheapest moves that make the target optimal, checked and proved. */
    public static final class Optimal extends Solved {
        private Optimal(Builder builder, Moves moves) {
            super(builder, moves);
        }

        @Override
        public Status status() {
            return Status.OPTIMAL;
        }
    }

    /** Moves within their bounds that are not proved optimal; a warning says why. */
    public static final class Approximate extends Solved {
        private Approximate(Builder builder, Moves moves) {
            super(builder, moves);
        }

        @Override
        public Status status() {
            return Status.APPROXIMATE;
        }
    }

    /** No allowed moves make the target optimal. */
    public static final class Infeasible extends MoveResult {
        private final String explanation;

        private Infeasible(Builder builder, String explanation) {
            super(builder);
            this.explanation = explanation;
        }

        @Override
        public Status status() {
            return Status.INFEASIBLE;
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

        private Limit(Builder builder, LimitKind kind, @Nullable Moves bestFound) {
            super(builder);
            this.kind = kind;
            this.bestFound = bestFound;
        }

        @Override
        public Status status() {
            return Status.LIMIT;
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

    /** Collects what all kinds of result share, then makes one kind. Not thread-safe. */
    public static final class Builder {
        private final MoveRequest request;
        private final Provenance provenance;
        private final List<Warning> warnings = new ArrayList<>();
        private double lowerBound;

        private Builder(MoveRequest request, Provenance provenance) {
            this.request = request;
            this.provenance = provenance;
        }

        /** Sets the lower bound, which is zero otherwise. */
        public Builder lowerBound(double lowerBound) {
            this.lowerBound = lowerBound;
            return this;
        }

        /** Adds a warning. */
        public Builder warn(Warning warning) {
            warnings.add(warning);
            return this;
        }

        /** Makes a proved result. */
        public Optimal optimal(Moves moves) {
            return new Optimal(this, moves);
        }

        /** Makes an unproved result. */
        public Approximate approximate(Moves moves) {
            return new Approximate(this, moves);
        }

        /** Makes the result that no moves will do. */
        public Infeasible infeasible(String explanation) {
            return new Infeasible(this, explanation);
        }

        /** Makes the result of a stopped search, with the best moves found or null. */
        public Limit limit(LimitKind kind, @Nullable Moves bestFound) {
            return new Limit(this, kind, bestFound);
        }
    }
}
