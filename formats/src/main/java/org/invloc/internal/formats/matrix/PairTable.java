package org.invloc.internal.formats.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.invloc.api.DistanceUnit;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.MatrixLimits;
import org.jspecify.annotations.Nullable;

/** What every layout is read into: the pairs as the file gives them, before it is known which end is the client. */
public final class PairTable {
    /** How the file arranges its pairs. */
    public enum Shape {
        /** One by one, so that it may leave some out. */
        LONG,
        /** In a row for each origin. */
        WIDE,
        /** In rows or in columns, without telling which. */
        NESTED
    }

    /** Marks a pair that the file never mentions. */
    static final double ABSENT = Double.NaN;

    /** Marks a pair whose distance is left empty. */
    public static final double BLANK = Double.NEGATIVE_INFINITY;

    /** Marks a pair that is said to have no way. */
    public static final double NO_WAY = Double.POSITIVE_INFINITY;

    /** The largest integers of 32 and 64 bits, which routers write for no way; also in tenths, as OSRM did. */
    private static final Set<Double> LARGEST_INTEGERS =
            Set.of(0x1p31 - 1, 0x1p31, 0x1p32 - 1, 0x1p63, 0x1p64, 214_748_364.7, 429_496_729.5);

    private static final double LEAST_MARKER = 2e8;
    private static final double ABOUT_LARGEST_DOUBLE = 1e308;
    private static final double FLOAT_ROUNDING = 1e-3;

    /** A pair by the numbers of its ends. */
    public record Pair(int origin, int destination) {}

    /** Takes the pairs that a file mentions. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int one, int other, double distance);
    }

    public final MatrixEnd origins;
    public final MatrixEnd destinations;

    /** The pairs for which a service found no route, and gave an estimate. */
    public final List<Pair> estimated = new ArrayList<>();

    private final FileMessages messages;
    private final List<PairRow> rows = new ArrayList<>();
    private Shape shape = Shape.WIDE;
    private @Nullable DistanceUnit unit;
    private boolean hasSharedPlaces;
    private long mentioned;
    private int lastOrigin;
    private int lastDestination;

    public PairTable(MatrixRequest request, FileMessages messages) {
        this.messages = messages;
        origins = new MatrixEnd(request);
        destinations = new MatrixEnd(request);
    }

    /** Returns the number, or {@link #NO_WAY} if it is the largest of some type. */
    static double decode(double number) {
        boolean isMarker = number > LEAST_MARKER
                && (LARGEST_INTEGERS.contains(number)
                        || Math.abs(number / Float.MAX_VALUE - 1) < FLOAT_ROUNDING
                        || number > ABOUT_LARGEST_DOUBLE);
        return isMarker ? NO_WAY : number;
    }

    public Shape shape() {
        return shape;
    }

    public void shape(Shape found) {
        shape = found;
    }

    /** Returns what the figures are measured in, if the file tells. */
    public Optional<DistanceUnit> unit() {
        return Optional.ofNullable(unit);
    }

    void unit(DistanceUnit found) {
        unit = found;
    }

    /** Tells whether an id at both ends is known to name one place. */
    public boolean hasSharedPlaces() {
        return hasSharedPlaces;
    }

    public void hasSharedPlaces(boolean found) {
        hasSharedPlaces = found;
    }

    public double get(int origin, int destination) {
        return origin < rows.size() ? rows.get(origin).get(destination) : ABSENT;
    }

    /** Returns the pair of a member of one end with a member of the other, or {@link #ABSENT} if either is -1. */
    public double get(MatrixEnd end, int own, int other) {
        return own < 0 || other < 0 ? ABSENT : end == origins ? get(own, other) : get(other, own);
    }

    /** Returns an end's member in the pair that the file gave last. */
    public int last(MatrixEnd end) {
        return end == origins ? lastOrigin : lastDestination;
    }

    /** Takes the file's next pair, and returns what it was before. The place is for a message. */
    public double put(int origin, int destination, double distance, Supplier<String> place) {
        lastOrigin = origin;
        lastDestination = destination;
        origins.reach(origin);
        destinations.reach(destination);
        if (shape != Shape.LONG && (long) origins.size() * destinations.size() > MatrixLimits.PAIRS) {
            throw messages.error(place.get(), MatrixLimits.tooLarge(origins.size(), destinations.size()));
        }
        double earlier = set(origin, destination, distance);
        if (mentioned > MatrixLimits.PAIRS) {
            throw messages.error(place.get(), MatrixLimits.TOO_MANY_ROWS);
        }
        return earlier;
    }

    /** Returns what the pair was before. */
    public double set(int origin, int destination, double distance) {
        while (rows.size() <= origin) {
            rows.add(new PairRow());
        }
        double earlier = rows.get(origin).put(destination, distance, destinations.size());
        mentioned += Double.isNaN(earlier) ? 1 : 0;
        return earlier;
    }

    /** Goes over the pairs that are mentioned, each with its member of this end first. */
    public void forEach(MatrixEnd end, Visitor visitor) {
        Visitor turned = (origin, destination, distance) -> visitor.visit(destination, origin, distance);
        for (int origin = 0; origin < rows.size(); origin++) {
            rows.get(origin).forEach(origin, end == origins ? visitor : turned);
        }
    }

    /** Counts the pairs that the file never mentions. */
    public long countAbsent() {
        return (long) origins.size() * destinations.size() - mentioned;
    }

    public String describe(int origin, int destination) {
        return "the distance from " + name(origins, origin, "origin") + " to "
                + name(destinations, destination, "destination");
    }

    private static String name(MatrixEnd end, int number, String noun) {
        return end.hasIds() && end.isFullyNamed() ? FileMessages.quote(end.id(number)) : noun + " " + (number + 1);
    }
}
