package org.invloc.internal.milp.cost;

import java.util.Optional;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.TimedEngine;
import org.invloc.internal.milp.engine.ConstraintScaler;
import org.invloc.internal.milp.linear.ChebyshevCostSolver;
import org.invloc.internal.milp.linear.WeightBounds;
import org.invloc.internal.milp.peaks.WitnessRows;
import org.invloc.internal.milp.search.CostStrategy;

/** The largest single change times its price. */
final class ChebyshevStrategy implements CostStrategy {
    @Override
    public ChangeCost kind() {
        return ChangeCost.CHEBYSHEV;
    }

    @Override
    public double join(double one, double other) {
        return Math.max(one, other);
    }

    @Override
    public WitnessRows.RowSolver solver(Clients clients, WeightBounds bounds, TimedEngine engine) {
        return (rows, floor) -> new ChebyshevCostSolver(clients, engine).solve(rows, bounds, floor);
    }

    @Override
    public Optional<WeightBounds> noDearerThan(Clients clients, WeightBounds bounds, Values weights) {
        return Optional.of(bounds.affordable(clients, kind().total(clients, weights)));
    }

    /** One column is the cost, and a row keeps each charge below it. */
    @Override
    public Pricing pricingIn(SparseProgram program) {
        int largest = program.addColumn(0, Double.POSITIVE_INFINITY, 1);
        return (upper, charge) -> {
            int amount = program.addColumn(0, upper, 0);
            if (charge > 0) {
                ConstraintScaler.add(
                        program,
                        new SparseRow.Sum()
                                .plus(charge, amount)
                                .plus(-1, largest)
                                .atMost(0),
                        0);
            }
            return new Columns(amount, SparseProgram.NO_COLUMN);
        };
    }
}
