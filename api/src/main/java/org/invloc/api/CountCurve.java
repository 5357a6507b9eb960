package org.invloc.api;

import java.util.List;
import java.util.Optional;

/**
 * The best set of each size in a range.
 *
 * @param points one for each count, ascending
 * @param provenance the providers and settings used
 * @param warnings what the user should know
 */
public record CountCurve(List<Entry> points, Provenance provenance, List<Warning> warnings) implements Answer {
    /** Copies the lists. */
    public CountCurve {
        points = List.copyOf(points);
        warnings = List.copyOf(warnings);
    }

    /**
     * The answer for one count.
     *
     * @param count the size of the set
     * @param status that of the location; without one, infeasible if no set will do, or limit if time ran out first
     * @param location the best set found, with its score and details
     * @param reason why no set will do, if the status is infeasible
     */
    public record Entry(int count, Status status, Optional<Location> location, Optional<String> reason) {}

    /** Returns limit if any count met it, or else approximate if any is, or else optimal. Some count has a set. */
    public Status status() {
        List<Status> all = points.stream().map(Entry::status).toList();
        if (all.contains(Status.LIMIT)) {
            return Status.LIMIT;
        }
        return all.contains(Status.APPROXIMATE) ? Status.APPROXIMATE : Status.OPTIMAL;
    }

    @Override
    public CountCurve withWarnings(List<Warning> warnings) {
        return new CountCurve(points, provenance, warnings);
    }
}
