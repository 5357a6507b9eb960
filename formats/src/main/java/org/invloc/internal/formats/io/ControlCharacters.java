package org.invloc.internal.formats.io;

/** The characters that can steer a terminal or reorder what it shows. */
public final class ControlCharacters {
    private ControlCharacters() {}

    /** Spells each of them as JSON does. Doing so twice changes nothing more. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints()
                .forEach(letter ->
                        escaped.append(includes(letter) ? "\\u%04x".formatted(letter) : Character.toString(letter)));
        return escaped.toString();
    }

    /** Tells whether a code point is one of them. */
    public static boolean includes(int letter) {
        boolean directionMark = letter == 0x061C || letter == 0x200E || letter == 0x200F;
        boolean breakOrOverride = letter >= 0x2028 && letter <= 0x202E;
        boolean isolate = letter >= 0x2066 && letter <= 0x2069;
        boolean loneSurrogate = letter >= Character.MIN_SURROGATE && letter <= Character.MAX_SURROGATE;
        return Character.isISOControl(letter) || directionMark || breakOrOverride || isolate || loneSurrogate;
    }
}
