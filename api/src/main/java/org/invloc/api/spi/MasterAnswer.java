package org.invloc.api.spi;

import java.util.Optional;
import org.invloc.api.Numbers;
import org.invloc.api.Values;
import org.jspecify.annotations.Nullable;

/** What a master found. */
public abstract sealed class MasterAnswer {
    private MasterAnswer() {}

    /** Gives the cheapest weights, and a proved lower bound on their cost; any gap makes the result approximate. */
    public static Solved solved(Values weights, double lowerBound) {
        return new Solved(weights, lowerBound, null);
    }

    /**
     * Gives the cheapest weights and a lower bound, and {@linkplain Solved#multipliers() proves it}. The solver works the
     * bound out again from the multipliers, and believes no more than they prove.
     */
    public static Solved solved(Values weights, double lowerBound, Values multipliers) {
        return new Solved(weights, lowerBound, multipliers);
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
        private final @Nullable Values multipliers;

        private Solved(Values weights, double lowerBound, @Nullable Values multipliers) {
            this.multipliers = multipliers;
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

        /**
         * Returns a Lagrange multiplier λ for each row, in the order added and with the signs of a {@linkplain
         * Infeasible#ray() ray}. Under a linear or quadratic cost, the bound is the least of cost − Σ λ·(row's sum −
         * constant) within the bounds. Under a Chebyshev cost it is the least cost at which Σ λ·(row's sum − constant)
         * can reach zero. A Hamming cost has no such proof, and nor has a row that is not linear.
         */
        public Optional<Values> multipliers() {
            return Optional.ofNullable(multipliers);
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

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return this instanceof Solved solved
                ? solved.weights() + ", lower bound " + Numbers.brief(solved.lowerBound())
                : "infeasible";
    }
}
