package org.invloc.internal.core.shares;

import org.invloc.api.Result;

/** A copy of a result, to which more can be added. */
public final class ResultDraft {
    private final Result original;
    private final Result.Builder builder;

    /** Copies a result. */
    public ResultDraft(Result original) {
        this.original = original;
        builder = Result.builder(original.target(), original.provenance())
                .lowerBound(original.lowerBound())
                .trace(original.trace())
                .details(original.details())
                .within(original.within());
        original.warnings().forEach(builder::warn);
    }

    /** Returns the copy, to add to it or to end it as another kind of result. */
    public Result.Builder builder() {
        return builder;
    }

    /** Ends the copy as the same kind of result, with the same weights or explanation. */
    public Result finish() {
        if (original instanceof Result.Optimal optimal) {
            return builder.optimal(optimal.weights(), optimal.cost());
        }
        if (original instanceof Result.Approximate approximate) {
            return builder.approximate(approximate.weights(), approximate.cost());
        }
        if (original instanceof Result.Infeasible infeasible) {
            return builder.infeasible(infeasible.explanation());
        }
        Result.Limit limit = (Result.Limit) original;
        return limit.bestFound()
                .map(found -> builder.limit(limit.kind(), found.weights(), found.cost()))
                .orElseGet(() -> builder.limit(limit.kind()));
    }
}
