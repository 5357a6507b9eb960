package org.invloc.internal.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.Support;

/** The master for every cost, and for linear and peak rows, on top of any library. */
public final class MilpMaster implements Master {
    private final ChangeCost cost;
    private final Bounds bounds;
    private final LeastTotalCharge linear;
    private final LeastPeakCharge chebyshev;
    private final List<Constraint> rows = new ArrayList<>();
    private double floor;

    public MilpMaster(ChangeCost cost, Clients clients, Deadline deadline, Engine engine) {
        this.cost = cost;
        bounds = Bounds.of(clients);
        linear = new LeastTotalCharge(clients, new TimedEngine(engine, deadline));
        chebyshev = new LeastPeakCharge(clients, linear);
    }

    /** Tells whether the request can be put as plain programs. */
    public static Support supports(MasterRequest request) {
        return Support.onlyIf(Set.of(LinearRow.class).containsAll(request.rowKinds()), "takes only linear rows")
                .and(Support.onlyIf(request.cost() != ChangeCost.HAMMING, "cannot minimise a hamming cost"));
    }

    @Override
    public void add(Row row) {
        rows.add(Constraint.of((LinearRow) row));
    }

    @Override
    public MasterAnswer solve() {
        Finding finding =
                cost == ChangeCost.CHEBYSHEV ? chebyshev.solve(rows, bounds, floor) : linear.solve(rows, bounds);
        floor = finding.lowerBound();
        return finding.weights().isPresent()
                ? MasterAnswer.solved(finding.weights().get(), floor)
                : MasterAnswer.infeasible(finding.ray().orElseThrow().multipliers());
    }
}
