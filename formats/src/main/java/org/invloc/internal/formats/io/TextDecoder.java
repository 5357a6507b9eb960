package org.invloc.internal.formats.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Decodes a cell or a small file. A file that was edited in two programs may mix two encodings, even in one word. */
public final class TextDecoder {
    private static final char REPLACEMENT = 0xFFFD;

    private TextDecoder() {}

    /** Decodes a whole file, which editors on Windows may have saved as UTF-16 with a byte-order mark. */
    public static String ofFile(byte[] bytes) {
        boolean utf16 = bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        String text = utf16 ? new String(bytes, StandardCharsets.UTF_16) : decode(bytes, 0, bytes.length);
        return text.replace("\uFEFF", "");
    }

    /** Reads the bytes as UTF-8, and those that are not as Windows-1252. */
    public static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        return text.indexOf(REPLACEMENT) < 0 ? text : decodeMixed(ByteBuffer.wrap(bytes, from, to - from));
    }

    private static String decodeMixed(ByteBuffer bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        Charset legacy = Charset.forName("windows-1252");
        CharBuffer text = CharBuffer.allocate(bytes.remaining());
        while (utf8.decode(bytes, text, true).isError()) {
            text.put(new String(new byte[] {bytes.get()}, legacy));
        }
        return text.flip().toString();
    }

    public static boolean isUtf8(byte[] bytes, int from, int to) {
        byte[] again = new String(bytes, from, to - from, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8);
        return Arrays.equals(bytes, from, to, again, 0, again.length);
    }
}
