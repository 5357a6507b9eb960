package org.invloc.internal.api.passes;

/** Choices by the sign of a number, made without a branch, for loops in which a branch would often be mispredicted. */
public final class SignMasks {
    private SignMasks() {}

    /** Returns all ones for a negative number, and otherwise zero. */
    public static long mask(double number) {
        return Double.doubleToRawLongBits(number) >> 63;
    }

    /** Returns the first value under a mask of ones, and otherwise the second. */
    public static double choose(long mask, double ifSet, double otherwise) {
        return Double.longBitsToDouble(
                (Double.doubleToRawLongBits(ifSet) & mask) | (Double.doubleToRawLongBits(otherwise) & ~mask));
    }

    /** Returns the value under a mask of ones, and otherwise zero. */
    public static double keep(long mask, double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & mask);
    }
}
