package org.invloc.internal.formats.columns;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.TextDecoder;
import org.invloc.internal.formats.numbers.WholeNumbers;

/**
 * The names of the clients, end to end in one array. A client without one goes by its number, and names that merely
 * count from one take no room. Safe to share once it is no longer added to.
 */
public final class IdColumn implements IntFunction<String> {
    private static final int LONGEST_INT = 9;
    private static final String POINT_ZERO = ".0";

    private byte[] bytes = new byte[0];
    private int[] ends = new int[0];
    private int used;
    private int size;

    /** How many clients at the start go by their numbers. */
    private int numbered;

    private boolean allUtf8 = true;
    /** Data frames turn the ids 7 and 8 into 7.0 and 8.0, and then they do so with all of them. */
    private boolean allEndInPointZero = true;

    public void add(Cells row, int column, FileMessages messages) {
        boolean unnamed = column < 0 || row.isEmpty(column) || isUncalculated(row, column, messages);
        int from = unnamed ? 0 : row.start(column);
        int to = unnamed ? 0 : row.end(column);
        allEndInPointZero = allEndInPointZero && (from == to || isWholeWithPointZero(row.bytes(), from, to));
        if (numbered == size && (from == to || spells(row.bytes(), from, to, size + 1))) {
            numbered++;
        } else {
            reserve(to - from, messages);
            if (!append(row.bytes(), from, to) && allUtf8 && !TextDecoder.isUtf8(row.bytes(), from, to)) {
                allUtf8 = false;
                messages.warn(
                        "encoding-assumed",
                        row.place(),
                        "the text is not UTF-8, and was read as Windows-1252: " + FileMessages.quote(row.text(column))
                                + ". If that looks wrong, name the encoding with `encoding`.");
            }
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
        return TextDecoder.decode(bytes, from, ends[index] - (allEndInPointZero ? POINT_ZERO.length() : 0));
    }

    public int size() {
        return size;
    }

    /** Gives back the room that was reserved for more. */
    public void trim() {
        bytes = Arrays.copyOf(bytes, used);
        ends = Arrays.copyOf(ends, size - numbered);
    }

    private static boolean isUncalculated(Cells row, int column, FileMessages messages) {
        if (row.kind(column) != Cells.Kind.UNCALCULATED) {
            return false;
        }
        messages.warn(
                "uncalculated-id",
                row.place(),
                "the client goes by its number, since its id " + NumberColumn.UNCALCULATED);
        return true;
    }

    /** Tells whether the name was ASCII. */
    private boolean append(byte[] name, int from, int to) {
        int signs = 0;
        for (int at = from; at < to; at++) {
            signs |= name[at];
            bytes[used++] = name[at];
        }
        ends[size - numbered] = used;
        return signs >= 0;
    }

    private void reserve(int length, FileMessages messages) {
        if (length > bytes.length - used) {
            if (length > FileLimits.ID_BYTES - used) {
                throw messages.error("the ids take more than the limit of " + FileLimits.ID_BYTES
                        + " bytes. Shorten or remove them.");
            }
            bytes = Arrays.copyOf(bytes, (int) Math.min(FileLimits.ID_BYTES, (used + length) * 3L / 2));
        }
        if (size - numbered == ends.length) {
            ends = Arrays.copyOf(ends, ends.length * 3 / 2 + 1);
        }
    }

    private static boolean isWholeWithPointZero(byte[] name, int from, int to) {
        String text = TextDecoder.decode(name, from, to);
        return text.endsWith(POINT_ZERO)
                && WholeNumbers.parse(text.substring(0, text.length() - POINT_ZERO.length())) >= 0;
    }

    private static boolean spells(byte[] name, int from, int to, int number) {
        int value = 0;
        for (int at = from; at < to; at++) {
            if (name[at] < '0' || name[at] > '9') {
                return false;
            }
            value = 10 * value + name[at] - '0';
        }
        return to - from <= LONGEST_INT && name[from] != '0' && value == number;
    }
}
