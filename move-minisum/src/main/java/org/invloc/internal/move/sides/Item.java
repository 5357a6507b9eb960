package org.invloc.internal.move.sides;

import java.util.List;

/**
 * A client as an item of the knapsack.
 *
 * @param client its row
 * @param weight its {@linkplain WholeWeights whole weight}
 * @param spots where it may go, cheapest first
 */
record Item(int client, long weight, List<Spot> spots) {
    /** A client without weight gains nothing by moving, so it keeps only its first spot. */
    static Item of(int client, long weight, List<Spot> spots) {
        return new Item(client, weight, weight > 0 ? spots : spots.subList(0, 1));
    }

    /** Returns the weight that it puts on a side wherever it goes. */
    long leastLoad(int side) {
        for (Spot spot : spots) {
            if (spot.on(side) == 0) {
                return 0;
            }
        }
        return weight;
    }

    Spot cheapest() {
        return spots.get(0);
    }

    Spot dearest() {
        return spots.get(spots.size() - 1);
    }
}
