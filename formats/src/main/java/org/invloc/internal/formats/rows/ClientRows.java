package org.invloc.internal.formats.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.columns.ClientTableBuilder;
import org.invloc.internal.formats.header.AngleParts;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.RoleChoice;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** Decides for each row whether it is a client, a comment, a summary or incomplete. Every format's rows pass through here. */
final class ClientRows {
    /** What messages call the place of a record that has a geometry. */
    static final String GEOMETRY = "geometry";

    /** A column that every client must fill. */
    private record Required(ColumnRole role, int column, String title) {}

    private final ReadOptions options;
    private final FileMessages messages;
    private final ClientTableBuilder builder;
    private final SummaryRows summaries;
    private final IncompleteRows incomplete;

    /** The coordinates come first. */
    private final List<Required> required = new ArrayList<>();

    private int idColumn = -1;
    private int skipped;

    ClientRows(IncompleteRows incomplete, ReadOptions options, FileMessages messages) {
        this.incomplete = incomplete;
        this.options = options;
        this.messages = messages;
        builder = new ClientTableBuilder(options, messages);
        summaries = new SummaryRows(new Doubts(options, messages), messages);
    }

    ClientTableBuilder builder() {
        return builder;
    }

    void keepAll(Map<ColumnRole, Integer> roles, RoleChoice choice) {
        choice.noteSettled(roles);
        Map<ColumnRole, AngleParts> parts = choice.angleParts(roles);
        roles.forEach((role, column) -> {
            AngleParts ofRole = parts.get(role);
            if (ofRole != null) {
                builder.keepAngle(role, column, choice.title(column), ofRole);
                required.add(new Required(role, column, choice.title(column)));
            } else if (options.wants(role) || role == ColumnRole.ID) {
                keep(role, column, choice.title(column));
            }
        });
    }

    void keep(ColumnRole role, int column, String title) {
        builder.keep(role, column, title);
        if (role == ColumnRole.ID) {
            idColumn = column;
        } else if (role.isCoordinate() || role.isWeight()) {
            required.add(new Required(role, column, title));
        }
    }

    /** Tells quickly that a row has plain numbers wherever they are required. */
    boolean isPlain(Cells row) {
        for (Required each : required) {
            if (!row.looksLikeNumber(each.column())) {
                return false;
            }
        }
        return !required.isEmpty();
    }

    /** Returns the columns that show a row to be a client: the coordinates or, without any, the weight. */
    List<Integer> keyColumns() {
        return required.stream().filter(this::isKey).map(Required::column).toList();
    }

    private boolean isKey(Required column) {
        return column.role().isCoordinate() == required.get(0).role().isCoordinate();
    }

    /** Returns how many of the required cells hold a value. */
    int countValues(Cells row) {
        return (int)
                required.stream().filter(each -> row.holdsValue(each.column())).count();
    }

    boolean hasAllValues(Cells row) {
        return !required.isEmpty() && countValues(row) == required.size();
    }

    /** Returns the number of columns up to the last that is required. */
    int requiredWidth() {
        return required.stream().mapToInt(Required::column).max().orElse(-1) + 1;
    }

    /** Skips a comment, or a summary without coordinates. */
    boolean skipsAsRemark(Cells row) {
        for (Required each : required) {
            if (isKey(each) && row.holdsValue(each.column())) {
                return false;
            }
        }
        if (!row.isComment() && (required.isEmpty() || !summaries.skips(row, true))) {
            return false;
        }
        countSkipped(row);
        return true;
    }

    boolean isIncomplete(Cells row) {
        return firstMissing(row) != null;
    }

    /** Leaves out a row that lacks a coordinate or a weight, unless the places can be done without. */
    boolean skipsAsIncomplete(Cells row) {
        Required missing = firstMissing(row);
        if (missing == null || missing.role() == ColumnRole.NEW_WEIGHT) {
            return false;
        }
        if (summaries.skips(row, false)) {
            countSkipped(row);
            return true;
        }
        if (missing.role().isCoordinate()
                && !options.needsPlaces()
                && !options.has(ReadOptions.Switch.SKIP_INCOMPLETE)) {
            dropPlaces(row);
            return skipsAsIncomplete(row);
        }
        boolean lacksGeometry =
                missing.title().equals(GEOMETRY) && keyColumns().stream().allMatch(row::isEmpty);
        incomplete.add(
                1,
                () -> row.place() + (lacksGeometry ? "" : ", " + missing.title()),
                () -> lacksGeometry
                        ? "there is no \"geometry\", and so no coordinates"
                        : "the " + missing.role().label() + " is "
                                + (row.isEmpty(missing.column())
                                        ? "empty"
                                        : FileMessages.quote(row.text(missing.column())) + ", which is not a number"));
        return true;
    }

    /** Adds a client. A row that is refused is skipped after all if it turns out to be a summary. */
    void add(Cells row) {
        try {
            builder.add(row);
        } catch (InvalidInputException refusal) {
            if (builder.addsUp(row, ColumnRole.LAT, SummaryRows.ROUNDING_OF_FIGURES)
                    && builder.addsUp(row, ColumnRole.LON, SummaryRows.ROUNDING_OF_FIGURES)) {
                summaries.skip(row.place(), idColumn < 0 ? "" : row.text(idColumn));
            } else if (builder.size() == 0 || !summaries.skips(row, false)) {
                throw refusal;
            }
            countSkipped(row);
            return;
        }
        summaries.watch(row, idColumn, builder.size() - 1);
    }

    ClientTable finish(byte delimiter, RoleChoice choice) {
        incomplete.finish(builder.size());
        ClientTable table = builder.finish(delimiter, choice);
        summaries.finish(table);
        return table;
    }

    private void dropPlaces(Cells row) {
        if (!options.weightsOnly()) {
            messages.warn(
                    "unused-coordinates",
                    row.place(),
                    "a coordinate is missing, so none was read. Fill it in, or " + IncompleteRows.REMEDY + ".");
        }
        builder.dropPlaces();
        required.removeIf(each -> each.role().isCoordinate());
    }

    private @Nullable Required firstMissing(Cells row) {
        for (Required each : required) {
            if (!row.looksLikeNumber(each.column()) && row.lacksNumber(each.column())) {
                return each;
            }
        }
        return null;
    }

    private void countSkipped(Cells row) {
        FileLimits.checkSkipped(++skipped, "rows are comments or totals", row::place, messages);
    }
}
