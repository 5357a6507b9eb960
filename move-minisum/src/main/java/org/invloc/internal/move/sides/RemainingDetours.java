package org.invloc.internal.move.sides;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The clients' detours in the order of their least reduced cost, and what those not yet tried can still do. */
final class RemainingDetours {
    private final List<List<Detour>> byClient = new ArrayList<>();
    private final double[] roomPrice;

    // For each watched side, from each step on: the least reduced cost of a unit of room won or used, and all room to
    // win.
    private final double[][] winRate;
    private final double[][] useRate;
    private final long[][] winnable;

    RemainingDetours(SideKnapsack knapsack, Spot[] favourites, double[] multipliers, int[] watched) {
        for (int i = 0; i < knapsack.size(); i++) {
            List<Detour> own = new ArrayList<>();
            for (Spot spot : knapsack.spots(i)) {
                if (!spot.equals(favourites[i]) && knapsack.weight(i) > 0) {
                    own.add(new Detour(knapsack, i, favourites[i], spot, multipliers, watched));
                }
            }
            own.sort(Comparator.comparingDouble(detour -> detour.reducedCost));
            if (!own.isEmpty()) {
                byClient.add(own);
            }
        }
        byClient.sort(Comparator.comparingDouble(own -> own.get(0).reducedCost));
        roomPrice = Arrays.stream(watched)
                .mapToDouble(side -> multipliers[side] * knapsack.share(1))
                .toArray();
        winRate = new double[watched.length][steps() + 1];
        useRate = new double[watched.length][steps() + 1];
        winnable = new long[watched.length][steps() + 1];
        for (int k = 0; k < watched.length; k++) {
            sumUp(k);
        }
    }

    private void sumUp(int k) {
        double win = Double.POSITIVE_INFINITY;
        double use = Double.POSITIVE_INFINITY;
        winRate[k][steps()] = win;
        useRate[k][steps()] = use;
        for (int step = steps() - 1; step >= 0; step--) {
            long most = 0;
            for (Detour detour : byClient.get(step)) {
                long gained = detour.roomGained[k];
                most = Math.max(most, gained);
                win = gained > 0 ? Math.min(win, detour.reducedCost / gained) : win;
                use = gained < 0 ? Math.min(use, detour.reducedCost / -gained) : use;
            }
            winRate[k][step] = win;
            useRate[k][step] = use;
            winnable[k][step] = winnable[k][step + 1] + most;
        }
    }

    int steps() {
        return byClient.size();
    }

    /** Returns the detours of the client whose turn it is. */
    List<Detour> at(int step) {
        return byClient.get(step);
    }

    /**
     * Bounds how far above the Lagrangian bound a state must end, if it takes at least one detour from this step on.
     * That excess is the sum of its reduced costs plus the price of the room that it leaves unused.
     */
    double leastExcess(PartialChoice state, int step) {
        if (step >= steps()) {
            return Double.POSITIVE_INFINITY;
        }
        double more = byClient.get(step).get(0).reducedCost;
        for (int k = 0; k < roomPrice.length; k++) {
            long room = state.room[k];
            if (-room > winnable[k][step]) {
                return Double.POSITIVE_INFINITY;
            }
            more = Math.max(
                    more, room < 0 ? -room * winRate[k][step] : room * Math.min(roomPrice[k], useRate[k][step]));
        }
        return state.reducedCost + more;
    }
}
