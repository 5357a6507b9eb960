package org.invloc.api.spi;

import org.invloc.api.InvalidInputException;

/** A provider of one way to measure distance, or of a family of them. */
public interface Distance extends Provider {
    /** Tells whether the user's name for a norm means this provider. A family such as Lp answers to many. */
    default boolean answersTo(String name) {
        return id().equals(name);
    }

    /**
     * Returns the metric of a name that this provider answers to.
     *
     * @throws InvalidInputException if the name or a parameter is out of range
     */
    Metric metric(String name, Parameters parameters);
}
