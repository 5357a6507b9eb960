package org.invloc.internal.formats;

import java.util.Set;
import java.util.stream.IntStream;

/** Keeps a spreadsheet's row of totals from passing as a client, which would weigh as much as all the others. */
final class Totals {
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

    private final Source source;

    Totals(Source source) {
        this.source = source;
    }

    /** Tells whether a row without coordinates calls itself a total, and warns if so. */
    boolean skips(Cells row) {
        for (String text : row.texts()) {
            if (isLabel(text)) {
                source.warn(
                        "total-row",
                        row.place(),
                        "the row " + Source.quote(text) + " has no coordinates, and was skipped.");
                return true;
            }
        }
        return false;
    }

    /** Deals with a total that has coordinates, because those were added up too. */
    Table withoutTotal(Table table) {
        int last = table.size() - 1;
        boolean labelled = last > 1 && isLabel(table.id(last));
        boolean sumsCoordinates = (endsInSum(table, Role.X) && endsInSum(table, Role.Y))
                || (endsInSum(table, Role.LON) && endsInSum(table, Role.LAT));
        if (labelled && (sumsCoordinates || endsInSum(table, Role.WEIGHT) || endsInSum(table, Role.NEW_WEIGHT))) {

            source.warn(
                    "total-row", "", "the last row adds up the others, and was skipped. If it is a client, rename it.");
            return table.select(IntStream.range(0, last).toArray());
        }
        if (labelled || (table.size() >= FEWEST_UNLABELLED && sumsCoordinates && endsInSum(table, Role.WEIGHT))) {
            source.warn(
                    "total-as-client",
                    "",
                    "the last row looks like a total, but was read as a client. If it is none, remove it.");
        }
        return table;
    }

    private static boolean endsInSum(Table table, Role role) {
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
        return LABELS.contains(Names.keyWithoutUnit(text));
    }
}
