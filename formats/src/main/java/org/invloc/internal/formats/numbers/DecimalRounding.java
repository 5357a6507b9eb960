package org.invloc.internal.formats.numbers;

/**
 * Rounds a decimal of up to 18 digits to the nearest double, so that digits which were read once need not be parsed
 * again.
 *
 * <p>Up to 2⁵³ the significand is exact, as the power of ten is, and one division rounds correctly. Beyond that the
 * quotient may be off by one unit in the last place. Its remainder tells, and is small enough to be exact in a long,
 * although its terms overflow.
 */
final class DecimalRounding {
    static final int MOST_DIGITS = 18;

    private static final int FRACTION_BITS = 52;
    private static final long HIDDEN_BIT = 1L << FRACTION_BITS;
    private static final long[] POWERS_OF_TEN = new long[MOST_DIGITS + 1];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i < POWERS_OF_TEN.length; i++) {
            POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
        }
    }

    private DecimalRounding() {}

    static long powerOfTen(int exponent) {
        return POWERS_OF_TEN[exponent];
    }

    /** Returns {@code significand / 10^decimals}, or NaN in the rare cases that need a general parser. */
    static double nearest(long significand, int decimals) {
        double quotient = (double) significand / (double) POWERS_OF_TEN[decimals];
        if (significand <= 2 * HIDDEN_BIT) {
            return quotient;
        }
        long bits = Double.doubleToRawLongBits(quotient);
        long fraction = bits & (HIDDEN_BIT - 1);
        int shift = FRACTION_BITS - Math.getExponent(quotient) - decimals;
        // Just below a power of two, the doubles lie twice as close.
        if (shift < 0 || fraction <= 1) {
            return Double.NaN;
        }
        // On this scale the last place is worth 5^decimals, which is odd, so there are no ties.
        long lastPlace = POWERS_OF_TEN[decimals] >> decimals;
        long twiceRemainder = 2 * ((significand << shift) - (HIDDEN_BIT + fraction) * lastPlace);
        // Signs take the place of branches, which could not be predicted.
        long up = (lastPlace - twiceRemainder) >>> (Long.SIZE - 1);
        long down = (lastPlace + twiceRemainder) >>> (Long.SIZE - 1);
        return Double.longBitsToDouble(bits + up - down);
    }
}
