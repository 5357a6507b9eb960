package org.invloc.tck;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Minimises c·x over x ≥ 0 under conditions a·x + b ≥ 0, for c ≥ 0 and data of about unit size.
 *
 * <p>It is the textbook dual simplex on a dense dictionary, with Bland's rule against cycling. As c ≥ 0, the origin is a
 * dual feasible start and the program is never unbounded. It keeps 34 digits, since the secant rows of a smooth
 * objective become so nearly parallel that a tableau of doubles loses all of its own.
 */
final class DecimalSimplex {
    private static final MathContext DIGITS = MathContext.DECIMAL128;

    /** What the rounding of the data, which are doubles, can leave of a zero. */
    private static final BigDecimal NOISE = new BigDecimal("1e-13");

    private final int size;

    /** The cost, then each x, then each condition, in terms of the nonbasic variables. The constant comes last. */
    private final List<BigDecimal[]> dictionary = new ArrayList<>();

    /** For each column, the line of the dictionary that it stands for. */
    private final int[] nonbasic;

    DecimalSimplex(double[] costs) {
        size = costs.length;
        nonbasic = IntStream.rangeClosed(1, size).toArray();
        dictionary.add(line(costs, 0));
        for (int column = 0; column < size; column++) {
            double[] alone = new double[size];
            alone[column] = 1;
            require(alone, 0);
        }
    }

    /** Adds the condition a·x + b ≥ 0. */
    void require(double[] coefficients, double constant) {
        dictionary.add(line(coefficients, constant));
    }

    private static BigDecimal[] line(double[] coefficients, double constant) {
        return DoubleStream.concat(Arrays.stream(coefficients), DoubleStream.of(constant))
                .mapToObj(number -> number == 0 ? BigDecimal.ZERO : new BigDecimal(number, DIGITS))
                .toArray(BigDecimal[]::new);
    }

    /** Returns the best x, unless the conditions contradict each other. Call it once. */
    Optional<double[]> solve() {
        for (int leaving = firstMissed(); leaving > 0; leaving = firstMissed()) {
            int entering = cheapestColumn(dictionary.get(leaving));
            if (entering < 0) {
                return Optional.empty();
            }
            pivot(leaving, entering);
        }
        return Optional.of(dictionary.subList(1, size + 1).stream()
                .mapToDouble(line -> line[size].doubleValue())
                .toArray());
    }

    private int firstMissed() {
        return IntStream.range(1, dictionary.size())
                .filter(line -> dictionary.get(line)[size].negate().compareTo(NOISE) > 0)
                .findFirst()
                .orElse(-1);
    }

    private int cheapestColumn(BigDecimal[] missed) {
        int cheapest = -1;
        BigDecimal least = BigDecimal.ZERO;
        for (int column = 0; column < size; column++) {
            if (missed[column].compareTo(NOISE) > 0) {
                BigDecimal ratio = dictionary.get(0)[column].divide(missed[column], DIGITS);
                int order = cheapest < 0 ? -1 : ratio.compareTo(least);
                if (order < 0 || (order == 0 && nonbasic[column] < nonbasic[cheapest])) {
                    cheapest = column;
                    least = ratio;
                }
            }
        }
        return cheapest;
    }

    private void pivot(int leaving, int entering) {
        BigDecimal[] missed = dictionary.get(leaving).clone();
        for (BigDecimal[] line : dictionary) {
            if (line[entering].signum() != 0) {
                BigDecimal factor = line[entering].divide(missed[entering], DIGITS);
                for (int column = 0; column <= size; column++) {
                    if (missed[column].signum() != 0) {
                        line[column] = line[column].subtract(factor.multiply(missed[column]), DIGITS);
                    }
                }
                line[entering] = factor;
            }
        }
        nonbasic[entering] = leaving;
    }
}
