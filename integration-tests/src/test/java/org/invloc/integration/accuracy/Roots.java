package org.invloc.integration.accuracy;

import static org.invloc.integration.accuracy.DecimalProgram.DIGITS;

import java.math.BigDecimal;

/** Roots by Newton's method from a double's, which is many times faster than {@link BigDecimal#sqrt}. */
final class Roots {
    private Roots() {}

    static BigDecimal root(BigDecimal square) {
        return root(square, 2);
    }

    static BigDecimal root(BigDecimal power, int degree) {
        BigDecimal root = BigDecimal.valueOf(Math.pow(power.doubleValue(), 1.0 / degree));
        for (int step = 0; step < 3 && root.signum() > 0; step++) {
            BigDecimal excess = root.subtract(power.divide(root.pow(degree - 1, DIGITS), DIGITS));
            root = root.subtract(excess.divide(BigDecimal.valueOf(degree), DIGITS), DIGITS);
        }
        return root;
    }
}
