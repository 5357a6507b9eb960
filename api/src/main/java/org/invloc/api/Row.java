package org.invloc.api;

import java.util.Optional;

/** A condition on the new weights. A provider may bring its own kind, together with a master that takes it. */
public interface Row {
    /**
     * Tells by how much the weights miss the condition, as a share of the terms involved, so that units do not matter.
     *
     * @return zero if the condition holds, and at most one
     */
    double violation(Values weights);

    /** Returns what it stands for, if it is one of the usual kinds. */
    default Optional<RowOrigin> origin() {
        return Optional.empty();
    }
}
