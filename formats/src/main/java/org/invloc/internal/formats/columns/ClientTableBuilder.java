package org.invloc.internal.formats.columns;

import java.util.Arrays;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;

/** Takes rows of cells, and keeps the columns that play a role. */
public final class ClientTableBuilder {
    private static final int PROGRESS_STEP = 1 << 16;

    private final ReadOptions options;
    private final FileMessages messages;
    private NumberColumn[] columns = new NumberColumn[0];
    private IdColumn ids = new IdColumn();
    private int idColumn = -1;
    private int size;

    public ClientTableBuilder(ReadOptions options, FileMessages messages) {
        this.options = options;
        this.messages = messages;
    }

    /** Starts to keep a column. Earlier rows are the caller's to fill in. */
    public void keep(ColumnRole role, int column, String title) {
        if (role == ColumnRole.ID) {
            idColumn = column;
        } else {
            columns = Arrays.copyOf(columns, columns.length + 1);
            columns[columns.length - 1] = new NumberColumn(role, column, title, options, messages);
        }
    }

    public NumberColumn column(ColumnRole role) {
        for (NumberColumn column : columns) {
            if (column.role() == role) {
                return column;
            }
        }
        throw new IllegalStateException("No column is kept for " + role);
    }

    public int size() {
        return size;
    }

    public void add(Cells row) {
        if (size == FileLimits.CLIENTS) {
            throw messages.error(
                    row.place(),
                    "there are more than " + FileLimits.CLIENTS
                            + " clients, which is the limit. Merge those that stand close together.");
        }
        for (NumberColumn column : columns) {
            column.add(row);
        }
        ids.add(row, idColumn, messages);
        if (++size % PROGRESS_STEP == 0 && options.progress() != null) {
            options.progress().accept(size);
        }
    }

    /** Reads what was taken for id, x and y as x, y and weight, in the rows so far and from now on. */
    public void shiftRoles(long firstId) {
        int column = idColumn;
        column(ColumnRole.Y).recast(ColumnRole.WEIGHT);
        column(ColumnRole.X).recast(ColumnRole.Y);
        keep(ColumnRole.X, column, "column " + (column + 1));
        idColumn = -1;
        ids = new IdColumn();
        Cells nameless = new Cells("");
        for (int i = 0; i < size; i++) {
            columns[columns.length - 1].add((double) (firstId + i));
            ids.add(nameless, idColumn, messages);
        }
    }

    /** Takes the text's delimiter, which hints at its decimal mark, or {@link Dialect#DETECT} if it has none. */
    public ClientTable finish(byte delimiter) {
        if (size == 0) {
            throw options.weightsOnly()
                    ? messages.error("there are no weights. Give one for each client.")
                    : messages.noClients();
        }
        ClientTable table = new ClientTable(messages, size);
        byte mark = agreedMark();
        for (NumberColumn column : columns) {
            if (options.wants(column.role())) {
                table.put(column.role(), column.finish(mark, delimiter));
            }
        }
        if (idColumn >= 0 && options.wants(ColumnRole.ID)) {
            ids.trim();
            table.ids(ids);
        }
        return table;
    }

    private byte agreedMark() {
        boolean point = false;
        boolean comma = false;
        for (NumberColumn column : columns) {
            point |= column.decimalMark() == '.';
            comma |= column.decimalMark() == ',';
        }
        return point == comma ? Dialect.DETECT : (byte) (point ? '.' : ',');
    }
}
