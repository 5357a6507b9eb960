package org.invloc.internal.milp.cost;

import java.util.Optional;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.spi.TimedEngine;
import org.invloc.internal.milp.linear.LinearCostSolver;
import org.invloc.internal.milp.linear.WeightBounds;
import org.invloc.internal.milp.peaks.WitnessRows;
import org.invloc.internal.milp.search.CostStrategy;

/** The sum of each change times its price. */
final class LinearStrategy implements CostStrategy {
    @Override
    public ChangeCost kind() {
        return ChangeCost.LINEAR;
    }

    @Override
    public WitnessRows.RowSolver solver(Clients clients, WeightBounds bounds, TimedEngine engine) {
        return (rows, floor) -> new LinearCostSolver(clients, engine).solve(rows, bounds);
    }

    @Override
    public Optional<WeightBounds> noDearerThan(Clients clients, WeightBounds bounds, Values weights) {
        return Optional.empty();
    }

    @Override
    public Pricing pricingIn(SparseProgram program) {
        return (upper, charge) -> new Columns(program.addColumn(0, upper, charge), SparseProgram.NO_COLUMN);
    }
}
