package org.invloc.internal.report;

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
public record Table(String title, String caption, List<Column> columns, List<List<Cell>> rows) {
    /**
     * A column.
     *
     * @param heading its name
     * @param numeric whether it sorts by its cells' keys, not by their text
     */
    public record Column(String heading, boolean numeric) {}

    /**
     * A cell.
     *
     * @param text what it shows
     * @param key the unrounded number that it sorts by, in a numeric column
     */
    public record Cell(String text, double key) {
        static Cell of(String text) {
            return new Cell(text, 0);
        }

        static Cell of(double number) {
            return new Cell(Numbers.brief(number), number);
        }
    }
}
