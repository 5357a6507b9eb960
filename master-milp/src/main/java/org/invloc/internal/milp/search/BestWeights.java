package org.invloc.internal.milp.search;

import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.milp.linear.LpResult;
import org.invloc.internal.milp.linear.WeightBounds;
import org.invloc.internal.milp.peaks.ImpliedBounds;
import org.invloc.internal.milp.peaks.Witness;
import org.jspecify.annotations.Nullable;

/** Where a search stands: its cheapest weights, its lower bound, and the bounds that cheaper weights must keep. */
public final class BestWeights {
    /** The share of the cost that a search may leave unproved. */
    public static final double GAP = 1e-9;

    /** Bounds are narrowed to a little more than the cost, to keep the best weights clear of the edge. */
    private static final double MARGIN = 1.01;

    private final MasterInstance instance;
    private final Clients clients;
    private final WeightBounds finite;
    private final WitnessCostBounds witnessCosts;
    private @Nullable Values weights;
    private double cost = Double.POSITIVE_INFINITY;
    private double lowerBound;

    BestWeights(MasterInstance instance) {
        this.instance = instance;
        clients = instance.clients();
        finite = ImpliedBounds.of(clients, instance.bounds(), instance.rows(), instance.peaks());
        witnessCosts = new WitnessCostBounds(instance, finite);
    }

    public Optional<Values> weights() {
        return Optional.ofNullable(weights);
    }

    /** Returns the cost, which is infinite until there are weights. */
    double cost() {
        return cost;
    }

    /** Returns a cost that no weights can undercut. */
    public double lowerBound() {
        return Math.min(lowerBound, cost);
    }

    /** Takes a cost that no weights cheaper than the best can undercut. */
    void raiseBound(double proved) {
        lowerBound = Math.max(lowerBound, proved);
    }

    /** Tells whether the search must go on. */
    boolean isOpen() {
        return canBeBeatenAbove(lowerBound);
    }

    /** Tells whether a lower bound leaves room for something cheaper. */
    public boolean canBeBeatenAbove(double bound) {
        return bound < cost * (1 - GAP);
    }

    /** Takes weights that satisfy every row, if they are cheaper. */
    void offer(Values feasible) {
        double offered = instance.cost().kind().total(clients, feasible);
        if (offered < cost) {
            weights = feasible;
            cost = offered;
        }
    }

    /** Solves for a choice that has a witness for every peak row, and offers the answer. */
    LpResult offer(BinaryChoice choice) {
        LpResult result = instance.solve(choice, 0);
        result.weights().ifPresent(this::offer);
        return result;
    }

    /** Returns a cost that no weights with this witness can undercut. */
    double leastCostWith(Witness witness) {
        return witnessCosts.least(witness);
    }

    /** Tells whether some cheapest weights may have this witness. */
    boolean admits(Witness witness) {
        double least = witnessCosts.least(witness);
        return Double.isFinite(least) && least <= MARGIN * cost;
    }

    /** Returns bounds, as narrow as is cheaply known, that hold some cheapest weights. */
    public WeightBounds narrowedBounds() {
        return instance.cost().affordable(clients, finite, MARGIN * cost);
    }
}
