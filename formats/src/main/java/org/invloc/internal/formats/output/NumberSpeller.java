package org.invloc.internal.formats.output;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Spells numbers in the fewest digits that read back bit for bit, alike in JSON and CSV. */
final class NumberSpeller {
    private static final double LARGEST_WHOLE = 1e15;

    private NumberSpeller() {}

    /** Spells a finite number, and a whole one without a point. */
    static String spell(double number) {
        if (Math.abs(number) < LARGEST_WHOLE && number == Math.rint(number)) {
            return Long.toString((long) number);
        }
        // Double.toString is slower, and its digits changed in Java 19.
        return NumberOutput.toString(number, true);
    }
}
