package org.invloc.internal.formats.matrix;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.TextInput;
import org.invloc.internal.formats.text.DelimitedRows;

/**
 * Finds the delimiter of a matrix: the one that splits the most rows into equally many cells. Counting numbers, as for
 * clients, would split {@code A;B;30,8} at its comma.
 */
final class MatrixDelimiter {
    /** In order of preference. */
    private static final byte[] CANDIDATES = {'\t', ';', '|', ',', Dialect.BLANKS};

    private MatrixDelimiter() {}

    static byte detect(TextInput text) throws IOException {
        byte best = ',';
        double mostRows = 0;
        for (byte candidate : CANDIDATES) {
            double rows = alikeRows(text, candidate);
            // Blanks swallow empty cells and split names, so they must be clearly better.
            if (rows > (candidate == Dialect.BLANKS ? 2 : 1) * mostRows) {
                best = candidate;
                mostRows = rows;
            }
        }
        return best;
    }

    private static double alikeRows(TextInput text, byte delimiter) throws IOException {
        Map<Integer, Integer> rowsOfCount = new HashMap<>();
        RowReader rows = DelimitedRows.ofStart(text, delimiter);
        int split = 0;
        for (Cells row = rows.next(); row != null && split < FileLimits.HEAD_ROWS; row = rows.next()) {
            if (row.count() > 1 && !row.isComment()) {
                rowsOfCount.merge(row.count(), 1, Integer::sum);
                split++;
            }
        }
        int alike = rowsOfCount.values().stream().reduce(0, Math::max);
        // A row of another length, such as a header without a corner, still counts for something.
        return (alike + split) / 2.0;
    }
}
