package org.invloc.internal.formats.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.invloc.internal.formats.io.FileLimits;

/** Copies of a table's first rows, which are held back until there are enough to judge its columns by. */
public final class FirstRows {
    private final List<Cells> rows = new ArrayList<>();
    private long footprint;

    /** Reads enough rows, and leaves the rest in the reader. */
    public static List<Cells> of(RowReader reader) throws IOException {
        FirstRows first = new FirstRows();
        Cells row;
        while (!first.areEnough() && (row = reader.next()) != null) {
            first.add(row);
        }
        return first.rows;
    }

    public void add(Cells row) {
        rows.add(row.copy());
        footprint += row.footprint();
    }

    /** However long a header is, it takes a row under it. */
    public boolean areEnough() {
        return rows.size() >= FileLimits.HEAD_ROWS || (footprint >= FileLimits.LINE_BYTES && rows.size() > 1);
    }

    public List<Cells> rows() {
        return rows;
    }
}
