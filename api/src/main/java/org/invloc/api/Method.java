package org.invloc.api;

import java.util.Locale;

/** Which rows the loop generates, and when it stops. */
public enum Method {
    /** Uses every row the objective knows, and stops when the weights are proved optimal. */
    EXACT,
    /** Fathali's Algorithm A1 as printed: one secant row a round, until a stopping rule holds. */
    PAPER;

    /** Returns the name that options and files use. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
