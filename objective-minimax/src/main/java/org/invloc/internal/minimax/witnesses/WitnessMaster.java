package org.invloc.internal.minimax.witnesses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.RivalPeakRow;
import org.invloc.api.spi.Ties;
import org.invloc.internal.minimax.geometry.TargetDistances;
import org.invloc.internal.minimax.holders.HolderProgress;
import org.invloc.internal.minimax.holders.HolderStrategy;
import org.invloc.internal.minimax.holders.KeptTotals;

/** Meets {@link RivalPeakRow}s at the least linear, quadratic or Chebyshev cost, while groups keep their totals. */
public final class WitnessMaster implements Master {
    private final ChangeCost cost;
    private final Clients clients;
    private final Deadline deadline;
    private final KeptTotals totals;
    private final List<PeakRow> rows = new ArrayList<>();
    private HolderProgress progress = new HolderProgress();

    private record LeftSide(Clients clients, Deadline deadline, Values terms) implements TargetDistances {
        @Override
        public double distance(int client) {
            return terms.get(client);
        }

        @Override
        public double doubt(int client) {
            return Ties.rounding(1);
        }
    }

    public WitnessMaster(ChangeCost cost, Clients clients, Deadline deadline) {
        this.cost = cost;
        this.clients = clients;
        this.deadline = deadline;
        totals = new KeptTotals(clients);
    }

    @Override
    public void add(Row row) {
        if (row instanceof RivalPeakRow rival) {
            if (!rows.isEmpty() && !rows.get(0).left().equals(rival.peaks().left())) {
                throw new IllegalArgumentException("The rivals' rows of one solve must have the same left side.");
            }
            rows.add(rival.peaks());
        } else {
            totals.add((LinearRow) row);
        }
        progress = new HolderProgress();
    }

    @Override
    public MasterAnswer solve() {
        if (rows.isEmpty()) {
            return MasterAnswer.solved(clients.weights(), 0);
        }
        return HolderStrategy.forCost(cost)
                .orElseThrow()
                .of(new LeftSide(clients, deadline, rows.get(0).left()), new WitnessChoice(rows, deadline), totals)
                .cheapest(List.of(), progress)
                .<MasterAnswer>map(weights ->
                        MasterAnswer.solved(weights, cost.total(clients, weights) * (1 - HolderStrategy.GAP)))
                .orElseGet(MasterAnswer::infeasible);
    }

    @Override
    public double boundAtLimit() {
        return progress.bound();
    }

    @Override
    public Optional<Values> weightsAtLimit() {
        return progress.weights();
    }
}
