package org.invloc.internal.milp.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.spi.TimedEngine;

/**
 * Solves a linear program in exact arithmetic, where a library cannot. Libraries ignore entries below a billionth of
 * their row, but under a norm such as L8 those decide the answer.
 *
 * <p>This is the dual simplex with bound flipping, for min c·x with s = Ax and bounds on x and s. Powers of two make
 * all data whole. The inverse of the basis is kept as a whole matrix over its determinant, by fraction-free
 * elimination, so there is no tolerance anywhere. A pivot takes O(entries + rows²) operations on numbers whose length
 * grows with the rows, so it suits few rows only. After a run of degenerate pivots it follows Bland's rule, and so
 * cannot cycle. A column with a negative cost must have an upper bound.
 */
final class ExactSimplex {
    private static final int DEGENERATE_PIVOTS_BEFORE_BLAND = 50;

    /**
     * The exact answer, rounded to doubles.
     *
     * @param values the optimum, unless the program is infeasible
     * @param multipliers the duals of the optimum, or else a Farkas ray
     */
    record Solution(Optional<Values> values, Values multipliers) {}

    /** A nonbasic variable that can help the leaving row: by {@code gain} a unit, at {@code reducedCost} a unit. */
    private record Candidate(int variable, BigInteger reducedCost, BigInteger gain) {
        static final Comparator<Candidate> CHEAPEST_FIRST =
                (one, other) -> one.reducedCost.multiply(other.gain).compareTo(other.reducedCost.multiply(one.gain));
    }

    private final WholeProgram program;
    private final TimedEngine engine;
    private final int[] basis;
    private final BitSet basic = new BitSet();
    private final BitSet atUpper = new BitSet();
    private final BigInteger[][] inverse;

    /** The denominator of the inverse and of all that is computed from it. It is kept positive. */
    private BigInteger determinant = BigInteger.ONE;

    private int degeneratePivots;

    /** Starts with every s basic and every x at its cheaper bound, which is dual feasible. */
    ExactSimplex(SparseProgram given, TimedEngine engine) {
        this.engine = engine;
        program = new WholeProgram(given, engine);
        basis = IntStream.range(program.columns(), program.variables()).toArray();
        basic.set(program.columns(), program.variables());
        inverse = new BigInteger[basis.length][basis.length];
        for (int r = 0; r < basis.length; r++) {
            Arrays.fill(inverse[r], BigInteger.ZERO);
            inverse[r][r] = BigInteger.ONE;
        }
        for (int j = 0; j < program.columns(); j++) {
            atUpper.set(j, program.cost(j).signum() < 0);
        }
    }

    Solution solve() {
        while (true) {
            engine.checkDeadline();
            BigInteger[] values = basicValues();
            Optional<Integer> leaving = IntStream.range(0, basis.length)
                    .filter(r -> excess(r, values[r]).signum() != 0)
                    .boxed()
                    .min(Comparator.comparingInt(r -> basis[r]));
            if (leaving.isEmpty()) {
                return new Solution(Optional.of(rounded(values)), program.multipliers(duals(), determinant));
            }
            int row = leaving.get();
            BigInteger excess = excess(row, values[row]);
            OptionalInt entering = flipUpToEntering(row, excess);
            if (entering.isEmpty()) {
                return new Solution(Optional.empty(), program.ray(inverse[row], -excess.signum()));
            }
            atUpper.set(basis[row], excess.signum() > 0);
            pivot(row, entering.getAsInt());
        }
    }

    private BigInteger[] basicValues() {
        BigInteger[] rest = new BigInteger[basis.length];
        Arrays.fill(rest, BigInteger.ZERO);
        for (int j = basic.nextClearBit(0); j < program.variables(); j = basic.nextClearBit(j + 1)) {
            program.subtractColumn(j, program.bound(j, atUpper.get(j)).orElseThrow(), rest);
        }
        return Arrays.stream(inverse).map(row -> dot(r -> row[r], r -> rest[r])).toArray(BigInteger[]::new);
    }

    /** Returns how far a basic variable is above its upper bound, or, negative, below its lower. */
    private BigInteger excess(int row, BigInteger value) {
        Function<BigInteger, BigInteger> beyond = bound -> value.subtract(bound.multiply(determinant));
        return program.bound(basis[row], true)
                .map(beyond)
                .filter(above -> above.signum() > 0)
                .or(() -> program.bound(basis[row], false).map(beyond).filter(below -> below.signum() < 0))
                .orElse(BigInteger.ZERO);
    }

    private BigInteger[] duals() {
        BigInteger[] duals = new BigInteger[basis.length];
        Arrays.setAll(duals, k -> dot(r -> program.cost(basis[r]), r -> inverse[r][k]));
        return duals;
    }

    /** Moves the cheapest candidates to their other bounds, and returns the first whose range covers what is left. */
    private OptionalInt flipUpToEntering(int row, BigInteger excess) {
        BigInteger left = excess.abs();
        boolean bland = degeneratePivots > DEGENERATE_PIVOTS_BEFORE_BLAND;
        for (Candidate candidate : candidates(row, excess.signum())) {
            Optional<BigInteger> reach = program.range(candidate.variable()).map(candidate.gain()::multiply);
            if (bland || reach.isEmpty() || reach.get().compareTo(left) >= 0) {
                degeneratePivots = candidate.reducedCost().signum() == 0 ? degeneratePivots + 1 : 0;
                return OptionalInt.of(candidate.variable());
            }
            left = left.subtract(reach.get());
            atUpper.flip(candidate.variable());
        }
        return OptionalInt.empty();
    }

    private List<Candidate> candidates(int row, int excessSign) {
        BigInteger[] duals = duals();
        List<Candidate> candidates = new ArrayList<>();
        for (int j = basic.nextClearBit(0); j < program.variables(); j = basic.nextClearBit(j + 1)) {
            engine.checkDeadline();
            BigInteger entry = program.isFixed(j) ? BigInteger.ZERO : program.timesColumn(inverse[row], j);
            if (entry.signum() == (atUpper.get(j) ? -excessSign : excessSign)) {
                BigInteger reducedCost = program.cost(j).multiply(determinant).subtract(program.timesColumn(duals, j));
                candidates.add(new Candidate(j, reducedCost.abs(), entry.abs()));
            }
        }
        candidates.sort(Candidate.CHEAPEST_FIRST);
        return candidates;
    }

    /** The division by the old determinant leaves no remainder, as the results are minors of the matrix. */
    private void pivot(int row, int entering) {
        BigInteger pivot = program.timesColumn(inverse[row], entering);
        if (pivot.signum() < 0) {
            Arrays.setAll(inverse[row], k -> inverse[row][k].negate());
        }
        for (int r = 0; r < basis.length; r++) {
            engine.checkDeadline();
            if (r != row) {
                BigInteger[] other = inverse[r];
                BigInteger entry = program.timesColumn(other, entering);
                Arrays.setAll(
                        other,
                        k -> other[k].multiply(pivot.abs())
                                .subtract(entry.multiply(inverse[row][k]))
                                .divide(determinant));
            }
        }
        determinant = pivot.abs();
        basic.clear(basis[row]);
        basic.set(entering);
        basis[row] = entering;
    }

    private Values rounded(BigInteger[] basicValues) {
        double[] values = new double[program.variables()];
        for (int j = basic.nextClearBit(0); j < program.columns(); j = basic.nextClearBit(j + 1)) {
            values[j] = program.value(program.bound(j, atUpper.get(j)).orElseThrow(), BigInteger.ONE);
        }
        for (int r = 0; r < basis.length; r++) {
            values[basis[r]] = program.value(basicValues[r], determinant);
        }
        return Values.owning(Arrays.copyOf(values, program.columns()));
    }

    private BigInteger dot(IntFunction<BigInteger> one, IntFunction<BigInteger> other) {
        return IntStream.range(0, basis.length)
                .mapToObj(r -> one.apply(r).multiply(other.apply(r)))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}
