package org.invloc.internal.formats.numbers;

import java.util.BitSet;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileMessages;

/**
 * Settles whether a column writes one and a half as 1.5 or as 1,5. Numbers such as 1,234 are set aside until the end,
 * when the rest of the column, or else the rest of the file, has shown which.
 */
public final class DecimalMark {
    private static final String REMEDY = " Say which is the decimal mark with `decimal point` or `decimal comma`.";

    private final FileMessages messages;
    private final BitSet openPoints = new BitSet();
    private final BitSet openCommas = new BitSet();
    private byte settled;
    private String witness = "`decimal`";
    private String openText = "";
    private String openPlace = "";

    public DecimalMark(byte given, FileMessages messages) {
        settled = given;
        this.messages = messages;
    }

    /** Returns the mark that this column has shown, or {@link Dialect#DETECT}. */
    public byte settled() {
        return settled;
    }

    /** Takes note of a number that could mean nothing else. */
    public void settle(byte mark, String text, String place) {
        if (settled != Dialect.DETECT) {
            throw messages.error(
                    place,
                    FileMessages.quote(text) + " needs a decimal " + name(mark) + ", but " + witness
                            + " calls for a decimal " + name(settled)
                            + ". Write all numbers of the column in one way.");
        }
        settled = mark;
        witness = FileMessages.quote(text) + " (" + place + ")";
    }

    /** Tells whether {@link #describeOpen} wants to hear of this number, which is so for the first of each mark. */
    public boolean setAside(int index, byte mark) {
        boolean first = openCommas.isEmpty() && (mark == ',' || openPoints.isEmpty());
        (mark == '.' ? openPoints : openCommas).set(index);
        return first;
    }

    /** Forgets a number that was set aside, because its row was left out. */
    public void forget(int index) {
        openPoints.clear(index);
        openCommas.clear(index);
    }

    public void describeOpen(String text, String place) {
        openText = text;
        openPlace = place;
    }

    /**
     * Multiplies by a thousand those numbers that turn out to be grouped.
     *
     * @param elsewhere the mark on which the other columns agree, or {@link Dialect#DETECT}
     */
    public void resolve(double[] numbers, boolean isCoordinate, byte elsewhere, byte delimiter) {
        if (openPoints.isEmpty() && openCommas.isEmpty()) {
            return;
        }
        byte mark = settled != Dialect.DETECT ? settled : infer(isCoordinate, elsewhere, delimiter);
        BitSet grouped = mark == '.' ? openCommas : openPoints;
        for (int i = grouped.nextSetBit(0); i >= 0; i = grouped.nextSetBit(i + 1)) {
            numbers[i] = Math.rint(1000 * numbers[i]);
        }
    }

    private byte infer(boolean isCoordinate, byte elsewhere, byte delimiter) {
        boolean onlyPoints = openCommas.isEmpty();
        // Semicolons come from the locales in which a point groups digits; tabs and bars come from anywhere.
        boolean pointsAreUsual = onlyPoints && (delimiter != ';' || isCoordinate);
        if (elsewhere == Dialect.DETECT && !pointsAreUsual) {
            throw messages.error(
                    openPlace,
                    FileMessages.quote(openText) + " is ambiguous: it may be " + reading(false) + " or " + reading(true)
                            + ", and no other number shows which." + REMEDY);
        }
        byte mark = elsewhere == Dialect.DETECT ? (byte) '.' : elsewhere;
        boolean grouped = onlyPoints != (mark == '.');
        boolean unsupported =
                elsewhere == Dialect.DETECT && (delimiter == ';' || delimiter == '\t' || delimiter == '|');
        if (grouped || unsupported || (onlyPoints && !pointsAreUsual)) {
            messages.warn(
                    "decimal-mark-assumed",
                    openPlace,
                    FileMessages.quote(openText) + " was read as " + reading(grouped)
                            + (unsupported ? "" : ", since other columns have a decimal " + name(mark)) + "." + REMEDY);
        }
        return mark;
    }

    private String reading(boolean grouped) {
        return grouped ? openText.replace(",", "").replace(".", "") : openText.replace(',', '.');
    }

    private static String name(byte mark) {
        return mark == '.' ? "point" : "comma";
    }
}
