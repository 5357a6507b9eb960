package org.invloc.internal.formats.rows;

import java.util.List;
import java.util.Map;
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
    private final Doubts doubts;
    private final @Nullable RowNumberDetector counter;
    private @Nullable Footer footer;

    /** Whether there is an empty row above, with nothing but comments and totals since. */
    private boolean followsGap;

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
        doubts = new Doubts(options, messages);
        preview.titles().forEach(this::refuseIfClient);
    }

    void add(Cells row) {
        followsGap |= row.followsGap();
        if ((footer != null || followsGap || !clients.isPlain(row)) && isLeftOut(row)) {
            return;
        }
        followsGap = false;
        if (row.count() != plan.count() && delimiter != Dialect.NOT_TEXT) {
            checkLength(row);
        }
        if (counter != null && !counter.continuesWith(row)) {
            throw plan.firstColumnInDoubt(row.place());
        }
        if (row.startsWithHash() && commented++ == 0) {
            firstCommented = row.place();
        }
        clients.add(row);
    }

    ClientTable finish() {
        plan.announce();
        ClientTable table = clients.finish(delimiter, plan.choice());
        if (footer != null) {
            footer.finish();
        }
        // If all start so, the sign belongs to the ids.
        if (commented > 0 && commented < clients.builder().size()) {
            doubts.raise(firstCommented, "the row starts with # as a comment does, but holds numbers", "Remove it");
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

    /** Sorting a table together with its header leaves clients above it. */
    private void refuseIfClient(Cells title) {
        if (clients.hasAllValues(title) && title.width() >= plan.namedWidth() - 1 && !title.startsWithHash()) {
            throw messages.error(
                    title.place(),
                    "the row looks like a client, but stands above the header. Move it below, or remove it.");
        }
    }

    private boolean isLeftOut(Cells row) {
        if (footer == null && clients.skipsAsRemark(row)) {
            return true;
        }
        if (footer == null && followsGap && clients.builder().size() > 0 && !mayBeClient(row)) {
            footer = new Footer(row, clients.keyColumns(), preview.header(), options, messages);
        }
        if (footer != null) {
            if (footer.takes(row, row.width() <= plan.count() && row.width() >= clients.requiredWidth())) {
                return true;
            }
            footer.giveUp(row, incomplete);
            footer = null;
        }
        followsGap = false;
        boolean isCutShort = delimiter != Dialect.NOT_TEXT && row.count() < clients.requiredWidth();
        return (!isCutShort || options.has(ReadOptions.Switch.SKIP_INCOMPLETE)) && clients.skipsAsIncomplete(row);
    }

    /** A client with a slip or a gap in it still has a number where one belongs, and reaches the last such column. */
    private boolean mayBeClient(Cells row) {
        List<Integer> key = clients.keyColumns();
        int reach = delimiter == Dialect.NOT_TEXT ? row.width() : row.count();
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
        String counts = row.lengthBeside(plan.count());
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
        if (mayHaveShifted(row)) {
            throw messages.error(
                    row.place(), counts + "Check that its cells are in the right columns, and give it one for each.");
        }
    }

    /**
     * A lost cell would bring the next column into the last that is read, which shows unless both hold numbers. A cell
     * too many can hide only where the last column may be empty.
     */
    private boolean mayHaveShifted(Cells row) {
        if (row.count() > usualCount) {
            return clients.requiredWidth() < plan.namedWidth();
        }
        int next = 1
                + plan.roles().entrySet().stream()
                        .filter(role -> role.getKey() != ColumnRole.ID && role.getKey() != ColumnRole.GROUP)
                        .mapToInt(Map.Entry::getValue)
                        .reduce(-1, Math::max);
        return preview.data().stream().anyMatch(each -> each.holdsValue(next));
    }

    private void checkCountLine(int size) {
        Cells line = preview.countLine();
        Cells first = preview.data().get(0);
        if (line == null) {
            if (size >= FEWEST_COUNTED
                    && !options.weightsOnly()
                    && TablePreview.isWholeNumbers(first)
                    && WholeNumbers.parse(first.text(0)) == size - 1) {
                doubts.raise(first.place(), "the row may count the " + (size - 1) + " rows below", "Remove it");
            }
        } else if (line.texts().contains(Integer.toString(size))) {
            messages.warn(
                    "count-line",
                    line.place(),
                    "the row counts the " + FileMessages.count(size, "client") + " below, and was skipped.");
        } else {
            throw messages.error(
                    line.place(),
                    "the row is no client, and does not count the " + size
                            + " below. Check that none is missing, and correct or remove the row.");
        }
    }
}
