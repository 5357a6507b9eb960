package org.invloc.api;

import java.util.ArrayList;
import java.util.List;

/** The answer to an inverse problem. Only a {@link Solved} result has weights. */
public abstract sealed class Result {
    private final Site target;
    private final Provenance provenance;
    private final double lowerBound;
    private final List<Round> trace;
    private final List<Warning> warnings;

    private Result(Builder builder) {
        target = builder.target;
        provenance = builder.provenance;
        lowerBound = builder.lowerBound;
        trace = builder.trace;
        warnings = List.copyOf(builder.warnings);
    }

    /** Starts a result. The solver does this; embedders need it only to fake one in a test. */
    public static Builder builder(Site target, Provenance provenance) {
        return new Builder(target, provenance);
    }

    /** Returns the kind of this result. */
    public abstract Status status();

    /** Returns the site that was to become optimal. */
    public Site target() {
        return target;
    }

    /** Returns the providers and settings used. */
    public Provenance provenance() {
        return provenance;
    }

    /** Returns a cost that no weights making the target optimal can undercut. Always finite. */
    public double lowerBound() {
        return lowerBound;
    }

    /** Returns the rounds that were completed. */
    public List<Round> trace() {
        return trace;
    }

    /** Returns what the user should know about this result. */
    public List<Warning> warnings() {
        return warnings;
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
        private final List<Detail> details;

        private Solved(Builder builder, Values weights, double cost) {
            super(builder);
            this.weights = weights;
            this.cost = cost;
            details = builder.details;
        }

        /** Returns the new weights. One that was not changed is today's, bit for bit. */
        public Values weights() {
            return weights;
        }

        /** Returns what changing today's weights into the new ones costs. */
        public double cost() {
            return cost;
        }

        /** Returns what the objective can tell about the answer. */
        public List<Detail> details() {
            return details;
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

    /** The solve was stopped early, and only the lower bound is known. */
    public static final class Limit extends Result {
        private final LimitKind kind;

        private Limit(Builder builder, LimitKind kind) {
            super(builder);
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
    }

    /** Collects what all kinds of result share, then makes one kind. Not thread-safe. */
    public static final class Builder {
        private final Site target;
        private final Provenance provenance;
        private final List<Warning> warnings = new ArrayList<>();
        private double lowerBound;
        private List<Round> trace = List.of();
        private List<Detail> details = List.of();

        private Builder(Site target, Provenance provenance) {
            this.target = target;
            this.provenance = provenance;
        }

        /** Sets the lower bound, which is zero otherwise. */
        public Builder lowerBound(double lowerBound) {
            this.lowerBound = lowerBound;
            return this;
        }

        /** Sets the rounds. */
        public Builder trace(List<Round> trace) {
            this.trace = List.copyOf(trace);
            return this;
        }

        /** Sets the details of a result with weights. */
        public Builder details(List<Detail> details) {
            this.details = List.copyOf(details);
            return this;
        }

        /** Adds a warning. */
        public Builder warn(Warning warning) {
            warnings.add(warning);
            return this;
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
            return new Limit(this, kind);
        }
    }
}
