package org.invloc.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer to a forward problem: the best site under today's weights. */
public final class Location implements Answer {
    private final Site site;
    private final Score score;
    private final Status status;
    private final Provenance provenance;
    private final List<Warning> warnings;
    private final List<Detail> details;
    private final @Nullable Score bound;
    private final @Nullable LimitKind limit;
    private final @Nullable Margins margins;

    private Location(
            Site site,
            Score score,
            Status status,
            Provenance provenance,
            @Nullable Score bound,
            @Nullable LimitKind limit) {
        this.site = site;
        this.score = score;
        this.status = status;
        this.provenance = provenance;
        this.bound = bound;
        this.limit = limit;
        warnings = List.of();
        details = List.of();
        margins = null;
    }

    private Location(Location other, List<Warning> warnings, List<Detail> details, @Nullable Margins margins) {
        site = other.site;
        score = other.score;
        status = other.status;
        provenance = other.provenance;
        bound = other.bound;
        limit = other.limit;
        this.warnings = List.copyOf(warnings);
        this.details = List.copyOf(details);
        this.margins = margins;
    }

    /** Describes a site that is proved best. The solver does this; embedders need it only in a test. */
    public static Location optimal(Site site, Score score, Provenance provenance) {
        return new Location(site, score, Status.OPTIMAL, provenance, null, null);
    }

    /** Describes the best site found, without a proof. */
    public static Location approximate(Site site, Score score, Provenance provenance) {
        return new Location(site, score, Status.APPROXIMATE, provenance, null, null);
    }

    /** Describes a site that is within the allowed gap of a score that no site can better. */
    public static Location near(Site site, Score score, Score bound, Provenance provenance) {
        return new Location(site, score, Status.APPROXIMATE, provenance, bound, null);
    }

    /** Describes the best site found by the time limit, and a score that no site can better. */
    public static Location limit(Site site, Score score, Score bound, Provenance provenance) {
        return new Location(site, score, Status.LIMIT, provenance, bound, LimitKind.TIME);
    }

    /** Describes the best site found by an interrupt, and a score that no site can better. */
    public static Location interrupted(Site site, Score score, Score bound, Provenance provenance) {
        return new Location(site, score, Status.LIMIT, provenance, bound, LimitKind.INTERRUPT);
    }

    @Override
    public Location withWarnings(List<Warning> warnings) {
        return new Location(this, warnings, details, margins);
    }

    /** Returns this location with other details. */
    public Location withDetails(List<Detail> details) {
        return new Location(this, warnings, details, margins);
    }

    /** Returns this location with the margins of its candidates. */
    public Location withMargins(Margins margins) {
        return new Location(this, warnings, details, margins);
    }

    /** Returns the site, or one of them if several tie. */
    public Site site() {
        return site;
    }

    /** Returns what it scores. */
    public Score score() {
        return score;
    }

    /** Returns optimal, approximate if the solver does not vouch that no site is better, or limit if it was stopped. */
    public Status status() {
        return status;
    }

    @Override
    public Provenance provenance() {
        return provenance;
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns a score that no site can better, if a limit or the allowed gap ended the search. */
    public Optional<Score> bound() {
        return Optional.ofNullable(bound);
    }

    /** Returns what stopped the search, if the status is limit. */
    public Optional<LimitKind> stoppedBy() {
        return Optional.ofNullable(limit);
    }

    /** Returns what the objective can tell about the site. */
    public List<Detail> details() {
        return details;
    }

    /** Returns the margins of the candidates, if they were asked for. */
    public Optional<Margins> margins() {
        return Optional.ofNullable(margins);
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return status.id() + ": " + site + ", " + score.label() + " " + Numbers.brief(score.value());
    }
}
