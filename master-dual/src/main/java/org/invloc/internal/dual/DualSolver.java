package org.invloc.internal.dual;

import java.util.List;
import java.util.Set;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Support;
import org.invloc.internal.dual.linear.LinearCost;

/** Provides the master {@code dual}. Prefer it to a general solver whenever rows are far fewer than clients. */
public final class DualSolver implements MasterSolver {
    private static final Parameter SAMPLING = Parameter.optional(
            "dual.sampling", "whether to solve a sample of the clients first: auto, on or off", "auto");

    /** With fewer clients, sampling saves less than it costs. */
    private static final int WORTH_SAMPLING = 3_000;

    @Override
    public String id() {
        return "dual";
    }

    @Override
    public String description() {
        return "Dual simplex and Newton's method for few rows and many clients";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(SAMPLING);
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public Set<ChangeCost> knownCosts() {
        return Set.of(ChangeCost.LINEAR, ChangeCost.CHEBYSHEV, ChangeCost.QUADRATIC);
    }

    @Override
    public Support supports(MasterRequest request) {
        sampling(request); // Refuses an unfit value before any solving.
        return Support.onlyIf(Set.of(LinearRow.class).containsAll(request.rowKinds()), "takes only linear rows");
    }

    @Override
    public Master open(MasterRequest request, Clients clients, Deadline deadline) {
        int worthSampling = switch (sampling(request)) {
            case "on" -> 0;
            case "off" -> Integer.MAX_VALUE;
            default -> WORTH_SAMPLING;
        };
        return new DualMaster(clients, request.cost(), new LinearCost(worthSampling), deadline);
    }

    private static String sampling(MasterRequest request) {
        return request.parameters().choice(SAMPLING, List.of("auto", "on", "off"));
    }
}
