package org.invloc.internal.formats.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A stream whose first bytes can be looked at before it is read. */
public final class PeekedInput {
    private static final int START_BYTES = 1 << 16;

    private final InputStream rest;
    private final byte[] start;
    private final String startText;

    public PeekedInput(InputStream in) throws IOException {
        rest = in;
        start = in.readNBytes(START_BYTES);
        startText = new String(start, StandardCharsets.ISO_8859_1);
    }

    /** Returns the first bytes, one to a character. */
    public String start() {
        return startText;
    }

    /** Returns the first bytes alone, as often as it is asked. */
    public InputStream sample() {
        return new ByteArrayInputStream(start);
    }

    /** Returns all bytes, once. */
    public InputStream stream() {
        return after(0);
    }

    public boolean startsWith(int... bytes) {
        for (int i = 0; i < bytes.length; i++) {
            if (i == start.length || start[i] != (byte) bytes[i]) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns the text without a byte-order mark, and as UTF-8 if that mark, the user or a pattern of NULs tells its
     * encoding. Other text stays as it is, for {@link TextDecoder} to decode.
     */
    public PeekedInput asText(@Nullable Charset given, FileMessages messages) throws IOException {
        if (startsWith(0xEF, 0xBB, 0xBF)) {
            return new PeekedInput(after(3));
        }
        Charset encoding = given;
        if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
            encoding = Charset.forName("UTF-32");
        } else if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
            encoding = StandardCharsets.UTF_16;
        } else if (given == null && startText.indexOf(0) >= 0) {
            encoding = unmarkedUtf16();
        }
        return encoding == null ? this : new PeekedInput(new Utf8Transcoder(stream(), encoding, messages));
    }

    /** Tells whether the first bytes hold more control characters than a stray one, apart from NULs as padding. */
    public boolean isBinary() {
        int controls = 0;
        int length = Math.min(start.length, 1 << 10);
        for (int i = 0; i < length; i++) {
            controls += start[i] > 0 && start[i] < '\t' ? 1 : 0;
        }
        return controls > 2 + length / 100 || startsWith(0);
    }

    /** A table is mostly ASCII, so in UTF-16 most bytes on one side are NUL, and hardly any on the other. */
    private @Nullable Charset unmarkedUtf16() {
        int[] nuls = new int[2];
        for (int i = 0; i < start.length; i++) {
            nuls[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.max(nuls[0], nuls[1]) <= start.length / 4 || Math.min(nuls[0], nuls[1]) > start.length / 20) {
            return null;
        }
        return nuls[0] > nuls[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private InputStream after(int skipped) {
        InputStream first = new ByteArrayInputStream(start, skipped, start.length - skipped);
        // A terminal would wait for a second end of input.
        return start.length < START_BYTES ? first : new SequenceInputStream(first, new CountingInputStream(rest));
    }
}
