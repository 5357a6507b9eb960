package org.invloc.api;

import java.util.Locale;

/** One of the four ways in which a client can move, each with its own price and bound. */
public enum Heading {
    /** Towards greater x. */
    EAST,
    /** Towards smaller x. */
    WEST,
    /** Towards greater y. */
    NORTH,
    /** Towards smaller y. */
    SOUTH;

    /** Returns the name that columns and messages use. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
