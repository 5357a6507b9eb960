package org.invloc.internal.milp.search;

import java.util.List;
import java.util.stream.Stream;
import org.invloc.internal.milp.peaks.Witness;

/**
 * The binaries that are set on the way to a node of the search.
 *
 * @param witnesses who satisfies some of the peak rows
 * @param changes which changes are paid for or forbidden
 */
public record SearchBranch(List<Witness> witnesses, ChangeDecisions changes) {
    public static final SearchBranch ROOT = new SearchBranch(List.of(), ChangeDecisions.NONE);

    SearchBranch with(Witness witness) {
        return new SearchBranch(
                Stream.concat(witnesses.stream(), Stream.of(witness)).toList(), changes);
    }

    SearchBranch with(ChangeDecisions other) {
        return new SearchBranch(witnesses, other);
    }
}
