package org.invloc.internal.formats.header;

import org.invloc.internal.formats.coordinates.Hemisphere;
import org.invloc.internal.formats.numbers.NumberScanner;
import org.jspecify.annotations.Nullable;

/**
 * Where the rest of an angle stands, beside the column of its degrees. A part that has no column is -1.
 *
 * @param stated the hemisphere that the header names, or null
 */
public record AngleParts(
        int minutes, int seconds, int hemisphere, @Nullable Hemisphere stated) {
    /** Tells whether the cell of the degrees says everything. */
    public boolean isEmpty() {
        return minutes < 0 && hemisphere < 0 && (stated == null || !stated.isNegative());
    }

    public boolean contains(int column) {
        return column == minutes || column == seconds || column == hemisphere;
    }

    /** Reads minutes or seconds, which may have their mark after them. An empty cell is zero, and other text NaN. */
    public static double valueOf(String cell) {
        int end = cell.length();
        while (end > 0 && "'\"′″’” ".indexOf(cell.charAt(end - 1)) >= 0) {
            end--;
        }
        return cell.isEmpty() ? 0 : NumberScanner.parse(cell.substring(0, end));
    }
}
