package org.invloc.internal.formats.header;

import java.util.List;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.numbers.DecimalMark;
import org.invloc.internal.formats.numbers.NumberScanner;

/** Watches whether a column counts up by exactly one, as row numbers do. */
public final class RowNumberDetector {

    private final int column;
    private final NumberScanner scanner = new NumberScanner();
    private double first;
    private long seen;

    public RowNumberDetector(int column) {
        this.column = column;
    }

    static boolean countsUp(List<Cells> rows, int column) {
        return rows.stream().allMatch(new RowNumberDetector(column)::continuesWith);
    }

    public boolean continuesWith(Cells row) {
        if (row.isEmpty(column) || !scanner.scan(row.text(column))) {
            return false;
        }
        // After 999 may come 1,000.
        double number = scanner.isAmbiguous() && first + seen >= 1000
                ? DecimalMark.ungrouped(scanner.value())
                : scanner.value();
        if (seen == 0) {
            first = Math.rint(number);
        }
        return number == first + seen++;
    }
}
