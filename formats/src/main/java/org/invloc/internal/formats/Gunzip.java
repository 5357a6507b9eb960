package org.invloc.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks gzip within the {@link Limits}. */
final class Gunzip extends Metered {
    private final Metered packed;
    private final InputStream unpacker;
    private final Source source;

    private Gunzip(Metered packed, InputStream unpacker, Source source) {
        super(unpacker);
        this.packed = packed;
        this.unpacker = unpacker;
        this.source = source;
    }

    static InputStream open(InputStream in, Source source) throws IOException {
        Metered packed = new Metered(in) {
            /** At zero, GZIPInputStream would silently drop the further members of a concatenated file. */
            @Override
            public int available() {
                return 1;
            }
        };
        return new Gunzip(packed, new GZIPInputStream(packed, 1 << 13), source);
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        int read = super.read(into, from, length);
        Limits.checkUnpacked(count(), packed.count(), source);
        return read;
    }

    @Override
    public void close() throws IOException {
        unpacker.close();
    }
}
