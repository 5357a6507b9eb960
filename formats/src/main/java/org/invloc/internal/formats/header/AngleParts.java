package org.invloc.internal.formats.header;

import java.util.regex.Pattern;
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
    private static final Pattern UNIT = Pattern.compile(" ?(?:''|['\"′″’”]|min|sec)$");

    /** Tells whether the cell of the degrees says everything. */
    public boolean isEmpty() {
        return minutes < 0 && hemisphere < 0 && (stated == null || !stated.isNegative());
    }

    AngleParts withoutMinutes() {
        return new AngleParts(-1, -1, hemisphere, stated);
    }

    public boolean contains(int column) {
        return column == minutes || column == seconds || column == hemisphere;
    }

    /** Reads minutes or seconds, which may have their unit after them. An empty cell is zero, and other text NaN. */
    public static double valueOf(String cell) {
        return cell.isEmpty() ? 0 : NumberScanner.parse(UNIT.matcher(cell).replaceFirst(""));
    }
}
