package org.invloc.internal.formats.rows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.io.FileMessages;

/**
 * Keeps a row of totals or averages from passing as a client. A total would weigh as much as all the others. A row is
 * skipped if it has a {@link SummaryLabel} and either cannot be a client or holds the figures that the label promises.
 * One that has only the label, or only the figures, is refused.
 */
final class SummaryRows {
    /** Summaries are shown rounded, and so are their terms. */
    static final double ROUNDING_OF_FIGURES = 1e-3;

    /** Among fewer rows, the last may well be the sum of the others by chance. */
    private static final int FEWEST_UNLABELLED = 6;

    /** With more labels than this, they are the names of clients. */
    private static final int MOST_LABELLED = 1000;

    private final Doubts doubts;
    private final FileMessages messages;
    private final Map<Integer, String> labelled = new TreeMap<>();
    private String firstPlace = "";
    private final List<String> skipped = new ArrayList<>();
    private long skippedRows;
    private String labelledPlace = "";
    private int withoutId;
    private boolean lastLacksId;

    SummaryRows(Doubts doubts, FileMessages messages) {
        this.doubts = doubts;
        this.messages = messages;
    }

    /** Skips a row that cannot be a client, if it has a label. One without any coordinate may have a looser label. */
    boolean skips(Cells row, boolean lacksPlace) {
        for (String text : row.texts()) {
            SummaryLabel label = lacksPlace ? SummaryLabel.within(text) : SummaryLabel.of(text);
            if (label != null && label != SummaryLabel.OTHER) {
                skip(row.place(), text);
                return true;
            }
        }
        return false;
    }

    void skip(String place, String label) {
        firstPlace = skippedRows++ == 0 ? place : firstPlace;
        if (skipped.size() < FEWEST_UNLABELLED && !label.isEmpty()) {
            skipped.add(label);
        }
    }

    /** Remembers a client with a label, until all the figures are known. It is the id, the first cell, or without an id any. */
    void watch(Cells row, int idColumn, int client) {
        if (idColumn > 0) {
            watchCell(row, idColumn, client);
        }
        boolean lacksId = idColumn >= 0 && row.isEmpty(idColumn);
        for (int column = lacksId ? row.count() - 1 : 0; column >= 0; column--) {
            watchCell(row, column, client);
        }
        withoutId += lacksId ? 1 : 0;
        lastLacksId = lacksId;
    }

    private void watchCell(Cells row, int column, int client) {
        if (SummaryLabel.mayHold(row.text(column))
                && labelled.size() < MOST_LABELLED
                && SummaryLabel.mentioned(row.text(column)) != null) {
            labelled.putIfAbsent(client, row.text(column));
            labelledPlace = labelled.size() == 1 ? row.place() : labelledPlace;
        }
    }

    /** Removes the summaries that had coordinates, and warns of all that were skipped. */
    void finish(ClientTable table) {
        BitSet summaries = new BitSet();
        BitSet clients = new BitSet();
        clients.set(0, table.size());
        labelled.keySet().forEach(clients::clear);
        int last = table.size() - 1;
        int blockStart = 0;
        for (Map.Entry<Integer, String> entry : labelled.entrySet()) {
            int row = entry.getKey();
            boolean isAtEnd = clients.nextSetBit(row) < 0;
            SummaryLabel label = Objects.requireNonNull(SummaryLabel.mentioned(entry.getValue()));
            // Amid the clients, a longer text is a name, such as "Total Wine and More".
            boolean mayBeLabel = isAtEnd || SummaryLabel.within(entry.getValue()) != null;
            RowFigures block = new RowFigures(table, row, blockStart, summaries);
            if ((mayBeLabel && block.are(label)) || (isAtEnd && new RowFigures(table, row, 0, summaries).are(label))) {
                summaries.set(row);
                skip(labelled.size() == 1 ? labelledPlace : "", entry.getValue());
                blockStart = row + 1;
            } else if ((row > 0 && isAtEnd && SummaryLabel.of(entry.getValue()) != null)
                    || (label == SummaryLabel.SUM && mayBeLabel && block.outweighsEach())) {
                doubt(table, row, "is named like a total or an average, but does not hold that of the rows above");
            }
        }
        if (!summaries.get(last)) {
            judgeLast(table, summaries);
        }
        if (!summaries.isEmpty()) {
            table.remove(summaries::get);
        }
        if (table.has(ColumnRole.WEIGHT)) {
            UnlabelledTotal.find(table.get(ColumnRole.WEIGHT))
                    .ifPresent(row -> doubt(table, row, "weighs as much as other rows together, as their total does"));
        }
        if (skippedRows > 0) {
            messages.warn(
                    "total-row",
                    firstPlace,
                    FileMessages.count(skippedRows, "row") + " summed up the others, and "
                            + FileMessages.wasOrWere(skippedRows) + " skipped"
                            + (skipped.isEmpty() ? "" : ": " + FileMessages.list(skipped))
                            + ". To make a client of one, give it a name and a place of its own.");
        }
    }

    /** A last row with a name may hold the figures by chance, as the centre of a grid does. */
    private void judgeLast(ClientTable table, BitSet summaries) {
        int last = table.size() - 1;
        boolean aloneLacksId = lastLacksId && withoutId == 1;
        if ((aloneLacksId || table.size() >= FEWEST_UNLABELLED)
                && new RowFigures(table, last, 0, summaries).areSummaryWithoutLabel()) {
            if (aloneLacksId) {
                summaries.set(last);
                skip("", "");
            } else {
                doubt(table, last, "holds the total or the average of the others");
            }
        }
    }

    private void doubt(ClientTable table, int row, String reason) {
        String which = table.ids() == null
                ? "row " + (row + 1) + " of the clients"
                : "the row " + FileMessages.quote(table.id(row));
        doubts.raise("", which + " " + reason, "Remove all totals and averages");
    }
}
