package org.invloc.internal.cli.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.invloc.api.Numbers;

/** Amounts and shares as the text shows them, the same in every locale. */
final class NumberText {
    private static final int FEWEST_DIGITS_GROUPED = 5;
    private static final int MOST_DIGITS_TYPED = 6;

    private NumberText() {}

    /** Rounds as {@link Numbers#brief} does, and groups the digits from 10,000 up. */
    static String amount(double number) {
        return grouped(Numbers.brief(number));
    }

    static String signedAmount(double number) {
        return (number > 0 ? "+" : "") + amount(number);
    }

    static String percent(double share) {
        return grouped(Numbers.percent(share));
    }

    static String signedPercent(double share) {
        return (share > 0 ? "+" : "") + percent(share);
    }

    /** Returns a percentage of three digits that the share does not exceed, but for rounding in its last bits. */
    static String percentAtMost(double share) {
        BigDecimal above = new BigDecimal(100 * share * (1 - 1e-9), new MathContext(3, RoundingMode.UP));
        return above.stripTrailingZeros().toPlainString() + "%";
    }

    /**
     * Returns a share that an answer keeps to. A short one, as people type it, stays whole. Any other is rounded up, so
     * that the claim holds and {@code verify} accepts the figure.
     */
    static String percentKept(double share) {
        if (!Double.isFinite(share)) {
            return percent(share);
        }
        BigDecimal exact = new BigDecimal(100 * share, new MathContext(12)).stripTrailingZeros();
        return grouped(exact.precision() <= MOST_DIGITS_TYPED ? exact.toPlainString() + "%" : percentAtMost(share));
    }

    /** Returns, for example, "1 weight" or "18 weights". */
    static String count(long count, String noun) {
        return amount((double) count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Groups the leading digits, which an option would not take back. */
    static String grouped(String plain) {
        int start = plain.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < plain.length() && Character.isDigit(plain.charAt(end))) {
            end++;
        }
        if (end - start < FEWEST_DIGITS_GROUPED) {
            return plain;
        }
        StringBuilder text = new StringBuilder(plain);
        for (int at = end - 3; at > start; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
