package org.invloc.internal.sites;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Minimises Σ cⱼxⱼ + qⱼxⱼ² over x ≥ 0 under conditions a·x + b ≥ 0, by Lemke's complementary pivots with 120 digits. It
 * shares no method with any master.
 */
final class Lemke {
    private static final MathContext DIGITS = new MathContext(120);
    private static final BigDecimal NOISE = new BigDecimal("1e-70");

    /** Each constant grows by about this much, which breaks all ties. */
    private static final double TIE_BREAK = 1e-40;

    private final int size;

    /** Each basic variable in terms of the nonbasic ones. The constant comes last. */
    private final BigDecimal[][] lines;

    // A variable is k for the k-th unknown of the optimality conditions, ~k for its complement, or size if artificial.
    private final int[] basic;
    private final int[] nonbasic;

    private Lemke(double[] linear, double[] quadratic, List<BigDecimal[]> conditions) {
        int unknowns = linear.length;
        size = unknowns + conditions.size();
        basic = IntStream.range(0, size).map(k -> ~k).toArray();
        nonbasic = IntStream.rangeClosed(0, size).toArray();
        lines = new BigDecimal[size][size + 2];
        Random random = new Random(1);
        for (int k = 0; k < size; k++) {
            Arrays.fill(lines[k], BigDecimal.ZERO);
            BigDecimal constant =
                    k < unknowns ? new BigDecimal(linear[k]) : conditions.get(k - unknowns)[unknowns];
            lines[k][size] = BigDecimal.ONE;
            lines[k][size + 1] = constant.add(BigDecimal.valueOf(TIE_BREAK * (1 + random.nextDouble())));
        }
        for (int j = 0; j < unknowns; j++) {
            lines[j][j] = new BigDecimal(2 * quadratic[j]);
            for (int k = unknowns; k < size; k++) {
                lines[k][j] = conditions.get(k - unknowns)[j];
                lines[j][k] = lines[k][j].negate();
            }
        }
    }

    /** Returns the best x, unless the conditions, each with b last, contradict each other. */
    static Optional<BigDecimal[]> solve(double[] linear, double[] quadratic, List<BigDecimal[]> conditions) {
        Lemke lemke = new Lemke(linear, quadratic, conditions);
        if (!lemke.run()) {
            return Optional.empty();
        }
        BigDecimal[] x = new BigDecimal[linear.length];
        Arrays.fill(x, BigDecimal.ZERO);
        for (int k = 0; k < lemke.size; k++) {
            if (lemke.basic[k] >= 0 && lemke.basic[k] < x.length) {
                x[lemke.basic[k]] = lemke.constant(k);
            }
        }
        return Optional.of(x);
    }

    private boolean run() {
        int line = 0;
        for (int k = 1; k < size; k++) {
            line = constant(k).compareTo(constant(line)) < 0 ? k : line;
        }
        int left = constant(line).signum() < 0 ? pivot(line, size) : size;
        while (left != size) {
            int column = 0;
            while (nonbasic[column] != ~left) {
                column++;
            }
            line = firstToReachZero(column);
            if (line < 0) {
                return false;
            }
            left = pivot(line, column);
        }
        return true;
    }

    private BigDecimal constant(int line) {
        return lines[line][size + 1];
    }

    private int firstToReachZero(int column) {
        int first = -1;
        BigDecimal least = BigDecimal.ZERO;
        for (int k = 0; k < size; k++) {
            if (lines[k][column].negate().compareTo(NOISE) > 0) {
                BigDecimal step = constant(k).divide(lines[k][column].negate(), DIGITS);
                if (first < 0 || step.compareTo(least) < 0) {
                    first = k;
                    least = step;
                }
            }
        }
        return first;
    }

    /** Returns the variable that leaves the basis. */
    private int pivot(int leaving, int entering) {
        BigDecimal[] solved = lines[leaving];
        BigDecimal factor = BigDecimal.ONE.divide(solved[entering].negate(), DIGITS);
        solved[entering] = BigDecimal.ONE.negate();
        Arrays.setAll(solved, j -> solved[j].multiply(factor, DIGITS));
        for (int k = 0; k < size; k++) {
            BigDecimal multiple = lines[k][entering];
            if (k != leaving && multiple.signum() != 0) {
                lines[k][entering] = BigDecimal.ZERO;
                for (int j = 0; j < solved.length; j++) {
                    if (solved[j].signum() != 0) {
                        lines[k][j] = lines[k][j].add(multiple.multiply(solved[j]), DIGITS);
                    }
                }
            }
        }
        int left = basic[leaving];
        basic[leaving] = nonbasic[entering];
        nonbasic[entering] = left;
        return left;
    }
}
