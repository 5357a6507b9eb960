package org.invloc.api;

import java.util.Locale;

/** How a solve ended; each constant stands for one kind of {@link Result}. */
public enum Status {
    /** The weights are proved cheapest, and make the target optimal. */
    OPTIMAL,
    /** There are weights, but no proof. */
    APPROXIMATE,
    /** No allowed weights make the target optimal. */
    INFEASIBLE,
    /** The solve was stopped early. */
    LIMIT;

    /** Returns the name that files use. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
