package org.invloc.internal.formats.coordinates;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The side of the equator or of the prime meridian on which an angle lies. */
public enum Hemisphere {
    NORTH,
    SOUTH,
    EAST,
    WEST;

    /** Reads a name or its initial. "O" is not read, since it is east in German and west in Spanish. */
    public static @Nullable Hemisphere named(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "n", "north", "northern", "nord", "norte" -> NORTH;
            case "s", "south", "southern", "sud", "süd", "sul", "sur" -> SOUTH;
            case "e", "east", "eastern", "est", "este", "ost" -> EAST;
            case "w", "west", "western", "oeste", "ouest", "ovest" -> WEST;
            default -> null;
        };
    }

    public boolean isOfLatitude() {
        return this == NORTH || this == SOUTH;
    }

    public boolean isNegative() {
        return this == SOUTH || this == WEST;
    }
}
