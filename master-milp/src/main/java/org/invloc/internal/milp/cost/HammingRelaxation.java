package org.invloc.internal.milp.cost;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.milp.linear.LinearCostSolver;
import org.invloc.internal.milp.linear.LpResult;
import org.invloc.internal.milp.linear.RowCombination;
import org.invloc.internal.milp.linear.WeightBounds;
import org.invloc.internal.milp.peaks.Witness;
import org.invloc.internal.milp.peaks.WitnessRows;
import org.invloc.internal.milp.search.BestWeights;
import org.invloc.internal.milp.search.ChangeDecisions;
import org.invloc.internal.milp.search.CostStrategy;
import org.invloc.internal.milp.search.MasterInstance;
import org.invloc.internal.milp.search.SearchBranch;

/**
 * The linear relaxation of a Hamming cost at one node: an undecided change with the price c and the range u costs c/u
 * a unit.
 *
 * <p>At a vertex no more changes are partial than there are rows, so the weights, charged in full, are at most that
 * many prices above the bound. The multipliers give each change the reduced cost r = c − p·u, where p is what a unit
 * of it earns in the combined row. Deciding a change against the sign of r adds abs(r) to the bound, which fixes most
 * changes once good weights are known. If all prices are multiples of one step, bounds are rounded up to it.
 */
final class HammingRelaxation implements CostStrategy.Relaxation {
    private final Clients clients;
    private final BestWeights best;
    private final ChangeDecisions decided;
    private final WeightBounds narrowed;
    private final double paid;
    private final double priceStep;
    private final BitSet undecided = new BitSet();
    private final LpResult result;

    HammingRelaxation(MasterInstance instance, BestWeights best, SearchBranch branch) {
        this.best = best;
        clients = instance.clients();
        decided = branch.changes();
        narrowed = best.narrowedBounds();
        paid = decided.paid().mapToDouble(this::price).sum();
        priceStep = priceStep();
        for (int change = 0; change < 2 * clients.size(); change++) {
            boolean open = !decided.isPaid(change) && !decided.isForbidden(change) && range(change) > 0;
            undecided.set(change, open && best.canBeBeatenAbove(paid + price(change)));
        }
        result = solve(instance, branch.witnesses());
    }

    private LpResult solve(MasterInstance instance, List<Witness> witnesses) {
        Clients rated = clients.toBuilder()
                .costIncrease(Values.generate(clients.size(), i -> rate(ChangeDecisions.rise(i))))
                .costDecrease(Values.generate(clients.size(), i -> rate(ChangeDecisions.fall(i))))
                .build();
        WeightBounds bounds = instance.bounds()
                .allowing(clients, i -> isAllowed(ChangeDecisions.rise(i)), i -> isAllowed(ChangeDecisions.fall(i)));
        LinearCostSolver solver = new LinearCostSolver(rated, instance.engine());
        LpResult linear = new WitnessRows(instance.peaks(), witnesses)
                .solve(instance.rows(), 0, (rows, floor) -> solver.anyCheapest(rows, bounds));
        return new LpResult(linear.weights(), roundedUp(paid + linear.lowerBound()), linear.proof(), linear.ray());
    }

    @Override
    public LpResult result() {
        return result;
    }

    @Override
    public ChangeDecisions implied() {
        if (result.proof().isEmpty()) {
            return decided;
        }
        RowCombination combined = result.proof().get();
        IntToDoubleFunction reducedCost = change -> price(change) - gain(combined, change);
        double lagrangian = combined.leastShortfallAt(clients.weights())
                + decided.paid().mapToDouble(reducedCost).sum()
                + undecided.stream().mapToDouble(reducedCost).filter(r -> r < 0).sum();
        IntPredicate tooDear =
                change -> !best.canBeBeatenAbove(roundedUp(lagrangian + Math.abs(reducedCost.applyAsDouble(change))));
        return decided.paying(
                        undecided.stream().filter(tooDear).filter(change -> reducedCost.applyAsDouble(change) < 0))
                .forbidding(undecided.stream().filter(tooDear).filter(change -> reducedCost.applyAsDouble(change) > 0));
    }

    /** Returns the most that the change can add to the combined row. */
    private double gain(RowCombination combined, int change) {
        double earning = combined.coefficient(ChangeDecisions.clientOf(change));
        return Math.max(0, ChangeDecisions.isRise(change) ? earning : -earning) * Math.max(0, range(change));
    }

    @Override
    public OptionalInt undercharged() {
        Values weights = result.weights().orElseThrow();
        OptionalInt worst = OptionalInt.empty();
        double mostUnpaid = 0;
        for (int i = 0; i < clients.size(); i++) {
            double move = weights.get(i) - clients.weight(i);
            int change = move > 0 ? ChangeDecisions.rise(i) : ChangeDecisions.fall(i);
            double unpaid = price(change) - Math.abs(move) * rate(change);
            if (move != 0 && undecided.get(change) && unpaid > mostUnpaid) {
                worst = OptionalInt.of(change);
                mostUnpaid = unpaid;
            }
        }
        return worst;
    }

    private boolean isAllowed(int change) {
        return undecided.get(change) || decided.isPaid(change);
    }

    /** Returns what a unit of a change costs in the relaxation. */
    private double rate(int change) {
        return undecided.get(change) ? Math.min(Clients.LARGEST_NUMBER, price(change) / range(change)) : 0;
    }

    private double range(int change) {
        int client = ChangeDecisions.clientOf(change);
        return ChangeDecisions.isRise(change)
                ? narrowed.highest(client) - clients.weight(client)
                : clients.weight(client) - narrowed.lowest(client);
    }

    private double price(int change) {
        int client = ChangeDecisions.clientOf(change);
        return ChangeDecisions.isRise(change) ? clients.costIncrease(client) : clients.costDecrease(client);
    }

    /** Returns a number that every Hamming cost is a multiple of: the least price, or one, or else zero. */
    private double priceStep() {
        double[] prices = IntStream.range(0, 2 * clients.size())
                .mapToDouble(this::price)
                .filter(price -> price > 0)
                .toArray();
        return DoubleStream.of(Arrays.stream(prices).min().orElse(1), 1)
                .filter(step -> Arrays.stream(prices).allMatch(price -> price == step || price % step == 0))
                .findFirst()
                .orElse(0);
    }

    private double roundedUp(double bound) {
        return priceStep == 0
                ? bound
                : Math.max(bound, priceStep * Math.ceil(bound * (1 - BestWeights.GAP) / priceStep));
    }
}
