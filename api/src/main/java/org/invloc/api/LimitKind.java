package org.invloc.api;

import java.util.Locale;

/** What stopped a solve early. */
public enum LimitKind {
    /** The time limit. */
    TIME,
    /** The limit on rounds. */
    ROUNDS,
    /** An interrupt of the solving thread, which stays interrupted. */
    INTERRUPT;

    /** Returns the name that files use. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
