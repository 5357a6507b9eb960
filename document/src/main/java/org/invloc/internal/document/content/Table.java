package org.invloc.internal.document.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.invloc.api.Clients;
import org.invloc.api.Nouns;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;

/**
 * A table for people.
 *
 * @param title its heading
 * @param caption which rows it holds
 * @param size how many it holds
 * @param leftOut how many more there are
 * @param columns its columns
 * @param listing all its rows, if it is a table of clients
 */
public record Table(
        String title, String caption, int size, int leftOut, List<Column> columns, Optional<Listing.Source> listing) {
    /** Starts a table with a row for each item. */
    public static <T> Builder<T> of(String title, List<T> items) {
        return new Builder<>(title, items, fields -> Optional.empty());
    }

    /**
     * Starts a table of some clients with the column of their ids. A page can search and sort all clients in it.
     *
     * @param importance is positive for the clients that the table is about, shown or not
     */
    public static Builder<Integer> ofClients(
            String title, Clients clients, List<Integer> shown, IntToDoubleFunction importance) {
        return new Builder<>(
                        title,
                        shown,
                        fields -> Optional.of(listings -> Listing.of(clients, importance, fields, listings)))
                .text(Nouns.of(clients).in("Client"), i -> Names.of(clients.id(i)));
    }

    /** Returns this table with one more sentence in its caption. */
    public Table noting(String sentence) {
        return new Table(title, caption + " " + sentence, size, leftOut, columns, listing);
    }

    /**
     * A column.
     *
     * @param heading its name
     * @param numeric whether it is set flush right, and sorts by its cells' keys
     * @param minor whether a terminal may leave it out where the table would not fit
     * @param cells one for each row
     */
    public record Column(String heading, boolean numeric, boolean minor, List<Cell> cells) {}

    /** A column before it has rows. */
    record Field<T>(String heading, boolean numeric, boolean minor, Function<T, Cell> cells) {
        Column over(List<T> items) {
            return new Column(heading, numeric, minor, items.stream().map(cells).toList());
        }
    }

    /** A cell. It is spelled only when it is shown, since a million may be compared to choose those that are. */
    public static final class Cell {
        /** Stands for a number that does not exist, and sorts last. */
        public static final Cell NONE = new Cell("–", Double.MAX_VALUE);

        private final Supplier<String> text;
        private final double key;

        public Cell(String text, double key) {
            this(() -> text, key);
        }

        public Cell(Supplier<String> text, double key) {
            this.text = text;
            this.key = key;
        }

        public static Cell of(double number, DoubleFunction<String> spelling) {
            return Double.isFinite(number) ? new Cell(() -> spelling.apply(number), number) : NONE;
        }

        public String text() {
            return text.get();
        }

        /** Returns the unrounded number that it sorts by, in a numeric column. */
        public double key() {
            return key;
        }

        public boolean exists() {
            return !equals(NONE);
        }
    }

    /** Adds the columns from left to right. */
    public static final class Builder<T> {
        private final String title;
        private final List<T> items;
        private final Function<List<Field<T>>, Optional<Listing.Source>> listing;
        private final List<Field<T>> fields = new ArrayList<>();

        private Builder(String title, List<T> items, Function<List<Field<T>>, Optional<Listing.Source>> listing) {
            this.listing = listing;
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
            Field<T> last = fields.remove(fields.size() - 1);
            fields.add(new Field<>(last.heading(), last.numeric(), true, last.cells()));
            return this;
        }

        private Builder<T> add(String heading, boolean numeric, Function<T, Cell> cells) {
            fields.add(new Field<>(heading, numeric, false, cells));
            return this;
        }

        /** Ends the table, whose caption is like "The 100 largest of 250 changes." or "19 changes in all." */
        public Table showing(String superlative, int all, String noun) {
            String caption = items.size() < all
                    ? "The " + items.size() + " " + superlative + " of " + Amounts.count(all, noun) + "."
                    : Amounts.count(all, noun) + " in all.";
            List<Column> columns =
                    fields.stream().map(field -> field.over(items)).toList();
            return new Table(
                    title, caption, items.size(), all - items.size(), columns, listing.apply(List.copyOf(fields)));
        }
    }
}
