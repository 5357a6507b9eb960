package org.invloc.internal.minimax;

import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Support;
import org.invloc.internal.minimax.level.LevelMaster;
import org.invloc.internal.minimax.level.LevelRows;

/** Provides {@link LevelMaster}, the exact master for minimax under a linear cost. */
public final class LevelSolver implements MasterSolver {
    /** For {@link java.util.ServiceLoader}. */
    public LevelSolver() {}

    @Override
    public String id() {
        return "level";
    }

    @Override
    public String description() {
        return "Exact minimax under a linear cost, by a search over the level; takes millions of clients";
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public Support supports(MasterRequest request) {
        return Support.onlyIf(
                        request.cost() == ChangeCost.LINEAR,
                        "cannot minimise a " + request.cost().id() + " cost")
                .and(Support.onlyIf(
                        LevelRows.KINDS.containsAll(request.rowKinds()),
                        "solves only minimax by the exact method, under a norm with slopes, and cannot keep the total"
                                + " weight or take further rows"));
    }

    @Override
    public Master open(MasterRequest request, Clients clients, Deadline deadline) {
        return new LevelMaster(clients, deadline);
    }
}
