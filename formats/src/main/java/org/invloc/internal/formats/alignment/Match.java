package org.invloc.internal.formats.alignment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.internal.formats.matrix.MatrixEnd;
import org.invloc.internal.formats.matrix.Roster;

/**
 * Where the clients or the sites are found at one end of a matrix.
 *
 * @param numbers the number that each has at that end, or -1
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes the array, and a match equals only itself.
record Match(Roster roster, MatrixEnd end, Basis basis, int[] numbers) {
    /** What shows who is who. */
    enum Basis {
        IDS,
        PLACES,
        ORDER
    }

    /** Goes by the end's ids; without those by its places; and without those by its order, if the counts agree. */
    static Match of(Roster roster, MatrixEnd end, boolean mayCountRows) {
        if (end.hasIds()) {
            int[] numbers = roster.ids().stream().mapToInt(end::numberOf).toArray();
            boolean countsRows = mayCountRows
                    && end.size() == roster.size()
                    && end.countsFromZero()
                    && (Arrays.stream(numbers).allMatch(number -> number < 0) || MatrixEnd.counts(roster.ids(), 1));
            if (!countsRows) {
                return new Match(roster, end, Basis.IDS, numbers);
            }
        } else if (!roster.degrees().isEmpty() && end.waypoints.describe(end.size())) {
            return new Match(roster, end, Basis.PLACES, end.waypoints.find(roster.degrees()));
        }
        int[] numbers = new int[roster.size()];
        Arrays.setAll(numbers, i -> end.size() == roster.size() ? i : -1);
        return new Match(roster, end, Basis.ORDER, numbers);
    }

    /** Takes every member of an end for a site. */
    static Match ofAll(MatrixEnd end) {
        return new Match(
                new Roster("site", end.ids(), List.of()),
                end,
                end.hasIds() ? Basis.IDS : Basis.ORDER,
                IntStream.range(0, end.size()).toArray());
    }

    /** Returns the indices in the roster of those that the end lacks. */
    int[] missing() {
        return IntStream.range(0, numbers.length).filter(i -> numbers[i] < 0).toArray();
    }

    /** Returns the numbers of the end's members that the roster lacks. */
    int[] spare() {
        BitSet spare = new BitSet();
        spare.set(0, end.size());
        Arrays.stream(numbers).filter(number -> number >= 0).forEach(spare::clear);
        return spare.stream().toArray();
    }

    int found() {
        return numbers.length - missing().length;
    }

    boolean isComplete() {
        return found() == numbers.length;
    }

    boolean isExact() {
        return isComplete() && end.size() == numbers.length;
    }

    /** Returns for each of the end's members its first index in the roster, or -1. */
    int[] indices() {
        int[] indices = new int[end.size()];
        Arrays.fill(indices, -1);
        for (int i = numbers.length - 1; i >= 0; i--) {
            if (numbers[i] >= 0) {
                indices[numbers[i]] = i;
            }
        }
        return indices;
    }

    String id(int index) {
        return roster.ids().get(index);
    }
}
