package org.invloc.internal.covering;

import java.util.Arrays;
import org.invloc.api.Values;

/** Turns weights into whole numbers, so that a sweep adds and subtracts them without drift. */
final class Units {
    /** Exceeds the sum of all units, and can be added to it without overflow. */
    static final long MORE_THAN_ALL = 1L << 62;

    private static final int BITS = 60;

    private Units() {}

    /**
     * Scales the weights to a total of about 2⁶⁰. Even a weightless client gets one unit: of two sites that tie, the
     * one that also covers it gives the stronger row.
     */
    static long[] of(Values weights) {
        int shift = BITS - Math.getExponent(weights.sum());
        long[] units = new long[weights.size()];
        Arrays.setAll(units, client -> 1 + (long) Math.scalb(weights.get(client), shift));
        return units;
    }
}
