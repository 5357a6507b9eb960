package org.invloc.internal.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Unpacks gzip within the {@link FileLimits}. */
public final class LimitedGzipStream extends GZIPInputStream {
    private final FileMessages messages;
    private long packed;
    private long unpacked;

    public LimitedGzipStream(InputStream in, FileMessages messages) throws IOException {
        super(new NeverDrained(in), 1 << 13);
        this.messages = messages;
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        packed += len;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        int read = super.read(into, from, length);
        unpacked += Math.max(read, 0);
        FileLimits.checkUnpacked(unpacked, packed, messages);
        return read;
    }

    /** With nothing available, as in a slow pipe, the JDK would silently drop the further members of a joined file. */
    private static final class NeverDrained extends ProxyInputStream {
        NeverDrained(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }
}
