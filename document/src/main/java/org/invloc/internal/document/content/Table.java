package org.invloc.internal.document.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.invloc.internal.document.words.Amounts;

/**
 * A table for people.
 *
 * @param title its heading
 * @param caption which rows it holds
 * @param size how many it holds
 * @param leftOut how many more there are
 * @param columns its columns
 */
public record Table(String title, String caption, int size, int leftOut, List<Column> columns) {
    /** Starts a table with a row for each item. */
    public static <T> Builder<T> of(String title, List<T> items) {
        return new Builder<>(title, items);
    }

    /** Returns this table with one more sentence in its caption. */
    public Table noting(String sentence) {
        return new Table(title, caption + " " + sentence, size, leftOut, columns);
    }

    /**
     * A column.
     *
     * @param heading its name
     * @param numeric whether it is set flush right, and sorts by its cells' keys
     * @param minor whether it may be left out where the table would not fit
     * @param cells one for each row
     */
    public record Column(String heading, boolean numeric, boolean minor, List<Cell> cells) {}

    /**
     * A cell.
     *
     * @param text what it shows
     * @param key the unrounded number that it sorts by, in a numeric column
     */
    public record Cell(String text, double key) {
        /** Stands for a number that does not exist, and sorts last. */
        public static final Cell NONE = new Cell("–", Double.MAX_VALUE);

        public static Cell of(double number, DoubleFunction<String> spelling) {
            return Double.isFinite(number) ? new Cell(spelling.apply(number), number) : NONE;
        }
    }

    /** Adds the columns from left to right. */
    public static final class Builder<T> {
        private final String title;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();

        private Builder(String title, List<T> items) {
            this.title = title;
            this.items = items;
        }

        public Builder<T> text(String heading, Function<T, String> texts) {
            return add(heading, false, item -> new Cell(texts.apply(item), 0));
        }

        public Builder<T> amount(String heading, ToDoubleFunction<T> numbers) {
            return number(heading, item -> Cell.of(numbers.applyAsDouble(item), Amounts::full));
        }

        public Builder<T> number(String heading, Function<T, Cell> cells) {
            return add(heading, true, cells);
        }

        /** Makes the last column a minor one. */
        public Builder<T> minor() {
            Column last = columns.remove(columns.size() - 1);
            columns.add(new Column(last.heading(), last.numeric(), true, last.cells()));
            return this;
        }

        private Builder<T> add(String heading, boolean numeric, Function<T, Cell> cells) {
            columns.add(new Column(
                    heading, numeric, false, items.stream().map(cells).toList()));
            return this;
        }

        /** Ends the table, whose caption is like "The 100 largest of 250 changes." or "19 changes in all." */
        public Table showing(String superlative, int all, String noun) {
            String caption = items.size() < all
                    ? "The " + items.size() + " " + superlative + " of " + Amounts.count(all, noun) + "."
                    : Amounts.count(all, noun) + " in all.";
            return new Table(title, caption, items.size(), all - items.size(), List.copyOf(columns));
        }
    }
}
