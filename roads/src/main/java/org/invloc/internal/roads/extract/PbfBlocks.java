package org.invloc.internal.roads.extract;

import com.graphhopper.util.shapes.BBox;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.openstreetmap.osmosis.osmbinary.Fileformat.Blob;
import org.openstreetmap.osmosis.osmbinary.Fileformat.BlobHeader;
import org.openstreetmap.osmosis.osmbinary.Osmformat.HeaderBBox;
import org.openstreetmap.osmosis.osmbinary.Osmformat.HeaderBlock;

/**
 * Walks the blocks of an extract without unpacking its data. It finds the damage that GraphHopper would pass over, such
 * as a block of unknown type, or would take for a lack of memory, such as a wrong size.
 */
final class PbfBlocks {
    private static final String HEADER = "OSMHeader";
    private static final String DATA = "OSMData";

    /** The format's limits for the head of a block and for its content. */
    private static final int LONGEST_HEAD = 64 << 10;

    private static final int LONGEST_BLOB = 32 << 20;

    /** The first block's type ends within so many bytes. */
    private static final int SIGNATURE = 16;

    private static final double NANODEGREES = 1e9;

    private final InputStream in;
    private final OutputStream seen;
    private long bytesRead;

    /**
     * @param in supports marks
     * @param seen gets each byte that is read
     */
    PbfBlocks(InputStream in, OutputStream seen) {
        this.in = in;
        this.seen = seen;
    }

    boolean startLikeAnExtract() throws IOException {
        return new String(peek(SIGNATURE), StandardCharsets.ISO_8859_1).contains(HEADER);
    }

    /** Reads the first block, and returns its bounding box. One across the antimeridian counts as none. */
    Optional<BBox> readHeader() throws IOException {
        Blob blob = next(HEADER);
        try (InputStream content = blob.hasRaw()
                ? blob.getRaw().newInput()
                : new InflaterInputStream(blob.getZlibData().newInput())) {
            HeaderBBox box =
                    HeaderBlock.parseFrom(content.readNBytes(LONGEST_BLOB)).getBbox();
            return Optional.of(new BBox(
                            box.getLeft() / NANODEGREES,
                            box.getRight() / NANODEGREES,
                            box.getBottom() / NANODEGREES,
                            box.getTop() / NANODEGREES))
                    .filter(BBox::isValid);
        }
    }

    /** Passes a block of data, and tells whether there was one. */
    boolean skipData() throws IOException {
        boolean hasMore = peek(1).length > 0;
        if (hasMore) {
            next(DATA);
        }
        return hasMore;
    }

    long bytesRead() {
        return bytesRead;
    }

    private Blob next(String type) throws IOException {
        int headLength = ByteBuffer.wrap(take(Integer.BYTES)).getInt();
        BlobHeader head = BlobHeader.parseFrom(take(within(headLength, LONGEST_HEAD)));
        if (!head.getType().equals(type)) {
            throw new IOException("the block at byte " + bytesRead + " is of the wrong type");
        }
        Blob blob = Blob.parseFrom(take(within(head.getDatasize(), LONGEST_BLOB)));
        within(blob.getRawSize(), LONGEST_BLOB);
        if (!blob.hasRaw() && !blob.hasZlibData()) {
            throw new IOException("a block is not compressed with zlib");
        }
        return blob;
    }

    private int within(int length, int longest) throws IOException {
        if (length < 0 || length > longest) {
            throw new IOException("the block at byte " + bytesRead + " has an impossible size");
        }
        return length;
    }

    private byte[] take(int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        bytesRead += bytes.length;
        if (bytes.length < length) {
            throw new IOException("it ends within a block, after " + bytesRead + " bytes");
        }
        seen.write(bytes);
        return bytes;
    }

    private byte[] peek(int length) throws IOException {
        in.mark(length);
        byte[] bytes = in.readNBytes(length);
        in.reset();
        return bytes;
    }
}
