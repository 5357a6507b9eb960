package org.invloc.internal.formats.rows;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds by its weight alone a row that sums up others, as that of a county among its towns does. */
final class UnlabelledTotal {
    /** Among fewer, one weight may well be the sum of the others by chance or by design. */
    private static final int MANY_PARTS = 5;

    /** A total of few parts counts only if it takes more steps of their common measure: 5 is 2 and 3 by chance. */
    private static final int FEW_STEPS = 100;

    private UnlabelledTotal() {}

    static OptionalInt find(double[] weights) {
        int last = weights.length - 1;
        int heaviest = 0;
        int parts = -1;
        double sum = 0;
        for (int i = 0; i <= last; i++) {
            heaviest = weights[i] > weights[heaviest] ? i : heaviest;
            sum += weights[i];
            parts += weights[i] > 0 ? 1 : 0;
        }
        if (parts < 2 || (parts < MANY_PARTS && takeFewSteps(weights, weights[heaviest]))) {
            return OptionalInt.empty();
        }
        if (isTotal(weights[heaviest], sum - weights[heaviest])) {
            return OptionalInt.of(heaviest);
        }
        if (isMadeOfBlocks(i -> weights[i], weights.length)) {
            return OptionalInt.of(0);
        }
        return isMadeOfBlocks(i -> weights[last - i], weights.length) ? OptionalInt.of(last) : OptionalInt.empty();
    }

    private static boolean takeFewSteps(double[] weights, double largest) {
        return IntStream.rangeClosed(1, FEW_STEPS)
                .anyMatch(steps -> Arrays.stream(weights)
                        .allMatch(weight -> Math.abs(Math.IEEEremainder(steps * weight / largest, 1)) < 1e-9));
    }

    /** Tells whether all rows fall into blocks of a total and its parts, which chance does not bring about. */
    private static boolean isMadeOfBlocks(IntToDoubleFunction weight, int rows) {
        int blocks = 0;
        for (int next = 0; next < rows; blocks++) {
            double total = weight.applyAsDouble(next++);
            double sum = 0;
            while (next < rows && sum + weight.applyAsDouble(next) <= total * (1 + SummaryRows.ROUNDING_OF_FIGURES)) {
                sum += weight.applyAsDouble(next++);
            }
            if (!isTotal(total, sum)) {
                return false;
            }
        }
        // Equal weights would pass as totals of one part each.
        return rows - 2 * blocks >= MANY_PARTS - 1 && rows >= 3 * blocks;
    }

    private static boolean isTotal(double total, double sum) {
        return Math.abs(total - sum) <= SummaryRows.ROUNDING_OF_FIGURES * total;
    }
}
