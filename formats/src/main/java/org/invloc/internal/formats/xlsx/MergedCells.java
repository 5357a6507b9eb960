package org.invloc.internal.formats.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.io.FileLimits;

/** Gives the value of a merged cell, which a sheet stores only at its top left, to the other cells that it covers. */
final class MergedCells {
    private record Range(long top, long bottom, int left, int right) {}

    private record Filling(Range range, String value, Cells.Kind kind) {}

    private static final String ELEMENT = "mergeCell";

    private final List<Range> ranges = new ArrayList<>();
    private final Map<Integer, Filling> fillingOfColumn = new HashMap<>();
    private int started;

    /** The ranges are listed after all rows, so finding them takes a pass of its own. */
    static MergedCells of(Workbook workbook, Workbook.Sheet sheet) throws IOException {
        MergedCells merged = new MergedCells();
        if (!mentionsMerging(workbook.bytes(sheet.part()))) {
            return merged;
        }
        XmlPart xml = workbook.open(sheet.part());
        while (xml.nextRecord()) {
            String[] corners = xml.name().equals(ELEMENT) ? xml.attribute("ref").split(":", -1) : new String[0];
            if (corners.length == 2) {
                Range range = new Range(
                        CellReferences.row(corners[0]), CellReferences.row(corners[1]),
                        CellReferences.column(corners[0]), CellReferences.column(corners[1]));
                if (range.left() < 0
                        || range.right() >= FileLimits.COLUMNS
                        || merged.ranges.size() == FileLimits.MERGED_RANGES) {
                    throw xml.damaged("a merged cell lies outside the sheet, or there are more than the limit of "
                            + FileLimits.MERGED_RANGES);
                }
                merged.ranges.add(range);
            }
        }
        merged.ranges.sort(Comparator.comparingLong(Range::top));
        return merged;
    }

    /** Fills the cells of a row that a merged cell covers. Rows must come in order. */
    void fill(Cells row, long number) {
        for (; started < ranges.size() && ranges.get(started).top() <= number; started++) {
            Range range = ranges.get(started);
            if (range.top() == number && !row.isEmpty(range.left())) {
                fillingOfColumn.put(range.left(), new Filling(range, row.text(range.left()), row.kind(range.left())));
            }
        }
        if (fillingOfColumn.isEmpty()) {
            return;
        }
        fillingOfColumn.values().removeIf(filling -> filling.range().bottom() < number);
        for (Filling filling : fillingOfColumn.values()) {
            // Text that spans columns is a title or a heading, and belongs to none of them in particular.
            Range range = filling.range();
            int right = filling.kind() == Cells.Kind.TEXT ? range.left() : range.right();
            for (int column = range.left(); column <= right && row.footprint() <= FileLimits.LINE_BYTES; column++) {
                if (row.isEmpty(column)) {
                    row.set(column, filling.value(), filling.kind());
                    row.markMerged(column);
                }
            }
        }
    }

    /** Returns the last row that the cells filled so far reach down to, which is at least the given one. */
    long lastCovered(long row) {
        long last = row;
        for (Filling filling : fillingOfColumn.values()) {
            last = Math.max(last, filling.range().bottom());
        }
        return last;
    }

    /** Searching the bytes is much faster than parsing them, and most sheets merge nothing. */
    private static boolean mentionsMerging(InputStream xml) throws IOException {
        byte[] chunk = new byte[1 << 16];
        int matched = 0;
        for (int read = xml.read(chunk); read >= 0; read = xml.read(chunk)) {
            for (int at = 0; at < read; at++) {
                // NULs are passed over, so that UTF-16 matches too.
                matched = chunk[at] == ELEMENT.charAt(matched) ? matched + 1 : chunk[at] == 0 ? matched : 0;
                if (matched == ELEMENT.length()) {
                    return true;
                }
            }
        }
        return false;
    }
}
