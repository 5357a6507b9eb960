package org.invloc.internal.formats.rows;

import java.io.IOException;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.FirstRows;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.columns.ClientTableBuilder;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.TablePreview;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** Reads a table of rows and columns. It holds back the first rows, until there are enough to find the header by. */
public final class TableReader {
    private final byte delimiter;
    private final ReadOptions options;
    private final FileMessages messages;
    private final FirstRows first = new FirstRows();
    private @Nullable TableBody body;

    /** Takes what separates the cells of text, or {@link Dialect#NOT_TEXT}. */
    public TableReader(byte delimiter, ReadOptions options, FileMessages messages) {
        this.delimiter = delimiter;
        this.options = options;
        this.messages = messages;
    }

    public static ClientTable read(RowReader rows, ReadOptions options, FileMessages messages) throws IOException {
        TableReader reader = new TableReader(rows.delimiter(), options, messages);
        for (Cells row = rows.next(); row != null; row = rows.next()) {
            reader.add(row);
        }
        return reader.finish();
    }

    /** Takes the next row that is not empty. */
    public void add(Cells row) {
        if (body != null) {
            body.add(row);
            return;
        }
        first.add(row);
        if (first.areEnough()) {
            body = startBody();
        }
    }

    public ClientTable finish() {
        return (body != null ? body : startBody()).finish();
    }

    private TableBody startBody() {
        TablePreview preview = new TablePreview(first.rows(), options);
        if (preview.data().isEmpty()) {
            throw ClientTableBuilder.nothingRead(options, messages);
        }
        preview.announce(messages);
        TableBody started = new TableBody(preview, delimiter, options, messages);
        preview.data().forEach(started::add);
        return started;
    }
}
