package org.invloc.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Which providers and settings produced an answer. */
public final class Provenance {
    private final Map<String, String> providers;
    private final Map<String, String> parameters;
    private final ChangeCost cost;
    private final Method method;

    /** Copies the maps, keeping their order; each argument is explained at its accessor. */
    public Provenance(Map<String, String> providers, Map<String, String> parameters, ChangeCost cost, Method method) {
        this.providers = Collections.unmodifiableMap(new LinkedHashMap<>(providers));
        this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        this.cost = cost;
        this.method = method;
    }

    /** Returns the ids under the keys {@code objective}, {@code norm}, {@code subproblem} and, if used, {@code master}. */
    public Map<String, String> providers() {
        return providers;
    }

    /** Returns the parameters that were set for those providers, such as {@code radius}. */
    public Map<String, String> parameters() {
        return parameters;
    }

    /** Returns how changes were priced. */
    public ChangeCost cost() {
        return cost;
    }

    /** Returns the method. */
    public Method method() {
        return method;
    }
}
