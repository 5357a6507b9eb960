package org.invloc.internal.milp.search;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.TimedEngine;
import org.invloc.internal.milp.linear.LpResult;
import org.invloc.internal.milp.linear.WeightBounds;
import org.invloc.internal.milp.peaks.PeakRows;
import org.invloc.internal.milp.peaks.WitnessRows;

/**
 * What one call of the master is to solve, and with what.
 *
 * @param clients the weights and prices
 * @param cost what to minimise
 * @param rows the linear rows
 * @param peaks the peak rows
 * @param bounds the bounds, which contain today's weights
 * @param engine the library
 */
public record MasterInstance(
        Clients clients,
        CostStrategy cost,
        List<SparseRow> rows,
        PeakRows peaks,
        WeightBounds bounds,
        TimedEngine engine) {
    public MasterInstance within(WeightBounds narrower) {
        return new MasterInstance(clients, cost, rows, peaks, narrower, engine);
    }

    /** Takes the same clients with other prices. */
    public MasterInstance withPricesOf(Clients repriced) {
        return new MasterInstance(repriced, cost, rows, peaks, bounds, engine);
    }

    /** Solves under the linear rows alone, given a cost that is known not to exceed the answer. */
    public LpResult solveLinearRows(double floor) {
        return solve(new BinaryChoice(List.of(), bounds), floor);
    }

    /** Solves the linear program that is left once the binaries are set, so no integer tolerance leaks into weights. */
    LpResult solve(BinaryChoice choice, double floor) {
        return new WitnessRows(peaks, choice.witnesses())
                .solve(rows, floor, cost.solver(clients, choice.bounds(), engine));
    }
}
