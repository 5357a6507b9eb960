package org.invloc.internal.formats.io;

import java.nio.charset.Charset;
import java.util.Locale;
import org.invloc.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * How text is written, as far as the user said.
 *
 * @param delimiter an ASCII character, or {@link #DETECT}
 * @param decimal a point, a comma, or {@link #DETECT}
 * @param encoding null for UTF-8; a byte-order mark overrides it
 */
public record Dialect(
        byte delimiter, byte decimal, @Nullable Charset encoding) {
    public static final byte DETECT = 0;

    /** The delimiter of a format that stores its cells apart, as a workbook does. */
    public static final byte NOT_TEXT = 0;

    /** The delimiter that stands for any run of spaces and tabs. */
    public static final byte BLANKS = ' ';

    /** The delimiter of a table with one column. */
    public static final byte NONE = '\n';

    /** Nothing was said. */
    public static final Dialect UNKNOWN = new Dialect(DETECT, DETECT, null);

    public Dialect withDelimiter(String name) {
        String letter = switch (name.toLowerCase(Locale.ROOT)) {
            case "comma" -> ",";
            case "semicolon" -> ";";
            case "tab", "\\t" -> "\t";
            case "bar", "pipe" -> "|";
            case "space", "blank" -> " ";
            default -> name;
        };
        if (letter.length() != 1 || !canDelimit(letter.charAt(0))) {
            throw new InvalidInputException("`delimiter` cannot be " + FileMessages.quote(name)
                    + ". Give comma, semicolon, tab, bar, space, or one ASCII sign that is no part of a number.");
        }
        return new Dialect((byte) letter.charAt(0), decimal, encoding);
    }

    public Dialect withDecimal(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case ".", "point", "dot" -> new Dialect(delimiter, (byte) '.', encoding);
            case ",", "comma" -> new Dialect(delimiter, (byte) ',', encoding);
            default ->
                throw new InvalidInputException(
                        "`decimal` cannot be " + FileMessages.quote(name) + ". Give point or comma.");
        };
    }

    public Dialect withEncoding(String name) {
        try {
            return new Dialect(delimiter, decimal, Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            throw new InvalidInputException(
                    "`encoding` cannot be " + FileMessages.quote(name)
                            + ". Give a name such as utf-8, utf-16le, windows-1252, windows-1251 or shift_jis.",
                    unknown);
        }
    }

    public static boolean canDelimit(int letter) {
        return letter > 0 && letter < 0x7F && !Character.isLetterOrDigit(letter) && "\"\r\n.+-".indexOf(letter) < 0;
    }
}
