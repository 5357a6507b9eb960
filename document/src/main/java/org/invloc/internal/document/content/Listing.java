package org.invloc.internal.document.content;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.Nouns;
import org.invloc.internal.api.Selection;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;

/**
 * The rows behind a table of clients, which a page searches and sorts.
 *
 * @param columns the table's columns, with a row for every client that fits
 * @param sortable how many of the first rows the table is about; the others can only be found
 * @param noun what the clients are called
 * @param note says which clients did not fit, or is empty
 */
public record Listing(List<Table.Column> columns, int sortable, String noun, String note) {
    private static final int MOST_ROWS = 20_000;
    private static final int BYTES_FOR_IDS = 440_000;

    /** The map names its clients too, so long ids leave less room than their own length suggests. */
    private static final int ROWS_CEDED_TO_MAP = 2000;

    /** Makes a listing when a page asks for it. */
    public interface Source {
        /** Returns a listing that leaves room on the page for the others of so many. */
        Listing asOneOf(int listings);
    }

    /**
     * Lists the clients, the most important first.
     *
     * @param importance is positive for the clients that the table is about
     */
    static Listing of(
            Clients clients, IntToDoubleFunction importance, List<Table.Field<Integer>> fields, int listings) {
        int most = rowsThatFit(clients) / listings;
        BitSet kept = new BitSet();
        if (clients.size() > most) {
            int[] subjects = IntStream.range(0, clients.size())
                    .filter(i -> importance.applyAsDouble(i) > 0)
                    .toArray();
            fields.stream().filter(Table.Field::numeric).forEach(field -> markEnds(subjects, field.cells(), kept));
        }
        fill(kept, most, Selection.largest(clients.size(), most, importance));
        fill(kept, most, Selection.largest(clients.size(), most, byWeight(clients)));
        List<Integer> subjects = Selection.largest(
                clients.size(), kept.cardinality(), i -> kept.get(i) ? importance.applyAsDouble(i) : 0);
        subjects.forEach(kept::clear);
        List<Integer> rows =
                Stream.concat(subjects.stream(), kept.stream().boxed()).toList();
        String noun = Nouns.of(clients).client();
        String note = rows.size() == clients.size()
                ? ""
                : "Search and sorting reach " + Amounts.part(rows.size(), clients.size(), noun) + ": the "
                        + Room.FULL.rows() + " at either end of each column of numbers, and then the largest."
                        + " A CSV file or a workbook of the answer has them all.";
        return new Listing(fields.stream().map(field -> field.over(rows)).toList(), subjects.size(), noun, note);
    }

    /** Returns an importance by which no client is left out, not even one without weight. */
    public static IntToDoubleFunction byWeight(Clients clients) {
        return i -> Math.nextUp(clients.weight(i));
    }

    /** No character takes more than six bytes on a page, and a plain one takes one. */
    private static int rowsThatFit(Clients clients) {
        double bytesPerId = Selection.evenly(clients.size(), MOST_ROWS).stream()
                .mapToInt(i -> Names.of(clients.id(i))
                        .chars()
                        .map(c -> c == '<' || c < ' ' ? 6 : c < 0x80 ? 1 : 3)
                        .sum())
                .average()
                .orElse(1);
        return (int) Math.max(Room.FULL.rows(), Math.min(MOST_ROWS, BYTES_FOR_IDS / bytesPerId - ROWS_CEDED_TO_MAP));
    }

    private static void fill(BitSet kept, int most, List<Integer> wanted) {
        wanted.stream()
                .filter(i -> !kept.get(i))
                .limit(Math.max(0, most - kept.cardinality()))
                .forEach(kept::set);
    }

    /** Marks the clients that a sort by the column shows first, either way. */
    private static void markEnds(int[] subjects, Function<Integer, Table.Cell> cells, BitSet kept) {
        double[] keys = Arrays.stream(subjects)
                .mapToObj(cells::apply)
                .mapToDouble(cell -> cell.exists() ? cell.key() : Double.NaN)
                .toArray();
        double[] sorted = Arrays.stream(keys).filter(Double::isFinite).sorted().toArray();
        int each = Math.min(Room.FULL.rows(), sorted.length);
        for (int sign : each == 0 ? new int[0] : new int[] {1, -1}) {
            double last = sorted[sign > 0 ? sorted.length - each : each - 1];
            IntStream beyond = IntStream.range(0, keys.length).filter(k -> sign * keys[k] > sign * last);
            IntStream tied = IntStream.range(0, keys.length).filter(k -> keys[k] == last);
            IntStream.concat(beyond, tied).limit(each).forEach(k -> kept.set(subjects[k]));
        }
    }
}
