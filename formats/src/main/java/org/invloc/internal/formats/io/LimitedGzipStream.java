package org.invloc.internal.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks gzip within the {@link FileLimits}. */
public final class LimitedGzipStream extends CountingInputStream {
    private final CountingInputStream packed;
    private final InputStream unpacker;
    private final FileMessages messages;

    private LimitedGzipStream(CountingInputStream packed, InputStream unpacker, FileMessages messages) {
        super(unpacker);
        this.packed = packed;
        this.unpacker = unpacker;
        this.messages = messages;
    }

    public static InputStream open(InputStream in, FileMessages messages) throws IOException {
        CountingInputStream packed = new CountingInputStream(in) {
            /** At zero, GZIPInputStream would silently drop the further members of a concatenated file. */
            @Override
            public int available() {
                return 1;
            }
        };
        return new LimitedGzipStream(packed, new GZIPInputStream(packed, 1 << 13), messages);
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        int read = super.read(into, from, length);
        FileLimits.checkUnpacked(count(), packed.count(), messages);
        return read;
    }

    @Override
    public void close() throws IOException {
        unpacker.close();
    }
}
