package org.invloc.internal.formats.numbers;

import java.util.BitSet;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
    private final byte given;
    private byte settled = Dialect.DETECT;
    private boolean openEndsInZero;
    private String witness = "";
    private String openText = "";
    private String openPlace = "";

    /** Takes the user's mark, which decides only what is in doubt: other columns may well have the other mark. */
    public DecimalMark(byte given, FileMessages messages) {
        this.given = given;
        this.messages = messages;
    }

    /** Returns the mark that this column has shown, or {@link Dialect#DETECT}. */
    public byte settled() {
        return settled;
    }

    /** Tells whether a number with this mark must be {@linkplain #note noted}. Most have none, or the settled one. */
    public boolean isNews(byte mark) {
        return mark != Dialect.DETECT && mark != settled;
    }

    /** Sets aside the number that was just scanned for an index, if its mark may group digits, or else settles the mark. */
    public void note(NumberScanner number, boolean mayGroup, int index, String text, Supplier<String> place) {
        byte mark = number.mark();
        if (!(mayGroup && number.isAmbiguous())) {
            settle(mark, text, place.get());
            return;
        }
        // A refusal shows the first comma, or else the first point.
        if (openCommas.isEmpty() && (mark == ',' || openPoints.isEmpty())) {
            openText = text;
            openPlace = place.get();
        }
        openEndsInZero |= ungrouped(number.value()) % 10 == 0;
        (mark == '.' ? openPoints : openCommas).set(index);
    }

    private void settle(byte mark, String text, String place) {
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

    /** Forgets a number that was set aside, because its row was left out. */
    public void forget(int index) {
        openPoints.clear(index);
        openCommas.clear(index);
    }

    /**
     * Multiplies by a thousand those numbers that turn out to be grouped.
     *
     * @param elsewhere the mark on which the other columns agree, or {@link Dialect#DETECT}
     */
    public void resolve(double[] numbers, boolean isCoordinate, byte elsewhere, byte delimiter) {
        DoubleSupplier largestBare = () -> IntStream.range(0, numbers.length)
                .filter(i -> !openPoints.get(i) && !openCommas.get(i))
                .mapToDouble(i -> numbers[i])
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        BitSet grouped = decide(largestBare, isCoordinate, elsewhere, delimiter) == '.' ? openCommas : openPoints;
        grouped.stream().forEach(i -> numbers[i] = ungrouped(numbers[i]));
    }

    /** Returns what a number is whose mark was read as the decimal one, but groups digits. */
    public static double ungrouped(double number) {
        return Math.rint(1000 * number);
    }

    /** Returns the decimal mark of the numbers that were set aside. Takes the largest of the others, and the rest as above. */
    public byte decide(DoubleSupplier largestBare, boolean isCoordinate, byte elsewhere, byte delimiter) {
        byte known = settled != Dialect.DETECT ? settled : given;
        if (known != Dialect.DETECT || (openPoints.isEmpty() && openCommas.isEmpty())) {
            return known;
        }
        // The mark of the other columns is taken, or else the point, wherever nothing speaks against that.
        byte mark = elsewhere == Dialect.DETECT ? (byte) '.' : elsewhere;
        boolean groups = !(mark == '.' ? openCommas : openPoints).isEmpty();
        // Semicolons come from the locales in which a point groups digits, but coordinates are often pasted in from
        // others. Tabs and bars come from anywhere.
        boolean isLocal = delimiter == ';' || (!isCoordinate && (delimiter == '\t' || delimiter == '|'));
        boolean isCertain = elsewhere == Dialect.DETECT
                ? !groups && !isLocal
                : isCoordinate ? !groups : mark == ',' || delimiter != ';';
        if (!isCertain || (!groups && !isCoordinate && lookGrouped(largestBare.getAsDouble()))) {
            throw messages.error(
                    openPlace,
                    FileMessages.quote(openText) + " is ambiguous: it may be " + reading(false) + " or " + reading(true)
                            + ", and no other number shows which." + REMEDY);
        }
        return mark;
    }

    /** Beside 620, both 1.250 and 2.843 may well be thousands. A program that wrote 1.250 would write 620.000. */
    private boolean lookGrouped(double largestBare) {
        // Some locales group from five digits on.
        return largestBare < 10_000 && (largestBare >= 100 || (openEndsInZero && largestBare > 1));
    }

    private String reading(boolean grouped) {
        return grouped ? openText.replace(",", "").replace(".", "") : openText.replace(',', '.');
    }

    private static String name(byte mark) {
        return mark == '.' ? "point" : "comma";
    }
}
