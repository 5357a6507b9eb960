package org.invloc.api.spi;

import java.util.Optional;
import org.invloc.api.Values;
import org.jspecify.annotations.Nullable;

/** What a master found. */
public abstract sealed class MasterAnswer {
    private MasterAnswer() {}

    /** Gives the cheapest weights, and a proved lower bound on their cost; any gap makes the result approximate. */
    public static Solved solved(Values weights, double lowerBound) {
        return new Solved(weights, lowerBound);
    }

    /** Says that no weights within the bounds satisfy the rows. */
    public static Infeasible infeasible() {
        return new Infeasible(null);
    }

    /** Says that no weights within the bounds satisfy the linear rows, and {@linkplain Infeasible#ray() proves it}. */
    public static Infeasible infeasible(Values ray) {
        return new Infeasible(ray);
    }

    /** The cheapest weights. */
    public static final class Solved extends MasterAnswer {
        private final Values weights;
        private final double lowerBound;

        private Solved(Values weights, double lowerBound) {
            this.weights = weights;
            this.lowerBound = lowerBound;
        }

        /** Returns the weights. */
        public Values weights() {
            return weights;
        }

        /** Returns a cost that no weights satisfying the rows can undercut. */
        public double lowerBound() {
            return lowerBound;
        }
    }

    /** There are no such weights. */
    public static final class Infeasible extends MasterAnswer {
        private final @Nullable Values ray;

        private Infeasible(@Nullable Values ray) {
            this.ray = ray;
        }

        /**
         * Returns a multiplier λ for each row, in the order added, such that Σ λ·(row's sum) falls short of Σ
         * λ·constant under all weights within the bounds. It is not negative on an "at least" row, and not positive on
         * an "at most" row.
         */
        public Optional<Values> ray() {
            return Optional.ofNullable(ray);
        }
    }
}
