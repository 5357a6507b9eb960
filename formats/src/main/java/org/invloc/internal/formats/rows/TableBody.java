package org.invloc.internal.formats.rows;

import java.util.List;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ColumnPlan;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.RowNumberDetector;
import org.invloc.internal.formats.header.TablePreview;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.jspecify.annotations.Nullable;

/** Reads the rows under the header of a table, where a row may have lost a cell, and a footer may follow. */
final class TableBody {
    /** With fewer rows, the first may count the others by chance. */
    private static final int FEWEST_COUNTED = 3;

    private final TablePreview preview;
    private final byte delimiter;
    private final ReadOptions options;
    private final FileMessages messages;
    private final ColumnPlan plan;
    private final IncompleteRows incomplete;
    private final ClientRows clients;
    private final int usualCount;
    private @Nullable RowNumberDetector counter;
    private @Nullable Footer footer;

    /** Whether there is an empty row above, with nothing but comments and totals since. */
    private boolean followsGap;

    private boolean countBroke;
    private int commented;
    private String firstCommented = "";

    TableBody(TablePreview preview, byte delimiter, ReadOptions options, FileMessages messages) {
        this.preview = preview;
        this.delimiter = delimiter;
        this.options = options;
        this.messages = messages;
        plan = new ColumnPlan(preview, delimiter, options, messages);
        incomplete = new IncompleteRows(options, messages);
        clients = new ClientRows(incomplete, options, messages);
        clients.keepAll(plan.roles(), plan.choice());
        Cells first = preview.data().get(0);
        usualCount = first.width() <= plan.count() ? Math.max(first.count(), plan.count()) : plan.count();
        counter = plan.restsOnCounting() ? new RowNumberDetector(plan.column(ColumnRole.ID)) : null;
    }

    void add(Cells row) {
        followsGap |= row.followsGap();
        if ((footer != null || followsGap || !clients.isPlain(row)) && isLeftOut(row)) {
            return;
        }
        followsGap = false;
        if (row.count() != plan.count() && delimiter != Dialect.DETECT) {
            checkLength(row);
        }
        if (counter != null && !counter.continuesWith(row)) {
            clients.builder().shiftRoles(counter.first());
            counter = null;
            countBroke = true;
        }
        if (row.startsWithHash() && commented++ == 0) {
            firstCommented = row.place();
        }
        clients.add(row);
    }

    ClientTable finish() {
        plan.announce(countBroke);
        ClientTable table = clients.finish(delimiter);
        if (footer != null) {
            footer.finish();
        }
        // If all start so, the sign belongs to the ids.
        if (commented > 0 && commented < clients.builder().size()) {
            messages.warn(
                    "commented-row",
                    firstCommented,
                    "the row starts with #, but holds numbers and was read like the others. To leave it out, remove it.");
        }
        if (preview.header() == null) {
            checkCountLine(table.size());
        }
        PlaceChecks.settleDegrees(
                table,
                plan.isGuessed() ? PlaceChecks.Source.GUESSED_COLUMNS : PlaceChecks.Source.NAMED_COLUMNS,
                options);
        return table;
    }

    private boolean isLeftOut(Cells row) {
        if (footer == null && clients.skipsAsRemark(row)) {
            return true;
        }
        if (footer == null && followsGap && clients.builder().size() > 0 && !mayBeClient(row)) {
            footer = new Footer(row, clients.keyColumns(), preview.header(), messages);
        }
        if (footer != null) {
            if (footer.takes(row, row.width() <= plan.count() && row.width() >= clients.requiredWidth())) {
                return true;
            }
            footer.giveUp(row, incomplete);
            footer = null;
        }
        followsGap = false;
        boolean isCutShort = delimiter != Dialect.DETECT && row.count() < clients.requiredWidth();
        return (!isCutShort || options.has(ReadOptions.Switch.SKIP_INCOMPLETE)) && clients.skipsAsIncomplete(row);
    }

    /** A client with a slip or a gap in it still has a number where one belongs, and reaches the last such column. */
    private boolean mayBeClient(Cells row) {
        List<Integer> key = clients.keyColumns();
        int reach = delimiter == Dialect.DETECT ? row.width() : row.count();
        boolean isProse = delimiter == Dialect.BLANKS && row.count() != plan.count();
        boolean hasWords = key.stream().anyMatch(column -> row.lacksNumber(column) && !row.isMissing(column));
        boolean isLoneFigure = row.countFilled() == 1 && key.stream().allMatch(row::isEmpty);
        return key.stream().allMatch(row::holdsValue)
                || (clients.countValues(row) > 0
                        && reach >= clients.requiredWidth()
                        && !isProse
                        && !hasWords
                        && !isLoneFigure);
    }

    /** A row of another length has lost or gained a cell somewhere, and the cells after that are in the wrong columns. */
    private void checkLength(Cells row) {
        if (row.width() <= plan.count() && row.count() >= plan.namedWidth() && row.count() <= usualCount) {
            return;
        }
        String counts = "the row has " + FileMessages.count(row.count(), "cell") + ", but the table has "
                + FileMessages.count(plan.count(), "column") + ". ";
        if (row.width() > plan.count()) {
            throw messages.error(
                    row.place(),
                    counts + "Name every column, and put quotes around a cell that holds the"
                            + " delimiter, such as a number with a decimal comma.");
        }
        if (row.count() <= plan.roles().values().stream().reduce(-1, Math::max) || delimiter == Dialect.BLANKS) {
            boolean canSkip = clients.isIncomplete(row)
                    && !options.weightsOnly()
                    && !preview.data().stream().allMatch(clients::isIncomplete);
            throw messages.error(
                    row.place(),
                    counts + "Complete or remove the row" + (canSkip ? ", or " + IncompleteRows.REMEDY : "") + ".");
        }
        messages.warn("uneven-rows", row.place(), counts + "Check that its cells are in the right columns.");
    }

    private void checkCountLine(int size) {
        Cells line = preview.countLine();
        Cells first = preview.data().get(0);
        if (line == null) {
            if (size >= FEWEST_COUNTED
                    && !options.weightsOnly()
                    && TablePreview.isWholeNumbers(first)
                    && WholeNumbers.parse(first.text(0)) == size - 1) {
                messages.warn(
                        "count-line",
                        first.place(),
                        "the row was read as a client, but it may count the " + (size - 1)
                                + " rows below. If it does, remove it.");
            }
        } else if (line.texts().contains(Integer.toString(size))) {
            messages.warn(
                    "count-line",
                    line.place(),
                    "the row counts the " + FileMessages.count(size, "client") + " below, and was skipped.");
        } else if (line.countNumbers() < options.numbersInRow()) {
            messages.warn(
                    "count-line",
                    line.place(),
                    "the row was skipped. If it counts the clients, some are missing or too many, since there are "
                            + size + ".");
        } else {
            throw messages.error(
                    line.place(),
                    "the row has " + FileMessages.count(line.width(), "cell") + ", but the next has " + first.width()
                            + ", and it does not count the " + size + " below. Complete or remove the row.");
        }
    }
}
