package org.invloc.internal.formats.numbers;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileLimits;

/**
 * Reads a number with a decimal point or comma, correctly rounded, and tells what its spelling shows about the decimal
 * mark. A plain number makes no garbage. Not thread-safe.
 *
 * <p>FastDoubleParser does the rounding, except for short numbers, whose digits have been read anyway to find the mark.
 */
public final class NumberScanner {
    private static final int GROUP = 3;

    /** So many digits, and such a power of ten, are exact in a double. One division of the two then rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private long significand;
    private double value;
    private byte mark;
    private boolean ambiguous;

    /** Returns the number that the text spells, with an ambiguous mark read as the decimal mark, or else NaN. */
    public static double parse(String text) {
        NumberScanner scanner = new NumberScanner();
        return scanner.scan(text) ? scanner.value() : Double.NaN;
    }

    /** As {@link #parse}, for a format whose numbers have a decimal point. It gives NaN for 1,234, which may be either. */
    public static double parseUnlessAmbiguous(String text) {
        NumberScanner scanner = new NumberScanner();
        return scanner.scan(text) && !(scanner.ambiguous && scanner.mark == ',') ? scanner.value : Double.NaN;
    }

    /** Tells whether the text spells a number. */
    public boolean scan(String text) {
        return text.length() <= FileLimits.NUMBER_LENGTH && (scanPlain(text) || scanDressed(text));
    }

    /** Returns the number, with an ambiguous mark read as the decimal mark. It is infinite if it is too large. */
    public double value() {
        return value;
    }

    /** Returns the decimal mark that the spelling shows or implies, or {@link Dialect#DETECT} if none. */
    public byte mark() {
        return mark;
    }

    /** Tells whether the mark could as well group thousands, as in 1,234. */
    public boolean isAmbiguous() {
        return ambiguous;
    }

    private boolean scanPlain(String text) {
        if (text.isEmpty()) {
            return false;
        }
        int to = text.length();
        int first = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
        significand = 0;
        int at = appendDigits(text, first, to);
        int markAt = at < to && (text.charAt(at) == '.' || text.charAt(at) == ',') ? at : -1;
        if (markAt >= 0
                && to - first > EXACT_DIGITS + 1
                && text.charAt(markAt) == '.'
                && isDigit(text.charAt(to - 1))) {
            return scanLong(text);
        }
        if (markAt >= 0) {
            at = appendDigits(text, markAt + 1, to);
        }
        int digits = at - first - (markAt < 0 ? 0 : 1);
        if (digits == 0 || (at < to && !isExponent(text, at)) || (markAt == to - 1 && text.charAt(markAt) == ',')) {
            return false;
        }
        int decimals = markAt < 0 ? 0 : at - markAt - 1;
        mark = markAt < 0 ? Dialect.DETECT : (byte) text.charAt(markAt);
        ambiguous = decimals == GROUP && at == to && digits > GROUP && digits <= 2 * GROUP && text.charAt(first) != '0';
        double magnitude = at == to && digits <= EXACT_DIGITS
                ? (double) significand / POWERS_OF_TEN[decimals]
                : JavaDoubleParser.parseDouble(text.substring(first).replace(',', '.'));
        value = text.charAt(0) == '-' ? 0 - magnitude : magnitude;
        return true;
    }

    /** Leaves a long number with a point to the library at once, so that its digits are not read twice. */
    private boolean scanLong(String text) {
        mark = '.';
        ambiguous = false;
        try {
            // Adding zero turns -0.0 into 0.0.
            value = JavaDoubleParser.parseDouble(text) + 0.0;
            return true;
        } catch (NumberFormatException notPlain) {
            return false;
        }
    }

    private static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    /** Returns where the digits end. */
    private int appendDigits(String text, int from, int to) {
        int at = from;
        long digits = significand;
        for (; at < to && isDigit(text.charAt(at)); at++) {
            digits = 10 * digits + (text.charAt(at) - '0');
        }
        significand = digits;
        return at;
    }

    private static boolean isExponent(String text, int from) {
        int first = text.startsWith("-", from + 1) || text.startsWith("+", from + 1) ? from + 2 : from + 1;
        return (text.charAt(from) == 'e' || text.charAt(from) == 'E')
                && first < text.length()
                && Typography.skipDigits(text, first) == text.length();
    }

    /** Reads a number with grouped digits or typographic signs. */
    private boolean scanDressed(String dressed) {
        String text = Typography.toAscii(dressed);
        if (scanPlain(text)) {
            return true;
        }
        char separator = Typography.groupSeparator(text);
        if (separator == 0 || !scanPlain(text.replace(String.valueOf(separator), ""))) {
            return false;
        }
        ambiguous = false;
        if (separator == '.' || separator == ',') {
            mark = (byte) (separator == '.' ? ',' : '.');
        }
        return true;
    }
}
