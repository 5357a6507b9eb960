package org.invloc.formats;

import java.util.List;
import org.invloc.api.Candidates;
import org.invloc.api.Warning;

/**
 * What the files of candidate sites and distances held. Immutable and thread-safe.
 *
 * @since 1.1
 */
public final class CandidateFile {
    private final Candidates candidates;
    private final List<Warning> warnings;

    CandidateFile(Candidates candidates, List<Warning> warnings) {
        this.candidates = candidates;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the candidates. None is fixed, and one is to be chosen, unless the clients' graph says how many. */
    public Candidates candidates() {
        return candidates;
    }

    /** Returns what was assumed or left unused in reading them, and how many pairs are unreachable. */
    public List<Warning> warnings() {
        return warnings;
    }
}
