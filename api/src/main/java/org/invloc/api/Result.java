package org.invloc.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The answer to an inverse problem. Only a {@link Solved} result has weights. */
public abstract sealed class Result implements Answer {
    private final Site target;
    private final Provenance provenance;
    private final double lowerBound;
    private final BoundProof proof;
    private final List<Round> trace;
    private final List<Warning> warnings;
    private final List<Detail> details;
    private final double within;
    private final @Nullable Standing today;

    private Result(Builder builder) {
        target = builder.target;
        provenance = builder.provenance;
        lowerBound = builder.lowerBound;
        proof = builder.proof;
        trace = builder.trace;
        warnings = List.copyOf(builder.warnings);
        details = builder.details;
        within = builder.within;
        today = builder.today;
    }

    /** Starts a result. The solver does this; embedders need it only to fake one in a test. */
    public static Builder builder(Site target, Provenance provenance) {
        return new Builder(target, provenance);
    }

    /** Starts a result from what this one shares with all kinds. */
    public Builder toBuilder() {
        Builder copy = builder(target, provenance)
                .lowerBound(lowerBound, proof)
                .trace(trace)
                .details(details)
                .within(within);
        copy.warnings.addAll(warnings);
        copy.today = today;
        if (this instanceof Infeasible infeasible) {
            copy.nearestShare = infeasible.nearestShare();
        }
        return copy;
    }

    /** Returns the kind of this result. */
    public abstract Status status();

    /** Returns the site that was to become optimal. */
    public Site target() {
        return target;
    }

    @Override
    public Provenance provenance() {
        return provenance;
    }

    /** Returns a cost that no weights making the target optimal can undercut. Always finite. */
    public double lowerBound() {
        return lowerBound;
    }

    /**
     * Returns the rows and multipliers that prove the lower bound, or why there are none.
     */
    public BoundProof proof() {
        return proof;
    }

    /** Returns the rounds that were completed. */
    public List<Round> trace() {
        return trace;
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public Result withWarnings(List<Warning> warnings) {
        Builder copy = toBuilder();
        copy.warnings.clear();
        copy.warnings.addAll(warnings);
        return copy.like(this);
    }

    /** Returns what the objective can tell about the target, and about the weights if there are any. */
    public List<Detail> details() {
        return details;
    }

    /**
     * Returns the share by which the target may trail the best site: the one asked for, or the least that the budget
     * buys. The status and the lower bound are for this share. It is zero by default, and always finite.
     */
    public double within() {
        return within;
    }

    /** Returns how the target stands under today's weights, if that was asked for and there was time to find out. */
    public Optional<Standing> today() {
        return Optional.ofNullable(today);
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return status().id() + " for " + target
                + (this instanceof Solved solved
                        ? ", cost " + Numbers.brief(solved.cost())
                        : ", lower bound " + Numbers.brief(lowerBound));
    }

    /** A result with weights. */
    public abstract static sealed class Solved extends Result {
        private final Values weights;
        private final double cost;

        private Solved(Builder builder, Values weights, double cost) {
            super(builder);
            this.weights = weights;
            this.cost = cost;
        }

        /** Returns the new weights. One that was not changed is today's, bit for bit. */
        public Values weights() {
            return weights;
        }

        /** Returns what changing today's weights into the new ones costs. */
        public double cost() {
            return cost;
        }
    }

    /** The cheapest weights that make the target optimal, checked and proved. */
    public static final class Optimal extends Solved {
        private Optimal(Builder builder, Values weights, double cost) {
            super(builder, weights, cost);
        }

        @Override
        public Status status() {
            return Status.OPTIMAL;
        }
    }

    /** Weights within their bounds that are not proved optimal; a warning says why. */
    public static final class Approximate extends Solved {
        private Approximate(Builder builder, Values weights, double cost) {
            super(builder, weights, cost);
        }

        @Override
        public Status status() {
            return Status.APPROXIMATE;
        }
    }

    /** No allowed weights make the target optimal. */
    public static final class Infeasible extends Result {
        private final String explanation;
        private final OptionalDouble nearestShare;

        private Infeasible(Builder builder, String explanation) {
            super(builder);
            nearestShare = builder.nearestShare;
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

        /**
         * Returns how near the target can get: the least share that allowed weights reach, rounded up to three digits.
         * It is sought only together with {@link #today()}, and where the objective takes a share.
         */
        public OptionalDouble nearestShare() {
            return nearestShare;
        }
    }

    /** The solve was stopped early. The lower bound is known, and perhaps some weights that will do. */
    public static final class Limit extends Result {
        private final LimitKind kind;
        private final @Nullable Approximate bestFound;

        private Limit(Builder builder, LimitKind kind, @Nullable Approximate bestFound) {
            super(builder);
            this.bestFound = bestFound;
            this.kind = kind;
        }

        @Override
        public Status status() {
            return Status.LIMIT;
        }

        /** Returns what stopped it. */
        public LimitKind kind() {
            return kind;
        }

        /**
         * Returns the cheapest weights found that make the target optimal. They are checked, but not proved cheapest.
         */
        public Optional<Approximate> bestFound() {
            return Optional.ofNullable(bestFound);
        }
    }

    /** Collects what all kinds of result share, then makes one kind. Not thread-safe. */
    public static final class Builder {
        private final Site target;
        private final Provenance provenance;
        private final List<Warning> warnings = new ArrayList<>();
        private double lowerBound;
        private BoundProof proof = new BoundProof.Rows(List.of());
        private List<Round> trace = List.of();
        private List<Detail> details = List.of();
        private double within;
        private @Nullable Standing today;
        private OptionalDouble nearestShare = OptionalDouble.empty();

        private Builder(Site target, Provenance provenance) {
            this.target = target;
            this.provenance = provenance;
        }

        /** Sets the lower bound, which is zero otherwise. */
        public Builder lowerBound(double lowerBound) {
            return lowerBound(lowerBound, new BoundProof.Absent("The bound came without its multipliers."));
        }

        /**
         * Sets the lower bound, with its proof.
         */
        public Builder lowerBound(double lowerBound, BoundProof proof) {
            this.lowerBound = lowerBound;
            this.proof = proof;
            return this;
        }

        /** Sets the rounds. */
        public Builder trace(List<Round> trace) {
            this.trace = List.copyOf(trace);
            return this;
        }

        /** Sets the details. */
        public Builder details(List<Detail> details) {
            this.details = List.copyOf(details);
            return this;
        }

        /** Sets the share, which is zero otherwise. */
        public Builder within(double share) {
            within = share;
            return this;
        }

        /** Sets how the target stands today. */
        public Builder today(Standing today) {
            this.today = today;
            return this;
        }

        /** Sets how near the target of an infeasible result can get. */
        public Builder nearestShare(double share) {
            nearestShare = OptionalDouble.of(share);
            return this;
        }

        /** Adds a warning. */
        public Builder warn(Warning warning) {
            warnings.add(warning);
            return this;
        }

        /** Makes a result of another's kind, with its weights or its explanation. */
        public Result like(Result other) {
            if (other instanceof Optimal optimal) {
                return optimal(optimal.weights(), optimal.cost());
            }
            if (other instanceof Approximate approximate) {
                return approximate(approximate.weights(), approximate.cost());
            }
            if (other instanceof Infeasible infeasible) {
                return infeasible(infeasible.explanation());
            }
            Limit limit = (Limit) other;
            return limit.bestFound()
                    .map(found -> limit(limit.kind(), found.weights(), found.cost()))
                    .orElseGet(() -> limit(limit.kind()));
        }

        /** Makes a proved result. */
        public Optimal optimal(Values weights, double cost) {
            return new Optimal(this, weights, cost);
        }

        /** Makes an unproved result. */
        public Approximate approximate(Values weights, double cost) {
            return new Approximate(this, weights, cost);
        }

        /** Makes the result that no weights will do. */
        public Infeasible infeasible(String explanation) {
            return new Infeasible(this, explanation);
        }

        /** Makes the result of a stopped solve. */
        public Limit limit(LimitKind kind) {
            return new Limit(this, kind, null);
        }

        /** Makes the result of a stopped solve that has found weights which make the target optimal. */
        public Limit limit(LimitKind kind, Values weights, double cost) {
            return new Limit(this, kind, approximate(weights, cost));
        }
    }
}
