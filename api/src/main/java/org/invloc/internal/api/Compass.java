package org.invloc.internal.api;

import java.util.List;

/** Names directions for people. */
public final class Compass {
    private static final List<String> WINDS =
            List.of("east", "north-east", "north", "north-west", "west", "south-west", "south", "south-east");

    private Compass() {}

    /** Returns the nearest of the eight winds to an angle in full turns, anticlockwise from east. */
    public static String wind(double turns) {
        return WINDS.get(Math.floorMod(Math.round(turns * WINDS.size()), WINDS.size()));
    }
}
