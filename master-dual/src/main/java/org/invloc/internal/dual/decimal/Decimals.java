package org.invloc.internal.dual.decimal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntFunction;
import org.invloc.api.spi.Deadline;

/** Linear algebra in long decimals. It skips zeros, of which the rows of groups and of sets of sites have many. */
final class Decimals {
    static final MathContext DIGITS = new MathContext(210);

    private Decimals() {}

    static BigDecimal[] vector(int size, IntFunction<BigDecimal> entry) {
        BigDecimal[] vector = new BigDecimal[size];
        for (int i = 0; i < size; i++) {
            vector[i] = entry.apply(i);
        }
        return vector;
    }

    static BigDecimal dot(BigDecimal[] one, BigDecimal[] other) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < one.length; i++) {
            if (one[i].signum() != 0 && other[i].signum() != 0) {
                sum = sum.add(one[i].multiply(other[i]));
            }
        }
        return sum.round(DIGITS);
    }

    static void addMultiple(BigDecimal[] sums, BigDecimal factor, BigDecimal[] terms) {
        for (int i = 0; i < terms.length && factor.signum() != 0; i++) {
            if (terms[i].signum() != 0) {
                sums[i] = sums[i].add(factor.multiply(terms[i]), DIGITS);
            }
        }
    }

    /** Solves a positive definite system, whose constants are the last column, and overwrites it. */
    static BigDecimal[] solve(BigDecimal[][] system, Deadline deadline) {
        int size = system.length;
        for (int pivot = 0; pivot < size; pivot++) {
            deadline.check();
            for (int r = pivot + 1; r < size; r++) {
                addMultiple(system[r], system[r][pivot].negate().divide(system[pivot][pivot], DIGITS), system[pivot]);
                system[r][pivot] = BigDecimal.ZERO;
            }
        }
        BigDecimal[] solution = vector(size, r -> BigDecimal.ZERO);
        for (int r = size - 1; r >= 0; r--) {
            solution[r] = system[r][size].subtract(dot(solution, system[r])).divide(system[r][r], DIGITS);
        }
        return solution;
    }
}
