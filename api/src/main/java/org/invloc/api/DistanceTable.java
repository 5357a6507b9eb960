package org.invloc.api;

import java.util.List;

/**
 * The distances that a question about sets would read, after any rounding and limit.
 *
 * @param distances in the order of the clients and of their candidates
 * @param provenance names the norm
 * @param warnings what the user should know
 */
public record DistanceTable(DistanceMatrix distances, Provenance provenance, List<Warning> warnings) implements Answer {
    /** Copies the warnings. */
    public DistanceTable {
        warnings = List.copyOf(warnings);
    }

    @Override
    public DistanceTable withWarnings(List<Warning> warnings) {
        return new DistanceTable(distances, provenance, warnings);
    }
}
