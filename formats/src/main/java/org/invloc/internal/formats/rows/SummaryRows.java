package org.invloc.internal.formats.rows;

import java.util.Set;
import java.util.stream.IntStream;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ColumnNames;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.io.FileMessages;

/** Keeps a spreadsheet's row of totals from passing as a client, which would weigh as much as all the others. */
final class SummaryRows {
    private static final Set<String> LABELS = Set.of(
            "total",
            "totals",
            "grandtotal",
            "subtotal",
            "sum",
            "summe",
            "gesamt",
            "insgesamt",
            "totale",
            "totaal",
            "suma",
            "somme");

    /** Totals are shown rounded, and so are their terms. */
    private static final double ROUNDING = 1e-3;

    /** Among fewer rows, the last may well be the sum of the others by chance. */
    private static final int FEWEST_UNLABELLED = 6;

    private final FileMessages messages;

    SummaryRows(FileMessages messages) {
        this.messages = messages;
    }

    /** Tells whether a row without coordinates calls itself a total, and warns if so. */
    boolean skips(Cells row) {
        for (String text : row.texts()) {
            if (isLabel(text)) {
                messages.warn(
                        "total-row",
                        row.place(),
                        "the row " + FileMessages.quote(text) + " has no coordinates, and was skipped.");
                return true;
            }
        }
        return false;
    }

    /** Deals with a total that has coordinates, because those were added up too. */
    ClientTable withoutTotal(ClientTable table) {
        int last = table.size() - 1;
        boolean labelled = last > 1 && isLabel(table.id(last));
        boolean sumsCoordinates = (endsInSum(table, ColumnRole.X) && endsInSum(table, ColumnRole.Y))
                || (endsInSum(table, ColumnRole.LON) && endsInSum(table, ColumnRole.LAT));
        if (labelled
                && (sumsCoordinates
                        || endsInSum(table, ColumnRole.WEIGHT)
                        || endsInSum(table, ColumnRole.NEW_WEIGHT))) {

            messages.warn(
                    "total-row", "", "the last row adds up the others, and was skipped. If it is a client, rename it.");
            return table.select(IntStream.range(0, last).toArray());
        }
        if (labelled || (table.size() >= FEWEST_UNLABELLED && sumsCoordinates && endsInSum(table, ColumnRole.WEIGHT))) {
            messages.warn(
                    "total-as-client",
                    "",
                    "the last row looks like a total, but was read as a client. If it is none, remove it.");
        }
        return table;
    }

    private static boolean endsInSum(ClientTable table, ColumnRole role) {
        if (!table.has(role)) {
            return false;
        }
        double[] numbers = table.get(role);
        double last = numbers[numbers.length - 1];
        double sum = 0;
        for (int i = 0; i < numbers.length - 1; i++) {
            sum += numbers[i];
        }
        return Math.abs(sum - last) <= ROUNDING * Math.abs(last);
    }

    private static boolean isLabel(String text) {
        return LABELS.contains(ColumnNames.keyWithoutUnit(text));
    }
}
