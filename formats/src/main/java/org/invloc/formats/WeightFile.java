package org.invloc.formats;

import java.util.List;
import java.util.Map;
import org.invloc.api.Values;
import org.invloc.api.Warning;

/** What a file of weights held. Immutable and thread-safe. */
public final class WeightFile {
    private final Values weights;
    private final List<Warning> warnings;

    private final Map<String, String> recorded;

    WeightFile(Values weights, List<Warning> warnings, Map<String, String> recorded) {
        this.recorded = recorded;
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

    /**
     * Returns the settings and figures that a JSON or GeoJSON result records, such as {@code costKind}, or nothing for
     * any other file. Nested keys are joined by dots, as in {@code providers.objective}, and the items of a short list
     * by commas.
     */
    public Map<String, String> recorded() {
        return recorded;
    }
}
