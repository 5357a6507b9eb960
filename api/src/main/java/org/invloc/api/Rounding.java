package org.invloc.api;

import java.util.Locale;

/** How each distance to a candidate site becomes a whole number, as in published benchmarks. */
public enum Rounding {
    /** The fraction is dropped. */
    DOWN,
    /** To the nearest, and up from a half. */
    NEAREST;

    /** Returns it as the option is written. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
