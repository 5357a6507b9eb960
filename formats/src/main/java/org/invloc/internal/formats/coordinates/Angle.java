package org.invloc.internal.formats.coordinates;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.invloc.internal.formats.numbers.NumberScanner;
import org.invloc.internal.formats.numbers.Typography;
import org.jspecify.annotations.Nullable;

/**
 * A latitude or longitude as it was written: {@code -4,85}, {@code 004.85W}, {@code 52°24'10"N}, {@code N 52 24.5},
 * {@code 52:24:10}, {@code 52d24m10s}, or packed as {@code 5224N}.
 *
 * @param size in degrees, without a sign
 * @param hasMinus whether it starts with a minus sign, which counts even in {@code -0°30'}
 */
public record Angle(double size, boolean hasMinus, @Nullable Hemisphere hemisphere) {
    /** Minutes in a degree, and seconds in a minute. Rounding makes programs write 60 itself too. */
    public static final int SIXTY = 60;

    private static final int LONGEST = 80;
    private static final String NUMBER = "\\d++(?:[.,]\\d++)?+";
    private static final String SIDE = "north|south|east|west|[nsew]";
    private static final Pattern SPELLING = Pattern.compile(
            "(?:(?<before>" + SIDE + ") ?)?(?<sign>[-+])? ?(?<degrees>" + NUMBER + ") ?(?<mark>°|degrees|deg|[d:-])? ?"
                    + "(?:(?<minutes>" + NUMBER + ") ?(?:min|['m:-])? ?(?:(?<seconds>" + NUMBER + ") ?(?:sec|\")? ?)?)?"
                    + "(?<after>" + SIDE + ")?",
            Pattern.CASE_INSENSITIVE);

    /** After an "m" for minutes, a small "s" stands for seconds, and not for south. */
    private static final Pattern LETTER_FOR_SECONDS = Pattern.compile("(m ?" + NUMBER + " ?)s(?![eo])");

    /** Returns the angle that the text spells, or null. */
    public static @Nullable Angle parse(String text) {
        String ascii = Typography.toAscii(text);
        double number = NumberScanner.parse(ascii);
        if (!Double.isNaN(number)) {
            return new Angle(Math.abs(number), ascii.startsWith("-"), null);
        }
        if (ascii.length() > LONGEST) {
            return null;
        }
        Matcher parts = SPELLING.matcher(withPlainMarks(ascii));
        return parts.matches() && (parts.group("before") == null || parts.group("after") == null) ? of(parts) : null;
    }

    /** Returns the signed degrees. A minus sign and a letter for south or west say the same, so they do not cancel. */
    public double degrees() {
        return hasMinus || (hemisphere != null && hemisphere.isNegative()) ? 0 - size : size;
    }

    /** Tells whether the angle names no hemisphere of the other axis. */
    public boolean suits(boolean latitude) {
        return hemisphere == null || hemisphere.isOfLatitude() == latitude;
    }

    /** Returns degrees, minutes and seconds as degrees, or NaN if a part is too large or follows one with a fraction. */
    public static double sum(double degrees, double minutes, double seconds) {
        boolean inRange = minutes >= 0 && minutes <= SIXTY && seconds >= 0 && seconds <= SIXTY;
        boolean onlyLastHasFraction =
                (degrees % 1 == 0 || minutes + seconds == 0) && (minutes % 1 == 0 || seconds == 0);
        return inRange && onlyLastHasFraction
                ? ((degrees * SIXTY + minutes) * SIXTY + seconds) / (SIXTY * SIXTY)
                : Double.NaN;
    }

    private static @Nullable Angle of(Matcher parts) {
        String side = parts.group("before") != null ? parts.group("before") : parts.group("after");
        Hemisphere hemisphere = side == null ? null : Hemisphere.named(side);
        String degrees = parts.group("degrees");
        String mark = parts.group("mark");
        double size;
        if (parts.group("minutes") != null) {
            // Without a hemisphere, 12-10-24 is more likely a date.
            size = hemisphere == null && "-".equals(mark)
                    ? Double.NaN
                    : sum(valueOf(degrees), valueOf(parts.group("minutes")), valueOf(parts.group("seconds")));
        } else if (mark == null) {
            size = hemisphere == null ? Double.NaN : unpack(degrees, hemisphere.isOfLatitude() ? 2 : 3);
        } else {
            size = "-:".contains(mark) ? Double.NaN : valueOf(degrees);
        }
        return Double.isNaN(size) ? null : new Angle(size, "-".equals(parts.group("sign")), hemisphere);
    }

    /** Aviation and shipping give degrees a fixed number of digits, and append two each for minutes and seconds. */
    private static double unpack(String number, int degreeDigits) {
        int digits = number.split("[.,]", -1)[0].length();
        if (digits != degreeDigits + 2 && digits != degreeDigits + 4) {
            return valueOf(number);
        }
        int minutesEnd = digits == degreeDigits + 2 ? number.length() : degreeDigits + 2;
        return sum(
                valueOf(number.substring(0, degreeDigits)),
                valueOf(number.substring(degreeDigits, minutesEnd)),
                valueOf(number.substring(minutesEnd)));
    }

    private static double valueOf(@Nullable String number) {
        return number == null || number.isEmpty() ? 0 : NumberScanner.parse(number);
    }

    private static String withPlainMarks(String text) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter != ' ' || text.charAt(i - 1) != ' ') {
                plain.append(
                        switch (letter) {
                            case 'º', '˚' -> '°';
                            case '′', '‘', '´', 'ʹ' -> '\'';
                            case '″', '”', '“', 'ʺ' -> '"';
                            default -> letter;
                        });
            }
        }
        return LETTER_FOR_SECONDS.matcher(plain.toString().replace("''", "\"")).replaceFirst("$1\"");
    }
}
