package org.invloc.internal.move.sides;

/** What changes when one client takes another spot than the one that the multipliers favour. */
final class Detour {
    final int client;
    final Spot spot;
    final double extraCost;
    final double reducedCost;

    /** The room that each watched side gains. */
    final long[] roomGained;

    Detour(SideKnapsack knapsack, int client, Spot favourite, Spot spot, double[] multipliers, int[] watched) {
        this.client = client;
        this.spot = spot;
        extraCost = spot.cost() - favourite.cost();
        double extraToll = knapsack.toll(client, spot, multipliers) - knapsack.toll(client, favourite, multipliers);
        reducedCost = Math.max(0, extraCost + extraToll);
        roomGained = new long[watched.length];
        for (int k = 0; k < watched.length; k++) {
            roomGained[k] = knapsack.weight(client) * (favourite.on(watched[k]) - spot.on(watched[k]));
        }
    }
}
