package org.invloc.internal.formats;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Decodes a cell. Each is judged alone, since files that were edited in two programs mix their encodings. */
final class Text {
    private static final char REPLACEMENT = 0xFFFD;

    private Text() {}

    /** Reads the bytes as UTF-8, or if they are not, as Windows-1252. */
    static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        return text.indexOf(REPLACEMENT) < 0 || isUtf8(bytes, from, to)
                ? text
                : new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }

    static boolean isUtf8(byte[] bytes, int from, int to) {
        byte[] again = new String(bytes, from, to - from, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8);
        return Arrays.equals(bytes, from, to, again, 0, again.length);
    }
}
