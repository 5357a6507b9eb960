package org.invloc.api.spi;

import java.util.Map;
import java.util.Set;
import org.invloc.api.ChangeCost;
import org.invloc.api.Row;

/** What a master is asked to do, before any data is known. Immutable. */
public final class MasterRequest {
    private final ChangeCost cost;
    private final Set<Class<? extends Row>> rowKinds;
    private final Parameters parameters;
    private final boolean keptTotalsOnly;

    private MasterRequest(
            ChangeCost cost, Set<Class<? extends Row>> rowKinds, Parameters parameters, boolean keptTotalsOnly) {
        this.cost = cost;
        this.rowKinds = Set.copyOf(rowKinds);
        this.parameters = parameters;
        this.keptTotalsOnly = keptTotalsOnly;
    }

    /** Returns a request with no parameters. */
    public static MasterRequest of(ChangeCost cost, Set<Class<? extends Row>> rowKinds) {
        return new MasterRequest(cost, rowKinds, Parameters.of(Map.of()), false);
    }

    /** Returns this request with other parameters. */
    public MasterRequest with(Parameters parameters) {
        return new MasterRequest(cost, rowKinds, parameters, keptTotalsOnly);
    }

    /** Returns this request with the promise of {@link #hasKeptTotalsOnly}. */
    public MasterRequest withKeptTotalsOnly() {
        return new MasterRequest(cost, rowKinds, parameters, true);
    }

    /**
     * Tells whether every linear row is promised to keep a total that today's weights have: either of all clients, or of
     * {@linkplain org.invloc.api.LinearRow#groupTotal groups} that share none.
     */
    public boolean hasKeptTotalsOnly() {
        return keptTotalsOnly;
    }

    /** Returns the cost to minimise. */
    public ChangeCost cost() {
        return cost;
    }

    /** Returns every kind of row that may be added. */
    public Set<Class<? extends Row>> rowKinds() {
        return rowKinds;
    }

    /** Returns the parameters. */
    public Parameters parameters() {
        return parameters;
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return cost.id() + " cost under "
                + rowKinds.stream().map(Class::getSimpleName).sorted().toList();
    }
}
