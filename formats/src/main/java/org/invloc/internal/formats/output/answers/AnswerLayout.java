package org.invloc.internal.formats.output.answers;

import java.io.IOException;
import org.invloc.internal.formats.output.JsonWriter;
import org.invloc.internal.formats.output.OutputTable;

/** What one kind of answer writes, in every format. */
public interface AnswerLayout {
    /** Writes the members that JSON and GeoJSON share: all but the {@link #lists}. */
    void summary(JsonWriter json) throws IOException;

    /** Writes the members of JSON that the other formats have as rows. */
    default void lists(JsonWriter json) throws IOException {}

    /** Returns the rows of CSV. */
    OutputTable table();

    /** Returns the rows of GeoJSON. */
    default OutputTable features() {
        return table();
    }
}
