package org.invloc.internal.formats.numbers;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Spells numbers in the fewest digits that read back bit for bit, alike in every format. */
public final class NumberSpeller {
    private static final double LARGEST_WHOLE = 1e15;
    private static final int MOST_DECIMALS = 20;

    private NumberSpeller() {}

    /** Spells a number of an input with the digits that it had, and an exponent only where it must have had one. */
    public static String spell(BigDecimal written) {
        return written.scale() >= 0 && written.scale() <= MOST_DECIMALS ? written.toPlainString() : written.toString();
    }

    /** Spells a whole number without a point, so that it can be an id. */
    public static String spell(double number) {
        if (Math.abs(number) < LARGEST_WHOLE && number == Math.rint(number)) {
            return Long.toString((long) number);
        }
        // Double.toString is slower, and its digits changed in Java 19.
        return NumberOutput.toString(number, true);
    }
}
