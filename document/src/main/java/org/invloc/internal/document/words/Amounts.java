package org.invloc.internal.document.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.DistanceUnit;
import org.invloc.api.Numbers;
import org.invloc.api.Provenance;

/** All rounding for people. Figures and cells keep every digit before the point; sentences say millions in words. */
public final class Amounts {
    private static final int DIGITS = 6;
    private static final int DIGITS_SAID = 3;
    private static final int DISTANCE_DIGITS = 4;
    private static final List<String> POWERS_OF_THOUSAND = List.of("", "", "million", "billion", "trillion");
    private static final MathContext WITHOUT_SOLVER_NOISE = new MathContext(8);

    private Amounts() {}

    /** Returns, for example, "72.7461" or "34,408,650". */
    public static String full(double number) {
        return full(number, DIGITS);
    }

    /** Rounds to so many digits, but keeps all before the point. */
    public static String full(double number, int digits) {
        return grouped(Numbers.brief(number, digits));
    }

    public static String signed(double number) {
        return (number > 0 ? "+" : "") + full(number);
    }

    /** Returns, for example, "72.7461" or "34.4 million". */
    public static String said(double number) {
        return said(number, DIGITS_SAID);
    }

    /** Says a number of a million or more with so many digits, and a smaller one in full. */
    public static String said(double number, int digits) {
        if (!(Math.abs(number) >= 1e6 && Math.abs(number) < 1e15)) {
            return full(number);
        }
        BigDecimal rounded = new BigDecimal(number, new MathContext(digits));
        int power = Math.min((rounded.precision() - rounded.scale() - 1) / 3, POWERS_OF_THOUSAND.size() - 1);
        return full(rounded.movePointLeft(3 * power).doubleValue()) + " " + POWERS_OF_THOUSAND.get(power);
    }

    /** Returns how many digits it takes to tell two numbers apart when they are said. */
    public static int digitsToTellApart(double one, double other) {
        return IntStream.rangeClosed(DIGITS_SAID, DIGITS)
                .filter(digits -> !said(one, digits).equals(said(other, digits)))
                .findFirst()
                .orElse(DIGITS_SAID);
    }

    /** Spells a distance that describes a service, and is not the answer itself. */
    public static String distance(double distance) {
        return full(distance, DISTANCE_DIGITS);
    }

    /**
     * Spells a share as a percentage. A short one, as people type it, stays whole. Any other is rounded to the nearest
     * of three digits, or of as many as it takes to tell it from 100%.
     */
    public static String share(double share) {
        return grouped(spell(share, RoundingMode.HALF_UP));
    }

    /** Spells a share after "within" or "more than", with "about" where the figure alone would claim too much. */
    public static String shareAsLimit(double share) {
        return (spell(share, RoundingMode.HALF_UP).equals(shareToType(share)) ? "" : "about ") + share(share);
    }

    /** Spells a share as a setting takes it back: rounded up, so that it allows no less. */
    public static String shareToType(double share) {
        return spell(share, RoundingMode.UP);
    }

    private static String spell(double share, RoundingMode rounding) {
        if (!Double.isFinite(100 * share)) {
            return Numbers.percent(share);
        }
        BigDecimal percent = new BigDecimal(100 * share, WITHOUT_SOLVER_NOISE).stripTrailingZeros();
        BigDecimal shown = percent.precision() <= DIGITS
                ? percent
                : IntStream.rangeClosed(DIGITS_SAID, percent.precision())
                        .mapToObj(digits -> percent.round(new MathContext(digits, rounding)))
                        .filter(rounded -> rounded.abs().doubleValue() != 100)
                        .findFirst()
                        .orElse(percent);
        return Numbers.brief(shown.doubleValue(), WITHOUT_SOLVER_NOISE.getPrecision()) + "%";
    }

    /** Spells a change as a share of today's amount, which is infinite for a rise from zero. */
    public static String signedShare(double share) {
        return Double.isInfinite(share) ? "from 0" : (share > 0 ? "+" : "") + share(share);
    }

    /** Returns, for example, "1 weight" or "18 weights". */
    public static String count(int count, String noun) {
        return full(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns, for example, "10 of 18 weights". */
    public static String part(int some, int all, String noun) {
        return full(some) + " of " + count(all, noun);
    }

    /** Returns the unit of the distances after a space, such as " km", and nothing if it is not known. */
    public static String distanceUnit(Clients clients, Provenance provenance) {
        return unitOf(clients, provenance).map(symbol -> " " + symbol).orElse("");
    }

    /** Returns the symbol of the distances' unit, if it is known. */
    public static Optional<String> unitOf(Clients clients, Provenance provenance) {
        return DistanceUnit.of(clients, provenance.providers().getOrDefault("norm", ""))
                .map(DistanceUnit::symbol);
    }

    private static String grouped(String plain) {
        int start = plain.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < plain.length() && Character.isDigit(plain.charAt(end))) {
            end++;
        }
        StringBuilder text = new StringBuilder(plain);
        for (int at = end - 3; at > start; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
