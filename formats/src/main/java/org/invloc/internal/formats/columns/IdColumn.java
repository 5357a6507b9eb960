package org.invloc.internal.formats.columns;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.WholeNumbers;

/**
 * The names of the clients, end to end in one array. A client without one goes by its number, and names that merely
 * count from one take no room. Safe to share once it is no longer added to.
 */
public final class IdColumn implements IntFunction<String> {

    private byte[] bytes = new byte[0];
    private int[] ends = new int[0];
    private int used;
    private int size;

    /** How many clients at the start go by their numbers. */
    private int numbered;

    /** Data frames turn the ids 7 and 8 into 7.0 and 8.0, and then they do so with all of them. */
    private boolean allEndInPointZero = true;

    public void add(Cells row, int column, FileMessages messages) {
        boolean unnamed = column < 0 || row.isEmpty(column);
        if (!unnamed && row.kind(column) == Cells.Kind.UNCALCULATED) {
            throw messages.error(row.place(), "the id " + NumberColumn.UNCALCULATED);
        }
        String name = unnamed ? "" : row.text(column);
        allEndInPointZero = allEndInPointZero
                && (unnamed || !WholeNumbers.withoutPointZero(name).equals(name));
        if (numbered == size && (unnamed || spells(name, size + 1))) {
            numbered++;
        } else {
            append(name.getBytes(StandardCharsets.UTF_8), messages);
        }
        size++;
    }

    @Override
    public String apply(int client) {
        int index = Objects.checkIndex(client, size) - numbered;
        int from = index <= 0 ? 0 : ends[index - 1];
        if (index < 0 || from == ends[index]) {
            return Integer.toString(client + 1);
        }
        String id = new String(bytes, from, ends[index] - from, StandardCharsets.UTF_8);
        return allEndInPointZero ? WholeNumbers.withoutPointZero(id) : id;
    }

    public int size() {
        return size;
    }

    /** Gives back the room that was reserved for more. */
    public void trim() {
        bytes = Arrays.copyOf(bytes, used);
        ends = Arrays.copyOf(ends, size - numbered);
    }

    private void append(byte[] name, FileMessages messages) {
        if (name.length > bytes.length - used) {
            if (name.length > FileLimits.ID_BYTES - used) {
                throw messages.error("the ids take more than the limit of " + FileLimits.ID_BYTES
                        + " bytes. Shorten or remove them.");
            }
            bytes = Arrays.copyOf(bytes, (int) Math.min(FileLimits.ID_BYTES, (used + name.length) * 3L / 2));
        }
        if (size - numbered == ends.length) {
            ends = Arrays.copyOf(ends, ends.length * 3 / 2 + 1);
        }
        System.arraycopy(name, 0, bytes, used, name.length);
        used += name.length;
        ends[size - numbered] = used;
    }

    private static boolean spells(String name, int number) {
        return name.charAt(0) != '0' && WholeNumbers.parse(name) == number;
    }
}
