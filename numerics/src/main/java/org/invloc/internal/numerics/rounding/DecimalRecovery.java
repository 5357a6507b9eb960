package org.invloc.internal.numerics.rounding;

import java.math.BigDecimal;
import java.math.MathContext;

/** Recovers the decimals that were typed, which a double gives back if they had at most 15 digits. */
public final class DecimalRecovery {
    private static final MathContext DIGITS = new MathContext(15);

    private DecimalRecovery() {}

    /** Tells whether the number is short enough to have been typed. Longer ones were computed. */
    public static boolean isShort(double number) {
        return new BigDecimal(number, DIGITS).doubleValue() == number;
    }

    /** Subtracts the decimals if both numbers are short, so that their own rounding does not show in the result. */
    public static double difference(double from, double to) {
        return isShort(from) && isShort(to)
                ? new BigDecimal(to, DIGITS)
                        .subtract(new BigDecimal(from, DIGITS))
                        .doubleValue()
                : to - from;
    }
}
