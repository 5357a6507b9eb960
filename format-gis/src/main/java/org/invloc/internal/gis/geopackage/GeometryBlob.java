package org.invloc.internal.gis.geopackage;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.invloc.api.InvalidInputException;
import org.invloc.formats.spi.FormatInput;
import org.invloc.formats.spi.RecordSink;
import org.invloc.internal.gis.geometry.OtherGeometry;
import org.jspecify.annotations.Nullable;

/** Reads a point as a GeoPackage stores it: "GP", a version, flags, the reference system, any box, and well-known binary. */
final class GeometryBlob {
    private static final int FLAGS_AT = 3;
    private static final int HEADER_BYTES = 8;
    private static final int EMPTY_FLAG = 1 << 4;

    /** How many numbers the box has, for each value of bits 1 to 3 of the flags. */
    private static final int[] BOX_NUMBERS = {0, 4, 6, 6, 8};

    private static final int POINT = 1;
    private static final int MULTIPOINT = 4;

    private GeometryBlob() {}

    static void deliver(byte @Nullable [] blob, long record, FormatInput input, RecordSink records) {
        if (blob == null) {
            records.point(Double.NaN, Double.NaN);
            return;
        }
        int box = blob.length < HEADER_BYTES ? -1 : (blob[FLAGS_AT] >> 1) & 7;
        if (box < 0 || box >= BOX_NUMBERS.length || blob[0] != 'G' || blob[1] != 'P') {
            throw damaged(record, input);
        }
        ByteBuffer bytes =
                ByteBuffer.wrap(blob).position(Math.min(blob.length, HEADER_BYTES + Double.BYTES * BOX_NUMBERS[box]));
        try {
            int points = (blob[FLAGS_AT] & EMPTY_FLAG) != 0 ? 0 : countPoints(bytes, record, input);
            double x = points == 0 ? Double.NaN : bytes.getDouble();
            records.point(x, points == 0 ? Double.NaN : bytes.getDouble());
        } catch (BufferUnderflowException tooShort) {
            throw damaged(record, input);
        }
    }

    /** Returns zero or one, and leaves the buffer at the point's coordinates. */
    private static int countPoints(ByteBuffer bytes, long record, FormatInput input) {
        int type = nextType(bytes);
        int points = type == MULTIPOINT ? bytes.getInt() : 1;
        if (type != POINT && type != MULTIPOINT) {
            throw OtherGeometry.refusal(input, "record " + record + " holds a line, a polygon or a collection");
        }
        if (points > 1) {
            throw OtherGeometry.refusal(input, "record " + record + " holds " + points + " points");
        }
        if (points < 0 || (type == MULTIPOINT && points == 1 && nextType(bytes) != POINT)) {
            throw damaged(record, input);
        }
        return points;
    }

    /** A height or a measure adds thousands to the type, or sets its top bits. */
    private static int nextType(ByteBuffer bytes) {
        bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return (bytes.getInt() & 0xFFFF) % 1000;
    }

    private static InvalidInputException damaged(long record, FormatInput input) {
        return input.error("the geometry of record " + record + " is damaged. Export the layer again.");
    }
}
