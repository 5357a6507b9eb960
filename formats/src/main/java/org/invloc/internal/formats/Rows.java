package org.invloc.internal.formats;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of a table, one at a time and without the empty ones. */
interface Rows {
    /** Returns the next row, which is valid until the next call, or null after the last. */
    @Nullable
    Cells next() throws IOException;
}
