package org.invloc.internal.gis.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.formats.spi.FormatInput;
import org.jspecify.annotations.Nullable;

/**
 * The shapes in the order of the table's rows. An edit leaves gaps in the .shp and moves shapes that grow to its end, so
 * only the .shx says where each lies. Without one they follow each other.
 */
final class ShapeSequence {
    private static final int ENTRY_BYTES = 8;

    /** Enough for the most clients that can be read. */
    private static final int LONGEST_INDEX = 512 << 20;

    private final ShapeRecords records;
    private final @Nullable ByteBuffer index;

    /** The shapes that lie after those of later rows. They are read first, since an archive's streams cannot go back. */
    private final Map<Integer, ByteBuffer> moved = new HashMap<>();

    private int row;

    ShapeSequence(ShapefileParts parts, FormatInput input) throws IOException {
        records = new ShapeRecords(parts.require("shp", "the shapes"), input);
        Optional<InputStream> shx = parts.optional("shx");
        index = shx.isEmpty() ? null : ByteBuffer.wrap(shx.get().readNBytes(LONGEST_INDEX));
        List<Integer> rows = index == null ? List.of() : movedRows(index);
        if (index != null && !rows.isEmpty()) {
            ShapeRecords ahead = new ShapeRecords(parts.require("shp", "the shapes"), input);
            for (int each : rows) {
                moved.put(each, ahead.at(offset(index, each), length(index, each)));
            }
        }
    }

    boolean hasNext() {
        return index == null ? records.hasNext() : row < size(index);
    }

    ByteBuffer next() throws IOException {
        if (index == null) {
            return records.next();
        }
        int current = row++;
        ByteBuffer held = moved.remove(current);
        return held != null ? held : records.at(offset(index, current), length(index, current));
    }

    /** Returns them in the order in which they lie. */
    private static List<Integer> movedRows(ByteBuffer index) {
        List<Integer> rows = new ArrayList<>();
        long firstOfLater = Long.MAX_VALUE;
        for (int row = size(index) - 1; row >= 0; row--) {
            if (offset(index, row) > firstOfLater) {
                rows.add(row);
            }
            firstOfLater = Math.min(firstOfLater, offset(index, row));
        }
        rows.sort(Comparator.comparingLong(row -> offset(index, row)));
        return rows;
    }

    private static int size(ByteBuffer index) {
        return (index.capacity() - ShapeRecords.HEADER_BYTES) / ENTRY_BYTES;
    }

    private static long offset(ByteBuffer index, int row) {
        return 2 * Integer.toUnsignedLong(index.getInt(ShapeRecords.HEADER_BYTES + ENTRY_BYTES * row));
    }

    private static long length(ByteBuffer index, int row) {
        return 2L * index.getInt(ShapeRecords.HEADER_BYTES + ENTRY_BYTES * row + Integer.BYTES);
    }
}
