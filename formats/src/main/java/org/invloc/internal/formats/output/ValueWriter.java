package org.invloc.internal.formats.output;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes single values: the cells of a table, or the members and elements of JSON. */
interface ValueWriter {
    /** Writes a text, or a missing value for null. */
    void text(@Nullable String text) throws IOException;

    /** Writes a number, or a missing value if it is not finite. */
    void number(double number) throws IOException;

    void truth(boolean truth) throws IOException;
}
