package org.invloc.internal.gis.shapefile;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.invloc.api.InvalidInputException;
import org.invloc.formats.spi.FormatInput;
import org.invloc.internal.gis.geometry.OtherGeometry;

/** Streams the points of a .shp file. Its lengths are big-endian and count pairs of bytes; all else is little-endian. */
final class ShapeRecords {
    private static final int HEADER_BYTES = 100;
    private static final int FILE_CODE = 9994;
    private static final int LENGTH_AT = 24;
    private static final int TYPE_AT = 32;
    private static final int RECORD_HEADER_BYTES = 8;
    private static final int NULL_SHAPE = 0;

    /** The types with a height or a measure are 10 and 20 higher. */
    private static final int POINT = 1;

    private static final int LINE = 3;
    private static final int MULTIPOINT = 8;
    private static final int MULTIPATCH = 31;

    /** A multipoint has a box and a count before its points. */
    private static final int COUNT_AT = 36;

    private static final int FIRST_POINT_AT = 40;

    /** Anything below this is the format's mark for "no data". */
    private static final double NO_DATA = -1e38;

    private final InputStream in;
    private final FormatInput input;
    private long bytesLeft;
    private long number;
    private double x;
    private double y;

    ShapeRecords(InputStream in, FormatInput input) throws IOException {
        this.in = in;
        this.input = input;
        ByteBuffer header = read(HEADER_BYTES);
        if (header.getInt(0) != FILE_CODE) {
            throw damaged("it does not start as one does");
        }
        bytesLeft = 2 * Integer.toUnsignedLong(header.getInt(LENGTH_AT)) - HEADER_BYTES;
        int type = header.order(ByteOrder.LITTLE_ENDIAN).getInt(TYPE_AT);
        if (type != NULL_SHAPE && !isOfPoints(type)) {
            throw OtherGeometry.refusal(input, "the shapefile holds " + nameOf(type));
        }
    }

    static boolean startsShapes(byte[] start) {
        return start.length >= Integer.BYTES && ByteBuffer.wrap(start).getInt(0) == FILE_CODE;
    }

    /** A .shx file has the same header, and then the place of the first record where that has its number. */
    static boolean startsIndex(byte[] start) {
        return start.length >= HEADER_BYTES + Integer.BYTES
                && ByteBuffer.wrap(start).getInt(HEADER_BYTES) == HEADER_BYTES / 2;
    }

    static boolean holdsPoints(InputStream shapes) throws IOException {
        byte[] header = shapes.readNBytes(HEADER_BYTES);
        return header.length == HEADER_BYTES
                && isOfPoints(
                        ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(TYPE_AT));
    }

    /** Moves to the next shape, and tells whether there is one. */
    boolean next() throws IOException {
        if (bytesLeft <= 0) {
            return false;
        }
        number++;
        long length = 2L * read(RECORD_HEADER_BYTES).getInt(Integer.BYTES);
        bytesLeft -= RECORD_HEADER_BYTES + length;
        if (length < Integer.BYTES || bytesLeft < 0) {
            throw damaged("record " + number + " has an impossible length");
        }
        ByteBuffer shape =
                read((int) Math.min(length, FIRST_POINT_AT + 2 * Double.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        try {
            readPoint(shape);
            in.skipNBytes(length - shape.capacity());
        } catch (IndexOutOfBoundsException | EOFException tooShort) {
            throw damaged("record " + number + " is cut short");
        }
        return true;
    }

    /** Returns the easting or longitude, or NaN if the record has no place. */
    double x() {
        return x;
    }

    double y() {
        return y;
    }

    private void readPoint(ByteBuffer shape) {
        int type = shape.getInt(0);
        if (type != NULL_SHAPE && !isOfPoints(type)) {
            throw damaged("record " + number + " is no point, though the header says so");
        }
        int points = type == NULL_SHAPE ? 0 : type % 10 == POINT ? 1 : shape.getInt(COUNT_AT);
        if (points != 0 && points != 1) {
            throw OtherGeometry.refusal(input, "record " + number + " holds " + points + " points");
        }
        int at = type % 10 == POINT ? Integer.BYTES : FIRST_POINT_AT;
        x = points == 0 || shape.getDouble(at) < NO_DATA ? Double.NaN : shape.getDouble(at);
        y = points == 0 ? Double.NaN : shape.getDouble(at + Double.BYTES);
    }

    private static boolean isOfPoints(int type) {
        return type > 0 && type < MULTIPATCH && (type % 10 == POINT || type % 10 == MULTIPOINT);
    }

    private static String nameOf(int type) {
        return type % 10 == LINE ? "lines" : "polygons or other shapes";
    }

    private ByteBuffer read(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw damaged("it is cut short");
        }
        return ByteBuffer.wrap(bytes);
    }

    private InvalidInputException damaged(String reason) {
        return input.error("the .shp file is damaged: " + reason + ". Export or download the layer again.");
    }
}
