package org.invloc.internal.gis.shapefile;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.invloc.api.InvalidInputException;
import org.invloc.formats.spi.FormatInput;

/** Moves forwards through the records of a .shp file. Its lengths are big-endian, and count pairs of bytes. */
final class ShapeRecords {
    static final int HEADER_BYTES = 100;
    static final int RECORD_HEADER_BYTES = 8;

    private static final int FILE_CODE = 9994;
    private static final int LENGTH_AT = 24;
    private static final int TYPE_AT = 32;
    private static final int LONGEST_RECORD = 16 << 20;

    private final InputStream in;
    private final FormatInput input;
    private final long end;
    private long position;

    ShapeRecords(InputStream in, FormatInput input) throws IOException {
        this.in = in;
        this.input = input;
        ByteBuffer header = read(HEADER_BYTES);
        if (header.getInt(0) != FILE_CODE) {
            throw damaged("it does not start as one does");
        }
        end = 2 * Integer.toUnsignedLong(header.getInt(LENGTH_AT));
    }

    /** A .shx file starts in the same way. */
    static boolean startsShapes(byte[] start) {
        return start.length >= Integer.BYTES && ByteBuffer.wrap(start).getInt(0) == FILE_CODE;
    }

    /** Returns the type of shape that a file's header names, or 0 if there is none. */
    static int typeOf(InputStream shapes) throws IOException {
        byte[] header = shapes.readNBytes(HEADER_BYTES);
        return header.length < HEADER_BYTES
                ? 0
                : ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(TYPE_AT);
    }

    boolean hasNext() {
        return position < end;
    }

    /** Returns the content of the next record. */
    ByteBuffer next() throws IOException {
        long length = 2L * read(RECORD_HEADER_BYTES).getInt(Integer.BYTES);
        if (length < Integer.BYTES || position + length > end) {
            throw damaged("a record has an impossible length");
        }
        if (length > LONGEST_RECORD) {
            throw input.error("a shape is larger than the limit of " + (LONGEST_RECORD >> 20) + " MiB. Simplify it.");
        }
        return read((int) length).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns the content of the record that the index puts at an offset, with a length. */
    ByteBuffer at(long offset, long length) throws IOException {
        if (offset < position) {
            throw damaged("it does not fit its .shx file");
        }
        try {
            in.skipNBytes(offset - position);
        } catch (EOFException tooShort) {
            throw damaged("it is cut short");
        }
        position = offset;
        ByteBuffer content = next();
        // Some programs count the record's header too.
        if (length != content.capacity() && length != content.capacity() + RECORD_HEADER_BYTES) {
            throw damaged("it does not fit its .shx file");
        }
        return content;
    }

    private ByteBuffer read(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw damaged("it is cut short");
        }
        position += count;
        return ByteBuffer.wrap(bytes);
    }

    private InvalidInputException damaged(String reason) {
        return input.error("the .shp file is damaged: " + reason + ". Export or download the layer again.");
    }
}
