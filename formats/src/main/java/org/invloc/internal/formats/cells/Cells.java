package org.invloc.internal.formats.cells;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.invloc.internal.formats.io.TextDecoder;
import org.invloc.internal.formats.numbers.NumberScanner;
import org.jspecify.annotations.Nullable;

/** One row, as ranges of bytes without the blanks around them. It is filled again for each row, to make no garbage. */
public final class Cells {
    /** How a cell was stored. */
    public enum Kind {
        /** As someone typed it, or as their locale shows it. */
        TEXT,
        /** As a number, so with a decimal point and no grouping. */
        NUMBER,
        /** As a number that a spreadsheet shows as a percentage. */
        PERCENTAGE,
        /** As a number that a spreadsheet shows as a date or a time. */
        DATE
    }

    private static final int FIRST_CAPACITY = 16;

    private final String unit;
    private byte[] bytes = new byte[0];
    private int used;
    private int[] starts = new int[FIRST_CAPACITY];
    private int[] ends = new int[FIRST_CAPACITY];
    private Kind @Nullable [] kinds;
    private int count;
    private long line;
    private int feature;
    private boolean startsWithQuote;

    /** Takes what messages call a row, such as "line". */
    public Cells(String unit) {
        this.unit = unit;
    }

    /** Starts a row whose cells {@link #add} will find in the given bytes. */
    public void begin(byte[] shared, long line, boolean startsWithQuote) {
        bytes = shared;
        count = 0;
        this.line = line;
        this.startsWithQuote = startsWithQuote;
    }

    /** Starts a row whose cells {@link #set} will copy. The feature is counted from one, or is zero outside GeoJSON. */
    public void begin(long line, int feature) {
        count = 0;
        used = 0;
        this.line = line;
        this.feature = feature;
    }

    public void add(int from, int to) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        place(count++, from, to);
    }

    public void set(int column, String text, Kind kind) {
        while (count <= column) {
            add(0, 0);
        }
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        if (used + encoded.length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (used + encoded.length));
        }
        System.arraycopy(encoded, 0, bytes, used, encoded.length);
        place(column, used, used + encoded.length);
        used += encoded.length;
        if (kinds == null || kinds.length <= column) {
            kinds = kinds == null ? new Kind[starts.length] : Arrays.copyOf(kinds, starts.length);
        }
        kinds[column] = kind;
    }

    private void place(int column, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isBlank(bytes[start])) {
            start++;
        }
        while (start < end && isBlank(bytes[end - 1])) {
            end--;
        }
        starts[column] = start;
        ends[column] = end;
    }

    /** Padding with NULs and the end-of-file mark of DOS count as blanks. */
    private static boolean isBlank(byte letter) {
        return letter <= ' ' && (letter == ' ' || letter == 0 || letter == 0x1A || (letter >= '\t' && letter <= '\r'));
    }

    /** Turns each doubled quote of a cell into one, in place. */
    public void undoubleQuotes(int column) {
        int end = starts[column];
        for (int at = end; at < ends[column]; at += bytes[at] == '"' ? 2 : 1) {
            bytes[end++] = bytes[at];
        }
        ends[column] = end;
    }

    /** Returns a row that stays as it is when this one is filled again. */
    public Cells copy() {
        Cells copy = new Cells(unit);
        int from = count == 0 || kinds != null ? 0 : starts[0];
        int to = kinds != null ? used : count == 0 ? 0 : ends[count - 1];
        copy.begin(Arrays.copyOfRange(bytes, from, to), line, startsWithQuote);
        for (int i = 0; i < count; i++) {
            copy.add(starts[i] - from, ends[i] - from);
        }
        copy.kinds = kinds == null ? null : kinds.clone();
        return copy;
    }

    public int count() {
        return count;
    }

    /** Returns the number of cells up to the last that is not empty. */
    public int width() {
        int width = count;
        while (width > 0 && isEmpty(width - 1)) {
            width--;
        }
        return width;
    }

    /** Returns about how many bytes a copy takes. */
    public int footprint() {
        return (kinds != null ? used : count == 0 ? 0 : ends[count - 1] - starts[0]) + 2 * Integer.BYTES * count;
    }

    public boolean isEmpty(int column) {
        return column >= count || starts[column] == ends[column];
    }

    public byte[] bytes() {
        return bytes;
    }

    public int start(int column) {
        return starts[column];
    }

    public int end(int column) {
        return ends[column];
    }

    /** Returns the kind of a cell that is not empty. */
    public Kind kind(int column) {
        return kinds == null ? Kind.TEXT : kinds[column];
    }

    public String text(int column) {
        return isEmpty(column) ? "" : TextDecoder.decode(bytes, starts[column], ends[column]);
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            texts.add(text(i));
        }
        return texts;
    }

    public boolean isNumber(int column) {
        return !isEmpty(column) && new NumberScanner().scan(bytes, starts[column], ends[column]);
    }

    public int countNumbers() {
        int numbers = 0;
        for (int i = 0; i < count; i++) {
            numbers += isNumber(i) ? 1 : 0;
        }
        return numbers;
    }

    public boolean startsWithQuote() {
        return startsWithQuote;
    }

    public String place() {
        return unit + " " + line + (feature > 0 ? ", feature " + feature : "");
    }
}
