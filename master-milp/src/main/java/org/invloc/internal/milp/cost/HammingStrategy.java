package org.invloc.internal.milp.cost;

import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Values;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.TimedEngine;
import org.invloc.internal.milp.linear.WeightBounds;
import org.invloc.internal.milp.peaks.ImpliedBounds;
import org.invloc.internal.milp.peaks.WitnessRows;
import org.invloc.internal.milp.search.BestWeights;
import org.invloc.internal.milp.search.CostStrategy;
import org.invloc.internal.milp.search.MasterInstance;
import org.invloc.internal.milp.search.SearchBranch;

/** The sum of the prices of all weights that change, however little. */
final class HammingStrategy implements CostStrategy {
    @Override
    public ChangeCost kind() {
        return ChangeCost.HAMMING;
    }

    @Override
    public boolean isConvex() {
        return false;
    }

    @Override
    public double charge(double price, double amount) {
        return price;
    }

    @Override
    public void check(MasterInstance instance) {
        WeightBounds implied = ImpliedBounds.byRows(instance.bounds(), instance.rows());
        for (int i = 0; i < implied.size(); i++) {
            if (Double.isInfinite(implied.highest(i))) {
                throw new InvalidInputException("A hamming cost needs a limit on every increase, but the client \""
                        + instance.clients().id(i) + "\" has none. Give one with `max-increase` or a max_increase"
                        + " column, or use `keep-total`.");
            }
        }
    }

    /** The bounds say which changes are paid for, so what is left is to make them as small as the rows allow. */
    @Override
    public WitnessRows.RowSolver solver(Clients clients, WeightBounds bounds, TimedEngine engine) {
        return new LinearStrategy().solver(clients, bounds, engine);
    }

    @Override
    public WeightBounds affordable(Clients clients, WeightBounds bounds, double cost) {
        return bounds.allowing(clients, i -> clients.costIncrease(i) <= cost, i -> clients.costDecrease(i) <= cost);
    }

    @Override
    public Optional<WeightBounds> noDearerThan(Clients clients, WeightBounds bounds, Values weights) {
        return Optional.of(bounds.allowingChangesOf(clients, weights));
    }

    @Override
    public Relaxation relax(MasterInstance instance, BestWeights best, SearchBranch branch, double floor) {
        return new HammingRelaxation(instance, best, branch);
    }

    /**
     * Where only a kept total limits the rises, the relaxation charges them almost nothing. But if the rows need a rise,
     * the cost is at least the cheapest rise's price plus the relaxation's bound for the falls.
     */
    @Override
    public double furtherBound(MasterInstance instance, BestWeights best) {
        Clients clients = instance.clients();
        WeightBounds bounds = instance.bounds();
        double cheapestRise = IntStream.range(0, clients.size())
                .filter(i -> bounds.highest(i) > clients.weight(i))
                .mapToDouble(clients::costIncrease)
                .min()
                .orElse(0);
        if (cheapestRise == 0
                || instance.within(bounds.allowing(clients, i -> false, i -> true))
                        .solveLinearRows(0)
                        .weights()
                        .isPresent()) {
            return 0;
        }
        Clients freeToRise = clients.toBuilder()
                .costIncrease(Values.filled(clients.size(), 0))
                .build();
        return cheapestRise
                + relax(instance.withPricesOf(freeToRise), best, SearchBranch.ROOT, 0)
                        .result()
                        .lowerBound();
    }

    /** Each change with a price has a binary that it cannot exceed. One without a usable bound is left untied. */
    @Override
    public Pricing pricingIn(SparseProgram program) {
        return (upper, charge) -> {
            int amount = program.addColumn(0, upper, 0);
            int binary = charge > 0 ? program.addBinary(charge) : SparseProgram.NO_COLUMN;
            if (charge > 0 && Double.isFinite(upper)) {
                program.add(new SparseRow.Sum().plus(1, amount).plus(-1, binary).atMost(0));
            }
            return new Columns(amount, binary);
        };
    }
}
