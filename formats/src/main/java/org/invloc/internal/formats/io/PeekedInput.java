package org.invloc.internal.formats.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.input.CloseShieldInputStream;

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
    InputStream sample() {
        return new ByteArrayInputStream(start);
    }

    /** Returns all bytes, once. Closing them leaves their source open. */
    public InputStream stream() {
        // A terminal would wait for a second end of input.
        return start.length < START_BYTES
                ? sample()
                : new SequenceInputStream(sample(), CloseShieldInputStream.wrap(rest));
    }

    public boolean startsWith(int... bytes) {
        for (int i = 0; i < bytes.length; i++) {
            if (i == start.length || start[i] != (byte) bytes[i]) {
                return false;
            }
        }
        return true;
    }
}
