package org.invloc.internal.formats.input;

import java.io.IOException;
import org.invloc.formats.spi.FileFormat;
import org.invloc.formats.spi.FormatInput;
import org.invloc.formats.spi.RecordSink;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ColumnRole;

/**
 * A format of this module. It is chosen like any other, but reads through classes that are not promised to plug-ins:
 * rows that are filled again, which a million clients need, and the search for a header.
 */
public abstract class BuiltInFormat implements FileFormat {
    private final String id;
    private final String description;

    protected BuiltInFormat(String id, String description) {
        this.id = id;
        this.description = description;
    }

    protected abstract boolean matches(OpenFile file) throws IOException;

    protected abstract ClientTable tableOf(OpenFile file) throws IOException;

    /** Answers the options that name columns, for a format that has none. Takes what it is, such as "a graph". */
    protected static void checkNoColumnIsNamed(OpenFile file, String kind) {
        if (file.options().columnOf(ColumnRole.GROUP) != null) {
            throw file.error(kind + " has no named columns for `keep-total-by`. Give the clients as a table.");
        }
        if (!file.options().columns().isEmpty()) {
            file.warn("unused-option", kind + " has no named columns, so `column` does not apply to it.");
        }
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final boolean recognises(FormatInput input) throws IOException {
        return input instanceof OpenFile file && matches(file);
    }

    @Override
    public final void read(FormatInput input, RecordSink records) throws IOException {
        OpenFile file = (OpenFile) input;
        file.deliver(tableOf(file));
    }
}
