package org.invloc.internal.formats.columns;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.header.AngleParts;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.RoleChoice;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.NumberScanner;
import org.jspecify.annotations.Nullable;

/** Takes rows of cells, and keeps the columns that play a role. */
public final class ClientTableBuilder {
    private static final int PROGRESS_STEP = 1 << 16;

    private final ReadOptions options;
    private final FileMessages messages;
    private final Map<ColumnRole, NumberColumn> numbers = new EnumMap<>(ColumnRole.class);
    private KeptColumn[] columns = new KeptColumn[0];
    private final IdColumn ids = new IdColumn();
    private final @Nullable OtherColumns others;
    private int idColumn = -1;
    private int size;

    public ClientTableBuilder(ReadOptions options, FileMessages messages) {
        this.options = options;
        this.messages = messages;
        others = options.has(ReadOptions.Switch.OTHER_COLUMNS) ? new OtherColumns(messages) : null;
    }

    /** Starts to keep a column. Earlier rows are the caller's to fill in. */
    public void keep(ColumnRole role, int column, String title) {
        leaveOutOfOthers(role, column);
        if (role == ColumnRole.ID) {
            idColumn = column;
        } else if (role == ColumnRole.GROUP) {
            keep(new GroupColumn(column, title, messages));
        } else if (role.isPair()) {
            keep(new PairColumn(role, column, title, options, messages));
        } else {
            keep(numbersFor(role, column, title));
        }
    }

    public void keepAngle(ColumnRole role, int column, String title, AngleParts parts) {
        leaveOutOfOthers(role, column);
        keep(new AngleColumn(numbersFor(role, column, title), parts));
    }

    private void leaveOutOfOthers(ColumnRole role, int column) {
        if (others != null && (role.isCoordinate() || role == ColumnRole.WEIGHT || role.isOfSites())) {
            others.leaveOut(column);
        }
    }

    /** Starts to keep a bound that the rows so far do not have. */
    public void keepLateBound(ColumnRole role, int column, String title) {
        NumberColumn bounds = numbersFor(role, column, title);
        for (int i = 0; i < size; i++) {
            bounds.add(Double.POSITIVE_INFINITY);
        }
        keep(bounds);
    }

    public void dropPlaces() {
        columns = Arrays.stream(columns)
                .filter(column -> !column.role().isCoordinate())
                .toArray(KeptColumn[]::new);
        numbers.keySet().removeIf(ColumnRole::isCoordinate);
    }

    /** Tells whether a row's cell for the role is the sum of those before it. */
    public boolean addsUp(Cells row, ColumnRole role, double tolerance) {
        NumberColumn column = numbers.get(role);
        double number = column == null ? Double.NaN : NumberScanner.parse(row.text(column.column()));
        return column != null && size > 1 && Math.abs(column.sum() - number) <= tolerance * Math.abs(number);
    }

    public int size() {
        return size;
    }

    /** Adds a client. If the row is refused, nothing of it is kept. */
    public void add(Cells row) {
        if (size == FileLimits.CLIENTS) {
            throw messages.error(
                    row.place(),
                    "there are more than " + FileLimits.CLIENTS
                            + " clients, which is the limit. Merge those that stand close together.");
        }
        try {
            for (KeptColumn column : columns) {
                column.add(row);
            }
        } catch (InvalidInputException refusal) {
            for (KeptColumn column : columns) {
                column.truncate(size);
            }
            throw refusal;
        }
        ids.add(row, idColumn, messages);
        if (others != null) {
            others.add(row, idColumn);
        }
        if (++size % PROGRESS_STEP == 0 && options.progress() != null) {
            options.progress().accept(size);
        }
    }

    /** Finishes a table whose columns have headings. */
    public ClientTable finish(byte delimiter, RoleChoice choice) {
        ClientTable table = finish(delimiter);
        NumberColumn weights = numbers.get(ColumnRole.WEIGHT);
        table.headings(weights == null ? "" : choice.name(weights.column()), choice.choices());
        if (others != null) {
            byte mark = agreedMark();
            boolean hasPoint = mark == '.' || (mark != ',' && delimiter == ',');
            table.otherColumns(others.finish(choice::name, delimiter != Dialect.NOT_TEXT, hasPoint));
        }
        return table;
    }

    /** Takes the text's delimiter, which hints at its decimal mark, or {@link Dialect#NOT_TEXT}. */
    public ClientTable finish(byte delimiter) {
        if (size == 0) {
            throw nothingRead(options, messages);
        }
        ClientTable table = new ClientTable(messages, size);
        byte mark = agreedMark();
        for (KeptColumn column : columns) {
            if (options.wants(column.role())) {
                column.finish(table, mark, delimiter);
            }
        }
        if (idColumn >= 0 && options.wants(ColumnRole.ID)) {
            ids.trim();
            table.ids(ids);
        }
        return table;
    }

    public static InvalidInputException nothingRead(ReadOptions options, FileMessages messages) {
        if (options.weightsOnly()) {
            return messages.error("there are no weights. Give one for each client.");
        }
        return options.purpose() == ReadOptions.Purpose.SITES
                ? messages.error("there are no sites. Give a row for each.")
                : messages.noClients();
    }

    private void keep(KeptColumn column) {
        columns = Arrays.copyOf(columns, columns.length + 1);
        columns[columns.length - 1] = column;
    }

    private NumberColumn numbersFor(ColumnRole role, int column, String title) {
        NumberColumn created = new NumberColumn(role, column, title, options, messages);
        numbers.put(role, created);
        return created;
    }

    private byte agreedMark() {
        boolean point = false;
        boolean comma = false;
        for (KeptColumn column : columns) {
            point |= column.decimalMark() == '.';
            comma |= column.decimalMark() == ',';
        }
        return point == comma ? Dialect.DETECT : (byte) (point ? '.' : ',');
    }
}
