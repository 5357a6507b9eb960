package org.invloc.internal.formats.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.columns.ClientTableBuilder;
import org.invloc.internal.formats.header.ColumnPlan;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.RowNumberDetector;
import org.invloc.internal.formats.header.TablePreview;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** Reads a table of rows and columns, from text or from a worksheet. */
public final class TableReader {
    private final FileMessages messages;
    private final byte delimiter;
    private final ColumnPlan plan;
    private final ClientTableBuilder builder;
    private final SummaryRows totals;
    private final int usualCount;
    private final int firstNumber;
    private final int secondNumber;
    private @Nullable RowNumberDetector counter;
    private boolean countBroke;
    private int skipped;
    private int commented;
    private String firstCommented = "";

    private TableReader(TablePreview head, byte delimiter, ReadOptions options, FileMessages messages) {
        this.messages = messages;
        this.delimiter = delimiter;
        plan = new ColumnPlan(head, delimiter, options, messages);
        builder = new ClientTableBuilder(options, messages);
        List<Integer> numbers = new ArrayList<>();
        for (Map.Entry<ColumnRole, Integer> entry : plan.roles().entrySet()) {
            ColumnRole role = entry.getKey();
            if (options.wants(role) || role == ColumnRole.ID) {
                builder.keep(role, entry.getValue(), plan.title(entry.getValue()));
            }
            if (role != ColumnRole.ID) {
                numbers.add(entry.getValue());
            }
        }
        // Roles are in order, so these are the coordinates wherever there are any.
        firstNumber = numbers.get(0);
        secondNumber = numbers.get(Math.min(1, numbers.size() - 1));
        totals = new SummaryRows(messages);
        Cells first = head.data().isEmpty() ? null : head.data().get(0);
        usualCount =
                first != null && first.width() <= plan.count() ? Math.max(first.count(), plan.count()) : plan.count();
        counter = plan.restsOnCounting() ? new RowNumberDetector(plan.column(ColumnRole.ID)) : null;
    }

    /** Reads the head's data and the remaining rows. A worksheet has no delimiter, and passes {@link Dialect#DETECT}. */
    public static ClientTable read(
            TablePreview head, RowReader rest, byte delimiter, ReadOptions options, FileMessages messages)
            throws IOException {
        if (head.data().isEmpty()) {
            return new ClientTableBuilder(options, messages).finish(delimiter);
        }
        for (Cells title : head.titles()) {
            if (title.countNumbers() >= 2 && title.countNumbers() >= title.width() - 1) {
                messages.warn(
                        "skipped-title",
                        title.place(),
                        "numbers above the header were skipped. If they are clients, move them below it.");
            }
        }
        TableReader reader = new TableReader(head, delimiter, options, messages);
        for (Cells row : head.data()) {
            reader.add(row);
        }
        for (Cells row = rest.next(); row != null; row = rest.next()) {
            reader.add(row);
        }
        return reader.finish();
    }

    private void add(Cells row) {
        if (!(startsLikeNumber(row, firstNumber) && startsLikeNumber(row, secondNumber)) && skips(row)) {
            return;
        }
        if (row.count() != plan.count() && delimiter != Dialect.DETECT) {
            checkLength(row);
        }
        if (counter != null && !counter.continuesWith(row)) {
            builder.shiftRoles(counter.first());
            counter = null;
            countBroke = true;
        }
        if (isComment(row) && commented++ == 0) {
            firstCommented = row.place();
        }
        builder.add(row);
    }

    private ClientTable finish() {
        ClientTable table = builder.finish(delimiter);
        plan.announce(countBroke);
        // If all start so, the sign belongs to the ids.
        if (commented > 0 && commented < table.size()) {
            messages.warn(
                    "commented-row",
                    firstCommented,
                    "the row starts with #, but holds numbers and was read like the others. To leave it out, remove it.");
        }
        return totals.withoutTotal(table);
    }

    private static boolean startsLikeNumber(Cells row, int column) {
        return !row.isEmpty(column) && row.bytes()[row.start(column)] >= '+' && row.bytes()[row.start(column)] <= '9';
    }

    private static boolean isComment(Cells row) {
        return !row.isEmpty(0) && row.bytes()[row.start(0)] == '#';
    }

    /** Tells whether a row is a comment or a total. Anything else that lacks coordinates is an error later. */
    private boolean skips(Cells row) {
        if (row.isNumber(firstNumber) || row.isNumber(secondNumber)) {
            return false;
        }
        if (++skipped > FileLimits.SKIPPED_ROWS) {
            throw messages.error(
                    row.place(),
                    "more than " + FileLimits.SKIPPED_ROWS
                            + " rows are comments or totals, which is the limit. Remove them.");
        }
        if (isComment(row)
                && row.countNumbers() == 0
                && (row.width() == 1 || row.text(0).equals("#") || row.text(0).startsWith("# "))) {
            return true;
        }
        return totals.skips(row);
    }

    /** A row of another length has lost or gained a cell somewhere, and the cells after that are in the wrong columns. */
    private void checkLength(Cells row) {
        if (row.width() <= plan.count() && row.count() >= plan.namedWidth() && row.count() <= usualCount) {
            return;
        }
        String counts = "the row has " + row.count() + (row.count() == 1 ? " cell" : " cells") + ", but the table has "
                + plan.count() + " columns. ";
        if (row.width() > plan.count()) {
            throw messages.error(
                    row.place(),
                    counts + "Name every column, and put quotes around a cell that holds the"
                            + " delimiter, such as a number with a decimal comma.");
        }
        if (row.count() <= Collections.max(plan.roles().values()) || delimiter == Dialect.BLANKS) {
            throw messages.error(row.place(), counts + "Complete or remove the row.");
        }
        messages.warn("uneven-rows", row.place(), counts + "Check that its cells are in the right columns.");
    }
}
