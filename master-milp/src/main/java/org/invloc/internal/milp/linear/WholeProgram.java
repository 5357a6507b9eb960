package org.invloc.internal.milp.linear;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.TimedEngine;

/**
 * A linear program in whole numbers, as the equations s − Ax = 0 with bounds on x and s. The variables are the columns
 * x, and then an s for each row. The costs, the values and each row are multiplied by a power of two, which is exact.
 */
final class WholeProgram {
    private static final int FRACTION_BITS = 52;

    private record Entry(int row, BigInteger value) {}

    private record Variable(
            BigInteger cost, Optional<BigInteger> lower, Optional<BigInteger> upper, List<Entry> entries) {}

    private final List<Variable> variables = new ArrayList<>();
    private final int[] rowShifts;
    private final int costShift;
    private final int valueShift;

    WholeProgram(SparseProgram program, TimedEngine engine) {
        List<SparseRow> rows = program.constraints();
        rowShifts = rows.stream()
                .mapToInt(row -> shiftFor(IntStream.range(0, row.size()).mapToDouble(row::coefficient)))
                .toArray();
        costShift = shiftFor(program.columns().stream().mapToDouble(SparseProgram.Column::cost));
        valueShift = shiftFor(DoubleStream.concat(
                program.columns().stream().flatMapToDouble(column -> DoubleStream.of(column.lower(), column.upper())),
                rows.stream().flatMapToDouble(row -> DoubleStream.of(row.lower(), row.upper()))));
        for (SparseProgram.Column column : program.columns()) {
            add(whole(column.cost(), costShift), column.lower(), column.upper(), valueShift);
        }
        for (int r = 0; r < rows.size(); r++) {
            engine.checkDeadline();
            SparseRow row = rows.get(r);
            for (int k = 0; k < row.size(); k++) {
                variables.get(row.column(k)).entries().add(new Entry(r, whole(-row.coefficient(k), rowShifts[r])));
            }
            add(BigInteger.ZERO, row.lower(), row.upper(), valueShift + rowShifts[r])
                    .entries()
                    .add(new Entry(r, BigInteger.ONE));
        }
    }

    private Variable add(BigInteger cost, double lower, double upper, int shift) {
        Variable variable = new Variable(cost, ifFinite(lower, shift), ifFinite(upper, shift), new ArrayList<>());
        variables.add(variable);
        return variable;
    }

    /** Returns a power of two, not negative, that makes all the finite numbers whole. */
    private static int shiftFor(DoubleStream numbers) {
        return numbers.filter(number -> number != Math.rint(number))
                .mapToInt(number -> FRACTION_BITS - Math.getExponent(number))
                .max()
                .orElse(0);
    }

    private static Optional<BigInteger> ifFinite(double number, int shift) {
        return Double.isFinite(number) ? Optional.of(whole(number, shift)) : Optional.empty();
    }

    private static BigInteger whole(double number, int shift) {
        int ownShift = FRACTION_BITS - Math.getExponent(number);
        return BigInteger.valueOf((long) Math.scalb(number, ownShift)).shiftLeft(shift - ownShift);
    }

    int variables() {
        return variables.size();
    }

    int columns() {
        return variables.size() - rowShifts.length;
    }

    BigInteger cost(int variable) {
        return variables.get(variable).cost();
    }

    /** Returns the upper or the lower bound, unless it is infinite. */
    Optional<BigInteger> bound(int variable, boolean upper) {
        return upper ? variables.get(variable).upper() : variables.get(variable).lower();
    }

    /** Returns the distance between the bounds, unless it is infinite. */
    Optional<BigInteger> range(int variable) {
        return bound(variable, true).flatMap(upper -> bound(variable, false).map(upper::subtract));
    }

    boolean isFixed(int variable) {
        return bound(variable, true).isPresent() && bound(variable, true).equals(bound(variable, false));
    }

    BigInteger timesColumn(BigInteger[] row, int variable) {
        BigInteger sum = BigInteger.ZERO;
        for (Entry entry : variables.get(variable).entries()) {
            sum = sum.add(row[entry.row()].multiply(entry.value()));
        }
        return sum;
    }

    void subtractColumn(int variable, BigInteger times, BigInteger[] from) {
        for (Entry entry : variables.get(variable).entries()) {
            from[entry.row()] = from[entry.row()].subtract(entry.value().multiply(times));
        }
    }

    /** Returns a column's value in the units of the given program. */
    double value(BigInteger numerator, BigInteger denominator) {
        return quotient(numerator, denominator.shiftLeft(valueShift));
    }

    /** Turns duals of the equations into those of the given rows. */
    Values multipliers(BigInteger[] duals, BigInteger denominator) {
        return Values.generate(
                duals.length,
                r -> quotient(duals[r].negate().shiftLeft(rowShifts[r]), denominator.shiftLeft(costShift)));
    }

    /** Turns a combination of the equations, times a sign, into one of the given rows whose largest multiplier is one. */
    Values ray(BigInteger[] combination, int sign) {
        BigInteger largest = IntStream.range(0, combination.length)
                .mapToObj(r -> combination[r].abs().shiftLeft(rowShifts[r]))
                .reduce(BigInteger.ONE, BigInteger::max);
        return Values.generate(
                combination.length, r -> sign * quotient(combination[r].shiftLeft(rowShifts[r]), largest));
    }

    private static double quotient(BigInteger numerator, BigInteger denominator) {
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
                .doubleValue();
    }
}
