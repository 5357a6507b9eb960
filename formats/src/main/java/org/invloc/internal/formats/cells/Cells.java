package org.invloc.internal.formats.cells;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.invloc.internal.formats.coordinates.Angle;
import org.invloc.internal.formats.coordinates.CoordinatePair;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.NumberScanner;

/** One row of cells, without the blanks around them. A reader fills the same one again for each row. */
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

    /** Spreadsheets' calendars end with the year 9999. */
    private static final int MOST_DAYS = 2_958_465;

    private final String unit;
    private String[] texts = new String[FIRST_CAPACITY];
    private Kind[] kinds = new Kind[FIRST_CAPACITY];
    private int letters;
    private int count;
    private long line;
    private String noun = "";
    private long ordinal;
    private final BitSet merged = new BitSet();
    private boolean followsGap;
    private boolean startsWithQuote;
    private LocalDateTime dayZero = LocalDateTime.of(1899, 12, 30, 0, 0);

    /** Takes what messages call a row, such as "line". */
    public Cells(String unit) {
        this.unit = unit;
    }

    /** Starts an empty row. The line is zero in a format that has none. */
    public void begin(long line) {
        count = 0;
        letters = 0;
        merged.clear();
        startsWithQuote = false;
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

    /** Appends a cell of text. */
    public void add(String text) {
        set(count, text, Kind.TEXT);
    }

    public void set(int column, String text, Kind kind) {
        if (column >= texts.length) {
            texts = Arrays.copyOf(texts, 2 * column);
            kinds = Arrays.copyOf(kinds, 2 * column);
        }
        for (; count < column; count++) {
            texts[count] = "";
        }
        count = Math.max(count, column + 1);
        letters += text.length();
        texts[column] = withoutBlanks(text);
        kinds[column] = kind;
    }

    private static String withoutBlanks(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Padding with NULs and the end-of-file mark of DOS count as blanks. */
    private static boolean isBlank(char letter) {
        return letter <= ' ' && (letter == ' ' || letter == 0 || letter == 0x1A || (letter >= '\t' && letter <= '\r'));
    }

    /** Returns a row that stays as it is when this one is filled again. */
    public Cells copy() {
        Cells copy = new Cells(unit);
        for (int i = 0; i < count; i++) {
            copy.set(i, texts[i], kind(i));
        }
        copy.locate(line, noun, ordinal);
        copy.merged.or(merged);
        copy.followsGap = followsGap;
        copy.dayZero = dayZero;
        copy.startsWithQuote = startsWithQuote;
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
        return letters + 2 * Integer.BYTES * count;
    }

    public boolean isEmpty(int column) {
        return text(column).isEmpty();
    }

    public Kind kind(int column) {
        return isEmpty(column) ? Kind.TEXT : kinds[column];
    }

    /** Returns the cell, which is empty beyond the end of the row. */
    public String text(int column) {
        return column < count ? texts[column] : "";
    }

    /** Says that the numbers of dates count the days from 1904, as in old workbooks from a Mac. */
    public void countDaysFrom1904() {
        dayZero = LocalDateTime.of(1904, 1, 1, 0, 0);
    }

    /** Returns the cell, but for a date or a time its ISO form in place of its number. */
    public String shown(int column) {
        double days = kind(column) == Kind.DATE ? Double.parseDouble(text(column)) : -1;
        if (days < 0 || days > MOST_DAYS) {
            return text(column);
        }
        LocalDateTime moment =
                dayZero.plusSeconds(Math.round(days * Duration.ofDays(1).toSeconds()));
        return (days < 1 ? moment.toLocalTime() : days == Math.rint(days) ? moment.toLocalDate() : moment).toString();
    }

    public List<String> texts() {
        return new ArrayList<>(Arrays.asList(texts).subList(0, count));
    }

    public boolean isNumber(int column) {
        return new NumberScanner().scan(text(column));
    }

    /** Tells quickly whether a cell starts and ends as a plain number does. */
    public boolean looksLikeNumber(int column) {
        if (isEmpty(column)) {
            return false;
        }
        String text = texts[column];
        char first = text.charAt(0);
        char last = text.charAt(text.length() - 1);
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

    /** Tells whether a cell spells a number, an angle, a point or a geometry. */
    public boolean holdsValue(int column) {
        return isNumber(column)
                || (hasDigit(column)
                        && (CoordinatePair.isGeometry(text(column))
                                || Angle.parse(text(column)) != null
                                || CoordinatePair.parse(text(column)) != null));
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
        return text(0).startsWith("#");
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
        return text(column).chars().anyMatch(Character::isDigit);
    }

    public void markStartsWithQuote() {
        startsWithQuote = true;
    }

    public boolean startsWithQuote() {
        return startsWithQuote;
    }

    /** Starts the refusal of a row that does not fit a table of so many columns. */
    public String lengthBeside(int columns) {
        return "the row has " + FileMessages.count(count, "cell") + ", but the table has "
                + FileMessages.count(columns, "column") + ". ";
    }

    public String place() {
        String which = noun + " " + ordinal;
        return line == 0 ? which : unit + " " + line + (ordinal > 0 ? ", " + which : "");
    }
}
