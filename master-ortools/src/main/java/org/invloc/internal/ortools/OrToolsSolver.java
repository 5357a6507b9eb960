package org.invloc.internal.ortools;

import java.util.List;
import java.util.Optional;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Engine;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Support;
import org.invloc.internal.milp.MilpMaster;

/** Provides the general master that runs on OR-Tools' native code. */
public final class OrToolsSolver implements MasterSolver {
    private static final Parameter BACKEND = Parameter.optional(
            "ortools.backend",
            "who sets the binaries: scip, glop in a branch and bound, or auto for the faster",
            "auto");

    /** For {@link java.util.ServiceLoader}. */
    public OrToolsSolver() {}

    @Override
    public String id() {
        return "ortools";
    }

    @Override
    public String description() {
        return "Linear and mixed-integer programs in native code, for linear, Chebyshev and Hamming costs";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(BACKEND);
    }

    @Override
    public int priority() {
        return 20;
    }

    @Override
    public Support availability() {
        return Natives.AVAILABILITY;
    }

    @Override
    public Support supports(MasterRequest request) {
        usesScip(request);
        return MilpMaster.supports(request);
    }

    @Override
    public Optional<Engine> engine() {
        return Optional.of(OrToolsEngine.general());
    }

    @Override
    public Master open(MasterRequest request, Clients clients, Deadline deadline) {
        availability().refusal().ifPresent(reason -> {
            throw new InvalidInputException("The master \"ortools\" " + reason + ". Choose another `master`.");
        });
        return new MilpMaster(request.cost(), clients, deadline, new OrToolsEngine(usesScip(request)));
    }

    /** SCIP's cutting planes pay under a Hamming cost; peak rows alone are solved faster without a big M. */
    private static boolean usesScip(MasterRequest request) {
        String backend = request.parameters().choice(BACKEND, List.of("auto", "scip", "glop"));
        return backend.equals("auto") ? request.cost() == ChangeCost.HAMMING : backend.equals("scip");
    }
}
