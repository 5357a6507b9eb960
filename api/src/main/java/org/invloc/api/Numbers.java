package org.invloc.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** Spells numbers for people, the same way in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Rounds to six significant digits, but keeps every digit before the point: 72.7461, 34408650, 6.3E-8. */
    public static String brief(double number) {
        return brief(number, 6);
    }

    /** Rounds to the given number of significant digits, but keeps every digit before the point. */
    public static String brief(double number, int digits) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        double size = Math.abs(number);
        boolean plain = size >= 1e-5 && size < 1e15;
        int whole = plain ? (int) Math.log10(size) + 1 : 0;
        BigDecimal rounded = new BigDecimal(number, new MathContext(Math.max(digits, whole))).stripTrailingZeros();
        return plain ? rounded.toPlainString() : rounded.toString();
    }

    /** Spells a share as a percentage of three significant digits: 0.04123 is 4.12%. */
    public static String percent(double share) {
        return brief(100 * share, 3) + "%";
    }
}
