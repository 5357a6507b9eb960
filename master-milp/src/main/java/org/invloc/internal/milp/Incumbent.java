package org.invloc.internal.milp;

import java.util.List;
import java.util.Optional;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.jspecify.annotations.Nullable;

/** The cheapest weights that a search has found so far, and the bounds that cheaper ones must keep. */
final class Incumbent {
    /** The share of the cost that a search may leave unproved. */
    static final double GAP = 1e-9;

    /** Bounds are narrowed to a little more than the cost, to keep the best weights clear of the edge. */
    private static final double MARGIN = 1.01;

    private final Instance instance;
    private final Clients clients;
    private final Bounds finite;
    private final Polisher polisher;
    private final WitnessCharges charges;
    private @Nullable Values weights;
    private double cost = Double.POSITIVE_INFINITY;

    Incumbent(Instance instance, Polisher polisher, TimedEngine engine) {
        this.instance = instance;
        this.polisher = polisher;
        clients = instance.clients();
        finite = ImpliedBounds.of(instance);
        charges = new WitnessCharges(instance, finite, engine);
    }

    Optional<Values> weights() {
        return Optional.ofNullable(weights);
    }

    /** Returns the cost, which is infinite until there are weights. */
    double cost() {
        return cost;
    }

    /** Tells whether a lower bound leaves room for something cheaper. */
    boolean canBeBeatenAbove(double lowerBound) {
        return lowerBound < cost * (1 - GAP);
    }

    /** Takes weights that satisfy every row, if they are cheaper. */
    void offer(Values feasible) {
        double offered = instance.cost().total(clients, feasible);
        if (offered < cost) {
            weights = feasible;
            cost = offered;
        }
    }

    /** Solves for a choice that has a witness for every peak row, and offers the answer. */
    Finding offer(Choice choice) {
        Finding finding = polisher.solve(instance, choice, 0);
        finding.weights().ifPresent(this::offer);
        return finding;
    }

    /** Tries the witnesses that are strongest under some weights, and under a Hamming cost their changes alone. */
    void offerNear(Values hint) {
        List<Witness> witnesses = instance.peaks().rows().stream()
                .map(row -> Peaks.strongest(row, hint::get))
                .distinct()
                .toList();
        Bounds bounds = instance.bounds();
        if (instance.cost() == ChangeCost.HAMMING) {
            offer(new Choice(witnesses, bounds.allowingChangesOf(clients, hint)));
        }
        if (weights == null) {
            offer(new Choice(witnesses, bounds));
        }
    }

    /** Tries the witnesses that are cheapest on their own, and no more of them than the rows need. */
    void offerCheapestWitnesses() {
        offer(new Choice(instance.peaks().cover(witness -> -charges.least(witness)), instance.bounds()));
    }

    /** Returns a cost that no weights with this witness can undercut. */
    double leastCostWith(Witness witness) {
        return charges.least(witness);
    }

    /** Tells whether some cheapest weights may have this witness. */
    boolean admits(Witness witness) {
        double least = charges.least(witness);
        return Double.isFinite(least) && least <= MARGIN * cost;
    }

    /** Returns bounds, as narrow as is cheaply known, that hold some cheapest weights. */
    Bounds narrowedBounds() {
        return instance.cost() == ChangeCost.HAMMING
                ? finite.allowing(clients, i -> clients.costIncrease(i) <= cost, i -> clients.costDecrease(i) <= cost)
                : finite.affordable(clients, MARGIN * cost);
    }
}
