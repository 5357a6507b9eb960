package org.invloc.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Which providers and settings produced an answer. */
public final class Provenance {
    private final Map<String, String> providers;
    private final Map<String, String> parameters;
    private final ChangeCost cost;
    private final boolean keepsTotal;
    private final Method method;

    private Provenance(
            Map<String, String> providers,
            Map<String, String> parameters,
            ChangeCost cost,
            boolean keepsTotal,
            Method method) {
        this.providers = Collections.unmodifiableMap(new LinkedHashMap<>(providers));
        this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        this.cost = cost;
        this.keepsTotal = keepsTotal;
        this.method = method;
    }

    /** Starts from the default settings. The solver does this; embedders need it only in a test. */
    public static Provenance of(Map<String, String> providers) {
        return new Provenance(providers, Map.of(), ChangeCost.LINEAR, false, Method.EXACT);
    }

    /** Returns this with other parameters. */
    public Provenance withParameters(Map<String, String> parameters) {
        return new Provenance(providers, parameters, cost, keepsTotal, method);
    }

    /** Returns this with another cost, and with the total weight kept or free. */
    public Provenance withChanges(ChangeCost cost, boolean keepsTotal) {
        return new Provenance(providers, parameters, cost, keepsTotal, method);
    }

    /** Returns this with another method. */
    public Provenance withMethod(Method method) {
        return new Provenance(providers, parameters, cost, keepsTotal, method);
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

    /** Tells whether the weights had to keep their sum. */
    public boolean keepsTotal() {
        return keepsTotal;
    }

    /** Returns the method. */
    public Method method() {
        return method;
    }
}
