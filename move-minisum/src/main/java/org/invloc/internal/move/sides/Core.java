package org.invloc.internal.move.sides;

import org.invloc.internal.move.relaxation.DualSolution;

/**
 * The items that one run of the dynamic program decides, while the others keep their spots.
 *
 * @param knapsack the items, heaviest first, in the room that the others leave
 * @param fixedCost what the others cost
 * @param dual the solved relaxation that chose the items
 * @param tolls its multipliers
 * @param bound the cost of a whole choice that it proves
 * @param cutoff the cost from which on a whole choice is of no use
 */
record Core(SideKnapsack knapsack, double fixedCost, DualSolution dual, Tolls tolls, double bound, double cutoff) {
    PartialChoice start() {
        return new PartialChoice(knapsack.room(), fixedCost);
    }

    Step step(Item item, Spot spot) {
        Spot favourite = tolls.favourite(item);
        return new Step(item, spot, !spot.equals(favourite), tolls.reducedCost(item, favourite, spot));
    }

    /** Tells whether the reduced costs still allow a choice below the cutoff after this step. */
    boolean isWorthTaking(PartialChoice state, Step step) {
        return bound + state.reducedCost + step.reducedCost() < cutoff;
    }

    /** Returns what is left once so many items have taken the spots of a state. */
    SideKnapsack rest(int turn, PartialChoice state) {
        return knapsack.of(knapsack.items().subList(turn, knapsack.items().size()), state.room);
    }
}
