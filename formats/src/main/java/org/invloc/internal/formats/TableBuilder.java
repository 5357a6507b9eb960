package org.invloc.internal.formats;

import java.util.Arrays;

/** Takes rows of cells, and keeps the columns that play a role. */
final class TableBuilder {
    private static final int PROGRESS_STEP = 1 << 16;

    private final Options options;
    private final Source source;
    private NumberColumn[] columns = new NumberColumn[0];
    private Ids ids = new Ids();
    private int idColumn = -1;
    private int size;

    TableBuilder(Options options, Source source) {
        this.options = options;
        this.source = source;
    }

    /** Starts to keep a column. Earlier rows are the caller's to fill in. */
    void keep(Role role, int column, String title) {
        if (role == Role.ID) {
            idColumn = column;
        } else {
            columns = Arrays.copyOf(columns, columns.length + 1);
            columns[columns.length - 1] = new NumberColumn(role, column, title, options, source);
        }
    }

    NumberColumn column(Role role) {
        for (NumberColumn column : columns) {
            if (column.role() == role) {
                return column;
            }
        }
        throw new IllegalStateException("No column is kept for " + role);
    }

    int size() {
        return size;
    }

    void add(Cells row) {
        if (size == Limits.CLIENTS) {
            throw source.error(
                    row.place(),
                    "there are more than " + Limits.CLIENTS
                            + " clients, which is the limit. Merge those that stand close together.");
        }
        for (NumberColumn column : columns) {
            column.add(row);
        }
        ids.add(row, idColumn, source);
        if (++size % PROGRESS_STEP == 0 && options.progress() != null) {
            options.progress().accept(size);
        }
    }

    /** Reads what was taken for id, x and y as x, y and weight, in the rows so far and from now on. */
    void shiftRoles(long firstId) {
        int column = idColumn;
        column(Role.Y).recast(Role.WEIGHT);
        column(Role.X).recast(Role.Y);
        keep(Role.X, column, "column " + (column + 1));
        idColumn = -1;
        ids = new Ids();
        Cells nameless = new Cells("");
        for (int i = 0; i < size; i++) {
            columns[columns.length - 1].add((double) (firstId + i));
            ids.add(nameless, idColumn, source);
        }
    }

    /** Takes the text's delimiter, which hints at its decimal mark, or {@link Dialect#DETECT} if it has none. */
    Table finish(byte delimiter) {
        if (size == 0) {
            throw options.weightsOnly()
                    ? source.error("there are no weights. Give one for each client.")
                    : source.noClients();
        }
        Table table = new Table(source, size);
        byte mark = agreedMark();
        for (NumberColumn column : columns) {
            if (options.wants(column.role())) {
                table.put(column.role(), column.finish(mark, delimiter));
            }
        }
        if (idColumn >= 0 && options.wants(Role.ID)) {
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
