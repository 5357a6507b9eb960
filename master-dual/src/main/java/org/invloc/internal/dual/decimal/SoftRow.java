package org.invloc.internal.dual.decimal;

import static org.invloc.internal.dual.decimal.Decimals.dot;
import static org.invloc.internal.dual.decimal.Decimals.vector;

import java.math.BigDecimal;
import java.math.MathContext;
import org.invloc.internal.dual.program.ProgramRow;

/**
 * A row on the changes of the weights that gives way in proportion to its multiplier, by far less than doubles can show.
 * That makes the dual function strictly concave, so rows that depend on each other are no special case.
 *
 * @param sign the sign that its multiplier must have, or 0 for any
 * @param lack what the row lacks under today's weights
 * @param give by how much it gives way for each unit of its multiplier
 * @param size the size of its terms, which shortfalls are measured against
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or written to.
record SoftRow(BigDecimal[] coefficients, int sign, BigDecimal lack, BigDecimal give, BigDecimal size) {
    /** The give as a share of the greatest curvature that the row can have. */
    private static final BigDecimal SOFTNESS = new BigDecimal("1e-100");

    /**
     * Converts a row, and moves its constant as far as some changes miss it, which is only by rounding.
     *
     * @param size the size of its terms, which must be positive
     */
    static SoftRow of(ProgramRow row, double size, BigDecimal[] today, BigDecimal[] allowed, Response[] responses) {
        BigDecimal[] coefficients = vector(today.length, i -> BigDecimal.valueOf(row.coefficient(i)));
        BigDecimal lack = BigDecimal.valueOf(row.constant()).subtract(dot(coefficients, today));
        BigDecimal reached = dot(coefficients, allowed);
        BigDecimal curvature = dot(
                coefficients, vector(today.length, i -> coefficients[i].multiply(responses[i].greatestSensitivity())));
        return new SoftRow(
                coefficients,
                row.sign(),
                row.sign() * reached.compareTo(lack) > 0 ? lack : reached,
                curvature.signum() == 0 ? SOFTNESS : SOFTNESS.multiply(curvature, MathContext.DECIMAL32),
                BigDecimal.valueOf(size));
    }

    /** Returns what the row lacks beyond its give, before any change is counted. */
    BigDecimal lackAt(BigDecimal multiplier) {
        return lack.subtract(give.multiply(multiplier), Decimals.DIGITS);
    }
}
