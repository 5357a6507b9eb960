package org.invloc.internal.report.content;

import java.util.List;
import org.invloc.api.Numbers;

/**
 * A table that the reader can sort.
 *
 * @param title its heading
 * @param caption which rows it holds
 * @param columns its columns
 * @param rows one cell for each column in each
 */
public record PageTable(String title, String caption, List<Column> columns, List<List<Cell>> rows) {
    /** A table of clients or of sets lists no more than so many. */
    public static final int MOST_ROWS = 100;

    private static final int DIGITS = 4;

    /** Says which rows a table holds: "The 100 largest of 250 changes", or "19 changes in all". */
    public static String caption(long shown, String superlative, long all, String noun) {
        return shown < all
                ? "The " + shown + " " + superlative + " of " + Phrases.count(all, noun) + "."
                : Phrases.count(all, noun) + " in all.";
    }

    /**
     * A column.
     *
     * @param heading its name
     * @param numeric whether it sorts by its cells' keys, not by their text
     * @param minor whether it is left out where the table would not fit
     */
    public record Column(String heading, boolean numeric, boolean minor) {
        public static Column text(String heading) {
            return new Column(heading, false, false);
        }

        public static Column number(String heading) {
            return new Column(heading, true, false);
        }

        public Column asMinor() {
            return new Column(heading, numeric, true);
        }

        public String styleClass() {
            return (numeric ? "number" : "text") + (minor ? " minor" : "");
        }
    }

    /**
     * A cell.
     *
     * @param text what it shows
     * @param key the unrounded number that it sorts by, in a numeric column
     */
    public record Cell(String text, double key) {
        public static Cell of(String text) {
            return new Cell(text, 0);
        }

        /** Shows a dash for a number that is not finite, which sorts last. */
        public static Cell of(double number) {
            return Double.isFinite(number)
                    ? new Cell(Numbers.brief(number, DIGITS), number)
                    : new Cell("–", Double.MAX_VALUE);
        }

        public static Cell signed(double number) {
            return new Cell((number > 0 ? "+" : "") + Numbers.brief(number, DIGITS), number);
        }
    }
}
