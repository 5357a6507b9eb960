package org.invloc.internal.formats;

import java.util.List;

/** Watches whether a column counts up by exactly one, as row numbers do. */
final class Counter {
    private static final int LONGEST_LONG = 15;

    private final int column;
    private final NumberScanner scanner = new NumberScanner();
    private double first;
    private long seen;

    Counter(int column) {
        this.column = column;
    }

    static boolean countsUp(List<Cells> rows, int column) {
        Counter counter = new Counter(column);
        for (Cells row : rows) {
            if (!counter.continuesWith(row)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the number that the text spells in digits alone, or -1. */
    static long wholeNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return -1;
            }
        }
        return text.isEmpty() || text.length() > LONGEST_LONG ? -1 : Long.parseLong(text);
    }

    boolean continuesWith(Cells row) {
        if (row.isEmpty(column) || !scanner.scan(row.bytes(), row.start(column), row.end(column))) {
            return false;
        }
        // After 999 may come 1,000.
        double number =
                scanner.isAmbiguous() && first + seen >= 1000 ? Math.rint(1000 * scanner.value()) : scanner.value();
        if (seen == 0) {
            first = Math.rint(number);
        }
        return number == first + seen++;
    }

    long first() {
        return (long) first;
    }
}
