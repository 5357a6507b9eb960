package org.invloc.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What distances are measured in: a length, or a time of travel. */
public enum DistanceUnit {
    /** Metres. */
    METRE("m", 1, "metre meter"),
    /** Kilometres. */
    KILOMETRE("km", 1000, "kilometre kilometer"),
    /** International feet. */
    FOOT("ft", 0.3048, "foot feet"),
    /** The feet of older American projections. */
    US_SURVEY_FOOT("ftUS", 1200.0 / 3937, "ftus"),
    /** Statute miles. */
    MILE("mi", 1609.344, "mile"),
    /** Seconds. */
    SECOND("s", 1, "second sec"),
    /** Minutes. */
    MINUTE("min", 60, "minute min"),
    /** Hours. */
    HOUR("h", 3600, "hour hr");

    /** The norms that give a length in the unit of the coordinates. */
    private static final Pattern PLANAR_LENGTH = Pattern.compile("auto|linf|l[\\d.]+");

    private final String symbol;

    /** In metres or seconds. */
    private final double size;

    /** Separated by spaces. Each may also take an s. */
    private final String words;

    DistanceUnit(String symbol, double size, String words) {
        this.symbol = symbol;
        this.size = size;
        this.words = words;
    }

    /**
     * Returns the unit of the clients' distances, if it is known: that of their candidates' matrix, kilometres on the
     * globe, or that of their coordinates.
     *
     * @param norm as the solver or an answer's provenance names it
     */
    public static Optional<DistanceUnit> of(Clients clients, String norm) {
        Optional<DistanceMatrix> matrix = clients.attachment(Candidates.class).flatMap(Candidates::matrix);
        if (matrix.isPresent()) {
            return matrix.get().unit();
        }
        if (clients.isGeographic()) {
            return Optional.of(KILOMETRE)
                    .filter(unit -> norm.equals(SolverOptions.AUTO) || norm.equals("great-circle"));
        }
        return clients.coordinateUnit()
                .filter(unit -> PLANAR_LENGTH.matcher(norm).matches());
    }

    /** Returns the unit with this symbol or English name, in any case. */
    public static Optional<DistanceUnit> named(String word) {
        String name = word.toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(unit -> unit.symbol.equals(name)
                        || Stream.of(unit.words.split(" ")).anyMatch(own -> name.equals(own) || name.equals(own + "s")))
                .findFirst();
    }

    /** Returns the length of so many metres, as a reference system gives its unit. */
    public static Optional<DistanceUnit> ofMetres(double metres) {
        return Stream.of(values())
                .filter(unit -> !unit.isTime() && Math.abs(metres / unit.size - 1) < 1e-7)
                .findFirst();
    }

    /** Returns what follows a number, such as {@code km}. */
    public String symbol() {
        return symbol;
    }

    /** Tells whether it is a time, as opposed to a length. */
    public boolean isTime() {
        return compareTo(SECOND) >= 0;
    }

    /**
     * Converts an amount of this unit. It works in decimals, so that 1.1 km is exactly 1100 m and a tie stays one.
     *
     * @throws IllegalArgumentException if one is a time and the other a length
     */
    public double convert(double amount, DistanceUnit to) {
        if (isTime() != to.isTime()) {
            throw new IllegalArgumentException(symbol + " cannot be converted to " + to.symbol);
        }
        return BigDecimal.valueOf(amount)
                .multiply(BigDecimal.valueOf(size))
                .divide(BigDecimal.valueOf(to.size), MathContext.DECIMAL128)
                .doubleValue();
    }
}
