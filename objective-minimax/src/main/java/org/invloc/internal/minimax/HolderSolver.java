package org.invloc.internal.minimax;

import java.util.HashSet;
import java.util.Set;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.RivalPeakRow;
import org.invloc.api.spi.Support;
import org.invloc.internal.minimax.holders.HolderMaster;
import org.invloc.internal.minimax.level.LevelRows;
import org.invloc.internal.minimax.witnesses.WitnessMaster;

/**
 * Provides {@link HolderMaster}, the exact master for minimax with kept totals or a convex cost other than the linear,
 * and {@link WitnessMaster}, which runs the same search for the p-centre.
 */
public final class HolderSolver implements MasterSolver {
    /** For {@link java.util.ServiceLoader}. */
    public HolderSolver() {}

    @Override
    public String id() {
        return "holders";
    }

    @Override
    public String description() {
        return "Exact minimax and p-centre, with kept totals and any convex cost, by a search over the level and its holders";
    }

    @Override
    public int priority() {
        return 90;
    }

    @Override
    public Set<ChangeCost> knownCosts() {
        return Set.of(ChangeCost.values());
    }

    @Override
    public Support supports(MasterRequest request) {
        Set<Class<? extends Row>> kinds = new HashSet<>(request.rowKinds());
        if (request.hasKeptTotalsOnly()) {
            kinds.remove(LinearRow.class);
        }
        return Support.onlyIf(
                        HolderMaster.minimises(request.cost()),
                        "cannot minimise a " + request.cost().id() + " cost")
                .and(Support.onlyIf(
                        LevelRows.KINDS.containsAll(kinds) || kinds.equals(Set.of(RivalPeakRow.class)),
                        "solves only minimax by the exact method, under a norm with slopes, and p-centre, and takes no"
                                + " further rows but kept totals"));
    }

    @Override
    public Master open(MasterRequest request, Clients clients, Deadline deadline) {
        return request.rowKinds().contains(RivalPeakRow.class)
                ? new WitnessMaster(request.cost(), clients, deadline)
                : new HolderMaster(request.cost(), clients);
    }
}
