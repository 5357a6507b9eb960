package org.invloc.internal.formats.xlsx;

import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.numbers.WholeNumbers;

/** Reads the references by which a sheet names its cells, such as {@code AB12}. */
final class CellReferences {
    private static final int LETTERS = 26;

    private CellReferences() {}

    /** Returns the column counted from zero, or -1 if the reference has no letters. It may exceed the limit. */
    static int column(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A' && column <= FileLimits.COLUMNS; i++) {
            column = LETTERS * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    /** Returns the row counted from one, or -1. */
    static long row(String reference) {
        int digits = 0;
        while (digits < reference.length() && reference.charAt(digits) >= 'A') {
            digits++;
        }
        return WholeNumbers.parse(reference.substring(digits));
    }
}
