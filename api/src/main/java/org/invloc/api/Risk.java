package org.invloc.api;

import java.util.List;
import java.util.Optional;

/**
 * How safe a target is, if each weight may lie anywhere from 1 − drift to 1 + drift times today's, whatever the others
 * do.
 *
 * @param target the site that was assessed
 * @param today how it stands under today's weights
 * @param cases the worst case of each drift, ascending: several for a curve, and otherwise one
 * @param safeDrift what is proved of the largest drift, if that was the question
 * @param provenance the providers and settings used
 * @param warnings what the user should know
 */
public record Risk(
        Site target,
        Standing today,
        List<WorstCase> cases,
        Optional<SafeDrift> safeDrift,
        Provenance provenance,
        List<Warning> warnings)
        implements Answer {
    /**
     * A drift up to which the target is proved to stay within a share. If the answer is optimal, the worst case's drift
     * is at most 10⁻⁶ larger.
     *
     * @param share the share that was asked for
     * @param drift the drift, which is zero if none is proved
     */
    public record SafeDrift(double share, double drift) {}

    /** Copies the lists. */
    public Risk {
        cases = List.copyOf(cases);
        warnings = List.copyOf(warnings);
    }

    /** Returns the worst case of the drift that was asked for or found, or of a curve's largest. */
    public WorstCase worst() {
        return cases.get(cases.size() - 1);
    }

    /** Tells whether it has the cases of several drifts. */
    public boolean isCurve() {
        return cases.size() > 1;
    }

    /** Returns optimal if every case is proved, and infeasible if the target trails by more than the share today. */
    public Status status() {
        return cases.stream().map(WorstCase::status).max(Status::compareTo).orElseThrow();
    }

    @Override
    public Risk withWarnings(List<Warning> warnings) {
        return new Risk(target, today, cases, safeDrift, provenance, warnings);
    }
}
