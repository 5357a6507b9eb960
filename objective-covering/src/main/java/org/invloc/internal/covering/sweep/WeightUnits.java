package org.invloc.internal.covering.sweep;

import java.util.Arrays;
import org.invloc.api.Values;

/** Turns weights into whole numbers, so that a sweep adds and subtracts them without drift. */
final class WeightUnits {
    /** Exceeds the sum of all units, and can be added to it without overflow. */
    static final long MORE_THAN_ALL = 1L << 62;

    private static final int BITS = 60;

    private WeightUnits() {}

    /**
     * Caps the weights, and scales them to a total of about 2⁶⁰. Even a weightless client gets one unit: of two sites
     * that tie, the one that also covers it gives the stronger row.
     */
    static long[] of(Values weights, double cap) {
        Values capped = Values.generate(weights.size(), client -> Math.min(cap, weights.get(client)));
        int shift = BITS - Math.getExponent(capped.sum());
        long[] units = new long[weights.size()];
        Arrays.setAll(units, client -> 1 + (long) Math.scalb(capped.get(client), shift));
        return units;
    }
}
