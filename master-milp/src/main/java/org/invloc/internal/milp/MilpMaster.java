package org.invloc.internal.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Engine;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.Support;
import org.invloc.api.spi.TimedEngine;
import org.invloc.internal.milp.cost.CostStrategies;
import org.invloc.internal.milp.linear.LpResult;
import org.invloc.internal.milp.linear.RowCombination;
import org.invloc.internal.milp.linear.WeightBounds;
import org.invloc.internal.milp.peaks.PeakRows;
import org.invloc.internal.milp.search.BestWeights;
import org.invloc.internal.milp.search.CostStrategy;
import org.invloc.internal.milp.search.MasterInstance;
import org.invloc.internal.milp.search.MixedIntegerSearch;
import org.jspecify.annotations.Nullable;

/**
 * The master for linear, Chebyshev and Hamming costs under linear rows and peak rows, on top of any library.
 *
 * <p>Linear rows under a convex cost make a linear program, whose multipliers it hands over. A Hamming cost or a peak
 * row needs binaries, which a {@link MixedIntegerSearch} sets. Weights always come from a linear program that is solved
 * to rounding. Where the cost leaves ties, the weights of least linear cost are taken.
 */
public final class MilpMaster implements Master {
    private final CostStrategy cost;
    private final Clients clients;
    private final TimedEngine engine;
    private final List<SparseRow> rows = new ArrayList<>();
    private final PeakRows peaks = new PeakRows();
    private boolean allLinear = true;
    private Values latest;

    /** Rows are only ever added, so each lower bound holds for all later solves. */
    private double floor;

    /** The multipliers that proved the floor, for the rows that there were then. */
    private Values multipliers = Values.of();

    /** The search under all rows so far, once it has begun. */
    private @Nullable BestWeights progress;

    public MilpMaster(ChangeCost cost, Clients clients, Deadline deadline, Engine engine) {
        this.cost = strategyFor(cost);
        this.clients = clients;
        this.engine = new TimedEngine(engine, deadline);
        latest = clients.weights();
    }

    /** Tells whether the request can be put as plain programs. */
    public static Support supports(MasterRequest request) {
        return Support.onlyIf(
                        CostStrategies.of(request.cost()).isPresent(),
                        "cannot minimise a " + request.cost().id() + " cost")
                .and(Support.onlyIf(
                        Set.of(LinearRow.class, PeakRow.class).containsAll(request.rowKinds()),
                        "takes only linear rows and peak rows"));
    }

    private static CostStrategy strategyFor(ChangeCost cost) {
        return CostStrategies.of(cost)
                .orElseThrow(() -> new IllegalArgumentException("It cannot minimise a " + cost.id() + " cost."));
    }

    @Override
    public void add(Row row) {
        progress = null;
        if (row instanceof PeakRow peak) {
            allLinear = false;
            if (!peaks.add(peak)) {
                rows.add(SparseRow.of(LinearRow.atMost(peak.left(), 0)));
            }
        } else {
            rows.add(SparseRow.of((LinearRow) row));
        }
    }

    @Override
    public MasterAnswer solve() {
        MasterInstance instance = new MasterInstance(clients, cost, rows, peaks, WeightBounds.of(clients), engine);
        cost.check(instance);
        LpResult result = cost.isConvex() && peaks.levels() == 0 ? instance.solveLinearRows(floor) : search(instance);
        if (result.weights().isEmpty()) {
            return result.ray()
                    .filter(ray -> allLinear)
                    .map(ray -> MasterAnswer.infeasible(ray.multipliers()))
                    .orElseGet(MasterAnswer::infeasible);
        }
        latest = result.weights().get();
        floor = Math.min(Math.max(floor, result.lowerBound()), cost.kind().total(clients, latest));
        if (!allLinear || !cost.isConvex()) {
            return MasterAnswer.solved(latest, floor);
        }
        Values proved = result.proof().map(RowCombination::multipliers).orElse(multipliers);
        multipliers = Values.generate(rows.size(), r -> r < proved.size() ? proved.get(r) : 0);
        return MasterAnswer.solved(latest, floor, multipliers);
    }

    private LpResult search(MasterInstance instance) {
        MixedIntegerSearch search = new MixedIntegerSearch(instance);
        progress = search.best();
        LpResult result = search.run(latest, floor);
        return result.weights()
                .flatMap(weights -> leastLinearCostAmongTies(instance, weights))
                .map(result::withWeights)
                .orElse(result);
    }

    private Optional<Values> leastLinearCostAmongTies(MasterInstance instance, Values weights) {
        return cost.noDearerThan(clients, instance.bounds(), weights)
                .map(bounds -> new MasterInstance(clients, strategyFor(ChangeCost.LINEAR), rows, peaks, bounds, engine))
                .flatMap(ties -> new MixedIntegerSearch(ties).run(weights, 0).weights());
    }

    @Override
    public double boundAtLimit() {
        return progress == null ? floor : Math.max(floor, progress.lowerBound());
    }

    @Override
    public Optional<Values> weightsAtLimit() {
        return progress == null ? Optional.empty() : progress.weights();
    }
}
