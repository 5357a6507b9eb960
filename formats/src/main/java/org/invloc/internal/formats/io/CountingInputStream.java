package org.invloc.internal.formats.io;

import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes that pass, and leaves the stream that they come from open. */
public class CountingInputStream extends InputStream {
    private final InputStream in;
    private long count;

    public CountingInputStream(InputStream in) {
        this.in = in;
    }

    public long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        int read = in.read(into, from, length);
        count += Math.max(read, 0);
        return read;
    }
}
