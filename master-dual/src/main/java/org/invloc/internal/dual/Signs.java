package org.invloc.internal.dual;

/** Choices by the sign of a number, made without a branch, for loops in which a branch would be a coin toss. */
final class Signs {
    private Signs() {}

    /** Returns all ones for a negative number, and otherwise zero. */
    static long mask(double number) {
        return Double.doubleToRawLongBits(number) >> 63;
    }

    /** Returns the value under a mask of ones, and otherwise zero. */
    static double keep(long mask, double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & mask);
    }
}
