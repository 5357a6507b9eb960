package org.invloc.internal.formats.cells;

import java.io.IOException;
import org.invloc.internal.formats.io.Dialect;
import org.jspecify.annotations.Nullable;

/** The rows of a table, one at a time and without the empty ones. */
public interface RowReader {
    /** Returns the next row, which is valid until the next call, or null after the last. */
    @Nullable
    Cells next() throws IOException;

    /** Returns what separates the cells of text, or {@link Dialect#NOT_TEXT} if they are stored apart. */
    default byte delimiter() {
        return Dialect.NOT_TEXT;
    }
}
