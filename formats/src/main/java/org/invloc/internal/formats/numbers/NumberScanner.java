package org.invloc.internal.formats.numbers;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.TextDecoder;

/**
 * Reads a number with a decimal point or comma, correctly rounded, and tells what its spelling shows about the decimal
 * mark. A plain number makes no garbage. Not thread-safe.
 */
public final class NumberScanner {
    private static final int GROUP = 3;

    private long significand;
    private double value;
    private byte mark;
    private boolean ambiguous;

    /** Returns the number that the text spells, with an ambiguous mark read as the decimal mark, or else NaN. */
    public static double parse(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        NumberScanner scanner = new NumberScanner();
        return bytes.length > 0 && scanner.scan(bytes, 0, bytes.length) ? scanner.value() : Double.NaN;
    }

    /** Tells whether the bytes, of which there is at least one, spell a number. */
    public boolean scan(byte[] bytes, int from, int to) {
        return to - from <= FileLimits.NUMBER_LENGTH && (scanPlain(bytes, from, to) || scanDressed(bytes, from, to));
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

    private boolean scanPlain(byte[] bytes, int from, int to) {
        int first = bytes[from] == '-' || bytes[from] == '+' ? from + 1 : from;
        significand = 0;
        int at = appendDigits(bytes, first, to);
        int markAt = at < to && (bytes[at] == '.' || bytes[at] == ',') ? at : -1;
        if (markAt >= 0) {
            at = appendDigits(bytes, markAt + 1, to);
        }
        int digits = at - first - (markAt < 0 ? 0 : 1);
        if (digits == 0 || (at < to && !isExponent(bytes, at, to)) || (markAt == to - 1 && bytes[markAt] == ',')) {
            return false;
        }
        int decimals = markAt < 0 ? 0 : at - markAt - 1;
        mark = markAt < 0 ? Dialect.DETECT : bytes[markAt];
        ambiguous = decimals == GROUP && at == to && digits > GROUP && digits <= 2 * GROUP && bytes[first] != '0';
        double magnitude = at == to && digits <= DecimalRounding.MOST_DIGITS
                ? DecimalRounding.nearest(significand, decimals)
                : Double.NaN;
        if (Double.isNaN(magnitude)) {
            magnitude = parseInGeneral(bytes, first, to, markAt);
        }
        value = bytes[from] == '-' ? 0 - magnitude : magnitude;
        return true;
    }

    /** Returns where the digits end. */
    private int appendDigits(byte[] bytes, int from, int to) {
        int at = from;
        int count;
        do {
            long word = PackedBytes.at(bytes, at);
            count = Math.min(PackedBytes.leadingDigits(word), to - at);
            significand = significand * DecimalRounding.powerOfTen(count) + PackedBytes.valueOfDigits(word, count);
            at += count;
        } while (count == Long.BYTES);
        return at;
    }

    private static double parseInGeneral(byte[] bytes, int from, int to, int markAt) {
        if (markAt < 0 || bytes[markAt] == '.') {
            return JavaDoubleParser.parseDouble(bytes, from, to - from);
        }
        byte[] withPoint = Arrays.copyOfRange(bytes, from, to);
        withPoint[markAt - from] = '.';
        return JavaDoubleParser.parseDouble(withPoint);
    }

    private static boolean isExponent(byte[] bytes, int from, int to) {
        int first = from + 1 < to && (bytes[from + 1] == '-' || bytes[from + 1] == '+') ? from + 2 : from + 1;
        int at = first;
        while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        return (bytes[from] == 'e' || bytes[from] == 'E') && at == to && at > first;
    }

    /** Reads a number with grouped digits or typographic signs. */
    private boolean scanDressed(byte[] bytes, int from, int to) {
        String text = Typography.toAscii(TextDecoder.decode(bytes, from, to));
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

    private boolean scanPlain(String text) {
        byte[] ascii = text.getBytes(StandardCharsets.US_ASCII);
        return ascii.length > 0 && scanPlain(ascii, 0, ascii.length);
    }
}
