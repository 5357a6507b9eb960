package org.invloc.internal.dual.program;

import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;

/**
 * A linear row, possibly over only some of the clients.
 *
 * @param sign the sign that its multiplier must have: 1 for "at least", -1 for "at most", 0 for any
 * @param constant the right-hand side, less the terms of the clients left out
 * @param constantSize the sum of the absolute values that went into the constant
 */
public record ProgramRow(Values coefficients, int sign, double constant, double constantSize) {
    /**
     * How a row stands under some weights.
     *
     * @param shortfall the constant less the sum
     * @param size the sum of the absolute values of all terms, which violations and rounding are relative to
     */
    public record Balance(double shortfall, double size) {
        public Balance plus(Balance other) {
            return new Balance(shortfall + other.shortfall, size + other.size);
        }
    }

    public static ProgramRow of(LinearRow row) {
        int sign = switch (row.relation()) {
            case AT_LEAST -> 1;
            case EQUAL_TO -> 0;
            case AT_MOST -> -1;
        };
        return new ProgramRow(row.coefficients(), sign, row.constant(), Math.abs(row.constant()));
    }

    public double coefficient(int client) {
        return coefficients.get(client);
    }

    /** Returns how far a shortfall breaks the row, which is not positive if the row holds. */
    public double breach(double shortfall) {
        return sign == 0 ? Math.abs(shortfall) : sign * shortfall;
    }

    /** Returns a multiplier as it is, or zero if its sign is wrong. */
    public double admit(double multiplier) {
        return sign * multiplier < 0 ? 0 : multiplier;
    }

    /** Returns the row with zero for its constant. */
    public ProgramRow homogeneous() {
        return new ProgramRow(coefficients, sign, 0, 0);
    }

    /** Returns how the row stands before any client is counted. */
    public Balance balanceOfNone() {
        return new Balance(constant, constantSize);
    }

    public Balance balance(Values weights) {
        Balance balance = balanceOfNone();
        if (weights.size() <= Chunks.BLOCK) {
            return balance.plus(balanceOfBlock(weights, 0, weights.size()));
        }
        for (Balance part : Chunks.map(weights.size(), (from, to) -> balanceOfChunk(weights, from, to))) {
            balance = balance.plus(part);
        }
        return balance;
    }

    /** Summing block by block keeps the rounding of ten million terms near that of a few thousand. */
    private Balance balanceOfChunk(Values weights, int from, int to) {
        Balance balance = new Balance(0, 0);
        for (int first = from; first < to; first += Chunks.BLOCK) {
            balance = balance.plus(balanceOfBlock(weights, first, Math.min(to, first + Chunks.BLOCK)));
        }
        return balance;
    }

    /** Returns what a few clients add to the balance. It takes two at a time, so that the additions overlap. */
    public Balance balanceOfBlock(Values weights, int from, int to) {
        double evenSum = (to - from) % 2 == 0 ? 0 : coefficient(to - 1) * weights.get(to - 1);
        double evenSize = Math.abs(evenSum);
        double oddSum = 0;
        double oddSize = 0;
        for (int i = from; i < to - 1; i += 2) {
            double even = coefficient(i) * weights.get(i);
            double odd = coefficient(i + 1) * weights.get(i + 1);
            evenSum += even;
            oddSum += odd;
            evenSize += Math.abs(even);
            oddSize += Math.abs(odd);
        }
        return new Balance(-(evenSum + oddSum), evenSize + oddSize);
    }

    /** Adds a multiple of the coefficients, from the first client given on, to as many sums as there are. */
    public void addTo(int first, double factor, double[] sums) {
        int count = Math.min(sums.length, coefficients.size() - first);
        for (int i = 0; i < count; i++) {
            sums[i] += factor * coefficient(first + i);
        }
    }

    /** Does the same, and also adds another multiple's absolute values to sizes. */
    public void addTo(int first, double factor, double[] sums, double sizeFactor, double[] sizes) {
        int count = Math.min(sums.length, coefficients.size() - first);
        for (int i = 0; i < count; i++) {
            double coefficient = coefficient(first + i);
            sums[i] += factor * coefficient;
            sizes[i] += Math.abs(sizeFactor * coefficient);
        }
    }
}
