package org.invloc.api;

import java.util.List;

/** The answer to a forward problem: the best site under today's weights. */
public final class Location {
    private final Site site;
    private final Score score;
    private final Status status;
    private final Provenance provenance;
    private final List<Warning> warnings;

    private Location(Site site, Score score, Status status, Provenance provenance, List<Warning> warnings) {
        this.site = site;
        this.score = score;
        this.status = status;
        this.provenance = provenance;
        this.warnings = List.copyOf(warnings);
    }

    /** Describes a site that is proved best. The solver does this; embedders need it only in a test. */
    public static Location optimal(Site site, Score score, Provenance provenance) {
        return new Location(site, score, Status.OPTIMAL, provenance, List.of());
    }

    /** Describes the best site found, without a proof. */
    public static Location approximate(Site site, Score score, Provenance provenance) {
        return new Location(site, score, Status.APPROXIMATE, provenance, List.of());
    }

    /** Returns this location with other warnings. */
    public Location withWarnings(List<Warning> warnings) {
        return new Location(site, score, status, provenance, warnings);
    }

    /** Returns the site, or one of them if several tie. */
    public Site site() {
        return site;
    }

    /** Returns what it scores. */
    public Score score() {
        return score;
    }

    /** Returns optimal, or approximate if the solver does not vouch that no other site is better. */
    public Status status() {
        return status;
    }

    /** Returns the providers and settings used. */
    public Provenance provenance() {
        return provenance;
    }

    /** Returns what the user should know about this answer. */
    public List<Warning> warnings() {
        return warnings;
    }
}
