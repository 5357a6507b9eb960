package org.invloc.internal.move.sides;

import java.util.List;
import org.invloc.internal.move.relaxation.DualSolution;

/** What one solved relaxation says about the items that have not had their turn, whatever room is left for them. */
final class RestBound {
    /** The spots that some tolls favour, as a part of the relaxation's mixture, and their load on each side. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Favourites(Tolls tolls, double part, long[] load) {}

    private final SideKnapsack knapsack;
    private final Favourites best;
    private final List<Favourites> mixture;
    private final double[] mixedLoad;

    /** What the last so many items cost at their favourite spots. Subtracting turn by turn would lose digits. */
    private final double[] costOfLast;

    private int itemsLeft;

    /** The last turn at which it gave some state its bound. */
    int lastUse;

    RestBound(SideKnapsack rest, DualSolution dual) {
        knapsack = rest;
        best = favourites(dual.multipliers(), 1);
        mixture = dual.mixture().stream()
                .map(share -> favourites(share.column().multipliers(), share.part()))
                .toList();
        mixedLoad = new double[best.load.length];
        mix();
        itemsLeft = rest.items().size();
        costOfLast = new double[itemsLeft + 1];
        for (int count = 1; count <= itemsLeft; count++) {
            Item item = rest.items().get(itemsLeft - count);
            costOfLast[count] =
                    costOfLast[count - 1] + best.tolls.favourite(item).cost();
        }
    }

    private Favourites favourites(double[] multipliers, double part) {
        Tolls tolls = knapsack.tolls(multipliers);
        long[] load = new long[multipliers.length];
        knapsack.items().forEach(item -> knapsack.add(load, tolls.favourite(item), item.weight()));
        return new Favourites(tolls, part, load);
    }

    /** Leaves out the item whose turn it is. */
    void pass(Item item) {
        knapsack.add(best.load, best.tolls.favourite(item), -item.weight());
        mixture.forEach(column -> knapsack.add(column.load, column.tolls.favourite(item), -item.weight()));
        mix();
        itemsLeft--;
    }

    private void mix() {
        for (int k = 0; k < mixedLoad.length; k++) {
            mixedLoad[k] = best.load[k];
            for (Favourites column : mixture) {
                mixedLoad[k] += column.part * (column.load[k] - best.load[k]);
            }
        }
    }

    /** Returns a cost below which the rest cannot fit into this room. */
    double cost(long[] room) {
        double cost = costOfLast[itemsLeft];
        for (int k = 0; k < room.length; k++) {
            cost += best.tolls.of(k) * (best.load[k] - room[k]);
        }
        return cost;
    }

    /** Returns the toll on the weight by which the mixture misses this room, either way. */
    double misfit(long[] room) {
        double misfit = 0;
        for (int k = 0; k < room.length; k++) {
            misfit += best.tolls.of(k) * Math.abs(mixedLoad[k] - room[k]);
        }
        return misfit;
    }
}
