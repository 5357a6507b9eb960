package org.invloc.internal.formats.cells;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.invloc.internal.formats.coordinates.Angle;
import org.invloc.internal.formats.coordinates.CoordinatePair;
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
        DATE,
        /** As a formula whose value was never worked out. */
        UNCALCULATED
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
    private String noun = "";
    private long ordinal;
    private final BitSet merged = new BitSet();
    private boolean followsGap;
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

    /** Starts a row whose cells {@link #set} will copy. The line is zero in a format that has none. */
    public void begin(long line) {
        count = 0;
        used = 0;
        merged.clear();
        this.line = line;
    }

    /** Says where a record stands, and which it is: line 7, feature 3. */
    public void locate(long line, String noun, long ordinal) {
        this.line = line;
        this.noun = noun;
        this.ordinal = ordinal;
    }

    public void followsGap(boolean afterEmptyRow) {
        followsGap = afterEmptyRow;
    }

    /** Tells whether the row above is empty. */
    public boolean followsGap() {
        return followsGap;
    }

    public void markMerged(int column) {
        merged.set(column);
    }

    /** Tells whether the cell only repeats a merged cell that starts above it or to its left. */
    public boolean isMerged(int column) {
        return merged.get(column);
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
        copy.used = to - from;
        copy.locate(line, noun, ordinal);
        copy.merged.or(merged);
        copy.followsGap = followsGap;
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

    /** Tells quickly whether a cell starts and ends as a plain number does. */
    public boolean looksLikeNumber(int column) {
        if (isEmpty(column)) {
            return false;
        }
        byte first = bytes[starts[column]];
        byte last = bytes[ends[column] - 1];
        return first >= '+' && first <= '9' && last >= '0' && last <= '9';
    }

    public boolean isMissing(int column) {
        return MissingValues.isMissing(text(column));
    }

    /** Tells whether a cell is missing, or has words such as "No match" or a spreadsheet's error in place of a number. */
    public boolean lacksNumber(int column) {
        String text = text(column);
        return isMissing(column)
                || text.equals("#DIV/0!")
                || (kind(column) != Kind.UNCALCULATED && text.chars().noneMatch(Character::isDigit));
    }

    /** Tells whether a cell spells a number, an angle or a point. */
    public boolean holdsValue(int column) {
        return isNumber(column)
                || (hasDigit(column)
                        && (Angle.parse(text(column)) != null || CoordinatePair.parse(text(column)) != null));
    }

    /** Counts the numbers, with those in cells that can be nothing but an angle or a point. */
    public int countNumbers() {
        int numbers = 0;
        for (int i = 0; i < count; i++) {
            numbers += !hasDigit(i) ? 0 : isNumber(i) ? 1 : countCoordinates(text(i));
        }
        return numbers;
    }

    /** Tells whether the row is a remark after a {@code #}, as opposed to a client whose id starts with one. */
    public boolean isComment() {
        return startsWithHash()
                && countNumbers() == 0
                && (width() == 1 || text(0).equals("#") || text(0).startsWith("# "));
    }

    public boolean startsWithHash() {
        return !isEmpty(0) && bytes[starts[0]] == '#';
    }

    public int countFilled() {
        int filled = 0;
        for (int i = 0; i < count; i++) {
            filled += isEmpty(i) ? 0 : 1;
        }
        return filled;
    }

    private int countCoordinates(String text) {
        // A row of one cell may be a whole line that was split at the wrong delimiter.
        if (CoordinatePair.isGeometry(text) || (width() > 1 && CoordinatePair.isUnmistakable(text))) {
            return 2;
        }
        Angle angle = Angle.parse(text);
        return angle != null && (angle.hemisphere() != null || text.contains("°")) ? 1 : 0;
    }

    private boolean hasDigit(int column) {
        for (int at = isEmpty(column) ? 0 : starts[column]; !isEmpty(column) && at < ends[column]; at++) {
            // Beyond ASCII there are full-width digits.
            if (bytes[at] < 0 || (bytes[at] >= '0' && bytes[at] <= '9')) {
                return true;
            }
        }
        return false;
    }

    public boolean startsWithQuote() {
        return startsWithQuote;
    }

    public String place() {
        String which = noun + " " + ordinal;
        return line == 0 ? which : unit + " " + line + (ordinal > 0 ? ", " + which : "");
    }
}
