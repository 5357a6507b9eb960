package org.invloc.internal.formats.rows;

import java.util.List;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.header.ColumnNames;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.RoleMatcher;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/**
 * What follows the clients after an empty row: notes, or another table under a header of its own. A section's heading
 * looks the same at first, so a row that could be one more client is refused rather than lost.
 */
final class Footer {
    private final String place;
    private final String start;
    private final List<Integer> keyColumns;
    private final @Nullable Cells header;
    private final ReadOptions options;
    private final FileMessages messages;
    private boolean hasOwnHeader;
    private long rows;

    /** Takes the footer's first row, the columns that show a client, and the clients' header. */
    Footer(Cells first, List<Integer> keyColumns, @Nullable Cells header, ReadOptions options, FileMessages messages) {
        this.options = options;
        place = first.place();
        start = String.join(" ", first.texts()).strip();
        this.keyColumns = keyColumns;
        this.header = header;
        this.messages = messages;
    }

    /** Adds a row, unless it looks like one more client. It may have as many cells as the clients have. */
    boolean takes(Cells row, boolean hasTheirShape) {
        FileLimits.checkSkipped(rows + 1, "rows follow the clients", () -> place, messages);
        if (isHeading(row)) {
            hasOwnHeader = !namesClients(row);
        } else if (hasTheirShape && !hasOwnHeader && !isSummary(row) && mayBeClient(row)) {
            return false;
        }
        rows++;
        return true;
    }

    /** Since clients follow, the rows so far were no footer. They count as incomplete, if such rows may be skipped. */
    void giveUp(Cells client, IncompleteRows incomplete) {
        if (rows == 0) {
            return;
        }
        if (!incomplete.maySkip()) {
            throw messages.error(
                    place,
                    FileMessages.quote(start) + " is no client, but more seem to follow from " + client.place()
                            + " on. Remove all from here on, or " + IncompleteRows.REMEDY + ".");
        }
        incomplete.add(rows, () -> place, () -> "the row has no coordinates");
    }

    void finish() {
        messages.warn(
                "skipped-footer",
                place,
                "the clients end at the empty row above " + FileMessages.quote(start) + ". "
                        + FileMessages.count(rows, "row") + " from there on " + FileMessages.wasOrWere(rows)
                        + " skipped.");
    }

    /** The words of a client that was not geocoded repeat, as "No match" does, or stand beside its weight. */
    private boolean isHeading(Cells row) {
        return row.countNumbers() == 0
                && keyColumns.stream().noneMatch(row::isMissing)
                && keyColumns.stream().map(row::text).distinct().count() == keyColumns.size();
    }

    private boolean namesClients(Cells heading) {
        return header != null
                && (ColumnNames.key(String.join("", heading.texts()))
                                .equals(ColumnNames.key(String.join("", header.texts())))
                        || new RoleMatcher(heading.texts(), List.of(), options).hasWeights());
    }

    /** A line of prose may have as many words as the clients have cells, but then they differ. */
    private boolean mayBeClient(Cells row) {
        return keyColumns.stream().allMatch(row::holdsValue)
                || (keyColumns.size() > 1
                        && !row.isEmpty(keyColumns.get(0))
                        && keyColumns.stream().map(row::text).distinct().count() == 1);
    }

    private static boolean isSummary(Cells row) {
        return row.texts().stream().anyMatch(text -> SummaryLabel.within(text) != null);
    }
}
