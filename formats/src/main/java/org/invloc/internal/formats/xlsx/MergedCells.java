package org.invloc.internal.formats.xlsx;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.io.FileLimits;

/** Gives the value of a merged cell, which a sheet stores only at its top left, to the other cells that it covers. */
final class MergedCells {
    private record Filling(CellRangeAddress range, String value, Cells.Kind kind) {}

    private final List<CellRangeAddress> ranges;
    private final Map<Integer, Filling> fillingOfColumn = new HashMap<>();
    private int started;

    MergedCells(List<CellRangeAddress> ranges) {
        this.ranges = ranges.stream()
                .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
                .toList();
    }

    /** Fills the cells of a row that a merged cell covers. Rows must come in order, counted from one. */
    void fill(Cells row, long number) {
        for (; started < ranges.size() && ranges.get(started).getFirstRow() < number; started++) {
            CellRangeAddress range = ranges.get(started);
            if (range.getFirstRow() + 1 == number && !row.isEmpty(range.getFirstColumn())) {
                fillingOfColumn.put(
                        range.getFirstColumn(),
                        new Filling(range, row.text(range.getFirstColumn()), row.kind(range.getFirstColumn())));
            }
        }
        if (fillingOfColumn.isEmpty()) {
            return;
        }
        fillingOfColumn.values().removeIf(filling -> filling.range().getLastRow() + 1 < number);
        for (Filling filling : fillingOfColumn.values()) {
            // Text that spans columns is a title or a heading, and belongs to none of them in particular.
            CellRangeAddress range = filling.range();
            int right = filling.kind() == Cells.Kind.TEXT ? range.getFirstColumn() : range.getLastColumn();
            for (int column = range.getFirstColumn();
                    column <= right && row.footprint() <= FileLimits.LINE_BYTES;
                    column++) {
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
            last = Math.max(last, filling.range().getLastRow() + 1);
        }
        return last;
    }
}
