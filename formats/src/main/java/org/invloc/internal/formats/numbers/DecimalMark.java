package org.invloc.internal.formats.numbers;

import java.util.BitSet;
import java.util.function.Supplier;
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

    /** Takes note of the number that will stand at an index. One that is not ambiguous settles the mark. */
    public void note(byte mark, boolean isAmbiguous, int index, String text, Supplier<String> place) {
        if (!isAmbiguous) {
            settle(mark, text, place.get());
            return;
        }
        // A refusal shows the first comma, or else the first point.
        if (openCommas.isEmpty() && (mark == ',' || openPoints.isEmpty())) {
            openText = text;
            openPlace = place.get();
        }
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
        if (openPoints.isEmpty() && openCommas.isEmpty()) {
            return;
        }
        byte known = settled != Dialect.DETECT ? settled : given;
        byte mark = known != Dialect.DETECT ? known : infer(numbers, isCoordinate, elsewhere, delimiter);
        BitSet grouped = mark == '.' ? openCommas : openPoints;
        for (int i = grouped.nextSetBit(0); i >= 0; i = grouped.nextSetBit(i + 1)) {
            numbers[i] = Math.rint(1000 * numbers[i]);
        }
    }

    /** Takes the mark of the other columns, or else the point, wherever nothing speaks against that. */
    private byte infer(double[] numbers, boolean isCoordinate, byte elsewhere, byte delimiter) {
        byte mark = elsewhere == Dialect.DETECT ? (byte) '.' : elsewhere;
        boolean groups = !(mark == '.' ? openCommas : openPoints).isEmpty();
        // Semicolons come from the locales in which a point groups digits, but coordinates are often pasted in from
        // others. Tabs and bars come from anywhere.
        boolean isLocal = delimiter == ';' || (!isCoordinate && (delimiter == '\t' || delimiter == '|'));
        boolean isCertain = elsewhere == Dialect.DETECT
                ? !groups && !isLocal
                : isCoordinate ? !groups : mark == ',' || delimiter != ';';
        if (!isCertain || (!groups && !isCoordinate && lookGrouped(numbers))) {
            throw messages.error(
                    openPlace,
                    FileMessages.quote(openText) + " is ambiguous: it may be " + reading(false) + " or " + reading(true)
                            + ", and no other number shows which." + REMEDY);
        }
        return mark;
    }

    /** Beside 620, both 1.250 and 2.843 may well be thousands. A program that wrote 1.250 would write 620.000. */
    private boolean lookGrouped(double[] numbers) {
        double largestBare = 0;
        boolean endsInZero = false;
        for (int i = 0; i < numbers.length; i++) {
            if (openPoints.get(i) || openCommas.get(i)) {
                endsInZero |= Math.rint(1000 * numbers[i]) % 10 == 0;
            } else if (Double.isFinite(numbers[i])) {
                largestBare = Math.max(largestBare, numbers[i]);
            }
        }
        // Some locales group from five digits on.
        return largestBare < 10_000 && (largestBare >= 100 || (endsInZero && largestBare > 1));
    }

    private String reading(boolean grouped) {
        return grouped ? openText.replace(",", "").replace(".", "") : openText.replace(',', '.');
    }

    private static String name(byte mark) {
        return mark == '.' ? "point" : "comma";
    }
}
