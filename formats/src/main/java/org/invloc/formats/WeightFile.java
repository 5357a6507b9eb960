package org.invloc.formats;

import java.util.List;
import org.invloc.api.Values;
import org.invloc.api.Warning;

/** What a file of weights held. Immutable and thread-safe. */
public final class WeightFile {
    private final Values weights;
    private final List<Warning> warnings;

    WeightFile(Values weights, List<Warning> warnings) {
        this.weights = weights;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns one weight for each client, in the clients' order. */
    public Values weights() {
        return weights;
    }

    /** Returns what was assumed, skipped or left unused in reading them. */
    public List<Warning> warnings() {
        return warnings;
    }
}
