package org.invloc.internal.ojalgo;

import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Engine;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Support;
import org.invloc.internal.milp.MilpMaster;

/** Provides the general master that needs no native code. */
public final class OjAlgoSolver implements MasterSolver {
    /** For {@link java.util.ServiceLoader}. */
    public OjAlgoSolver() {}

    @Override
    public String id() {
        return "ojalgo";
    }

    @Override
    public String description() {
        return "Linear and mixed-integer programs in pure Java, for linear, Chebyshev and Hamming costs";
    }

    @Override
    public int priority() {
        return 10;
    }

    @Override
    public Support supports(MasterRequest request) {
        return MilpMaster.supports(request);
    }

    @Override
    public Optional<Engine> engine() {
        return Optional.of(new OjAlgoEngine());
    }

    @Override
    public Master open(MasterRequest request, Clients clients, Deadline deadline) {
        return new MilpMaster(request.cost(), clients, deadline, new OjAlgoEngine());
    }
}
