package org.invloc.internal.move.sides;

import java.util.List;
import org.invloc.internal.move.relaxation.DualSolution;

/**
 * The items that one run of the dynamic program decides, while the others keep their spots.
 *
 * @param knapsack the items, in the room that the others leave
 * @param fixedCost what the others cost
 * @param dual the solved relaxation that chose the items
 * @param tolls its multipliers
 * @param bound the cost of a whole choice that it proves
 * @param cutoff the cost from which on a whole choice is of no use
 */
record KnapsackCore(
        SideKnapsack knapsack, double fixedCost, DualSolution dual, Tolls tolls, double bound, double cutoff) {
    PartialChoice start() {
        return new PartialChoice(knapsack.room(), fixedCost);
    }

    /** Returns the steps of an item that the reduced costs allow below the cutoff, its favourite among them. */
    List<Step> steps(Item item) {
        Spot favourite = tolls.favourite(item);
        return item.spots().stream()
                .map(spot -> new Step(item, spot, !spot.equals(favourite), tolls.reducedCost(item, favourite, spot)))
                .filter(step -> !step.isDetour() || bound + step.reducedCost() < cutoff)
                .toList();
    }

    /** Tells whether the reduced costs still allow a choice below the cutoff after this step. */
    boolean isWorthTaking(PartialChoice state, Step step) {
        return !step.isDetour() || bound + state.reducedCost + step.reducedCost() < cutoff;
    }
}
