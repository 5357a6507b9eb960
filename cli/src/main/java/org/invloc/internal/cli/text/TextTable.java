package org.invloc.internal.cli.text;

import java.util.ArrayList;
import java.util.List;
import org.invloc.internal.formats.io.ControlCharacters;

/** Columns of text: names flush left, and the rest flush right. */
final class TextTable {
    /** How many rows of a long list are shown. */
    static final int ROWS_SHOWN = 10;

    private static final int WIDEST_CELL = 48;

    private final List<String[]> rows = new ArrayList<>();
    private final int[] widths;

    TextTable(String... headings) {
        widths = new int[headings.length];
        add(headings);
    }

    void add(String... cells) {
        String[] row = new String[cells.length];
        for (int i = 0; i < cells.length; i++) {
            String cell = ControlCharacters.escape(cells[i]);
            row[i] = width(cell) <= WIDEST_CELL
                    ? cell
                    : cell.substring(0, cell.offsetByCodePoints(0, WIDEST_CELL - 1)) + "…";
            widths[i] = Math.max(widths[i], width(row[i]));
        }
        rows.add(row);
    }

    /** Returns a blank line, the table, and a word on the rows of the total that it leaves out. */
    List<String> lines(int total) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (String[] row : rows) {
            StringBuilder line = new StringBuilder(row[0]).append(" ".repeat(widths[0] - width(row[0])));
            for (int i = 1; i < row.length; i++) {
                line.append(" ".repeat(2 + widths[i] - width(row[i]))).append(row[i]);
            }
            lines.add(line.toString());
        }
        int left = total - (rows.size() - 1);
        if (left > 0) {
            lines.add("… and " + NumberText.amount(left) + " more; --out FILE.csv writes them all.");
        }
        return lines;
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
