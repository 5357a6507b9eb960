package org.invloc.internal.move.sides;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.move.frame.SearchProgress;
import org.invloc.internal.move.relaxation.BoxStepAscent;
import org.invloc.internal.move.relaxation.DualSolution;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link SideKnapsack} by dynamic programming over an expanding core.
 *
 * <p>The best Lagrangian multipliers favour one spot for each client. Clients then get their turn to leave it, those of
 * least reduced cost first. A state is dropped when another dominates it, or when its reduced costs show that it cannot
 * beat the best choice found. As a rule none is left after a few dozen clients.
 *
 * <p>Only the sides with a multiplier are watched at first, which lets more states dominate. If the answer overloads
 * another side, that one is watched too and the program runs again.
 */
final class ExpandingCore {
    /**
     * The most states of each run; the least promising others are dropped, and the lower bound says so. Narrow runs find
     * a good choice, which lets the next run drop more. The last one needs about 100 MB.
     */
    private static final int[] WIDTHS = {300, 3_000, 30_000, 400_000};

    /** A run that has dropped states can prove nothing more, so it goes on with no more than these. */
    private static final int WIDTH_AFTER_OVERFLOW = 30_000;

    private final SideKnapsack knapsack;
    private final Deadline deadline;
    private Spot @Nullable [] best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private double lowerBound;

    private ExpandingCore(SideKnapsack knapsack, Deadline deadline) {
        this.knapsack = knapsack;
        this.deadline = deadline;
    }

    static ExpandingCore solve(SideKnapsack knapsack, Deadline deadline) {
        ExpandingCore search = new ExpandingCore(knapsack, deadline);
        search.run();
        return search;
    }

    /** Returns each client's spot in the cheapest choice found, if any fits. */
    Spot @Nullable [] best() {
        return best;
    }

    /** Returns the proved bound, which is infinite if no choice fits. */
    double lowerBound() {
        return lowerBound;
    }

    private void run() {
        double[] none = new double[knapsack.sides()];
        if (offer(knapsack.favourites(none, 1))) {
            return;
        }
        DualSolution dual =
                BoxStepAscent.maximise(knapsack, none, knapsack.multiplierScale(), Double.POSITIVE_INFINITY, deadline);
        if (dual.end() == DualSolution.End.INFEASIBLE) {
            lowerBound = Double.POSITIVE_INFINITY;
            return;
        }
        lowerBound = knapsack.roundedUp(dual.bound());
        for (DualSolution.Share share : dual.mixture()) {
            offer(knapsack.favourites(share.column().multipliers(), 1));
        }
        Spot[] favourites = dual.mixture().isEmpty()
                ? knapsack.favourites(dual.multipliers(), 1)
                : knapsack.rounded(dual.mixture());
        long[] room = knapsack.room(favourites);
        boolean[] watched = new boolean[knapsack.sides()];
        for (int side = 0; side < watched.length; side++) {
            watched[side] = dual.multipliers()[side] > 0 || room[side] < 0;
        }
        offer(favourites);
        for (int width : WIDTHS) {
            boolean again = true;
            while (again && lowerBound < SearchProgress.cutoff(bestCost) && !deadline.hasPassed()) {
                Spot[] taken = expand(dual, favourites, watched, width);
                again = taken != null && !offer(taken);
                if (taken != null) {
                    long[] left = knapsack.room(taken);
                    for (int side = 0; side < watched.length; side++) {
                        watched[side] |= left[side] < 0;
                    }
                }
            }
        }
    }

    /** Keeps a choice if it is the cheapest yet, and tells whether it fits. */
    private boolean offer(Spot[] taken) {
        boolean fits = Arrays.stream(knapsack.room(taken)).allMatch(left -> left >= 0);
        if (fits && SideKnapsack.cost(taken) < bestCost) {
            best = taken;
            bestCost = SideKnapsack.cost(taken);
        }
        return fits;
    }

    /** Raises the lower bound, and returns the cheapest choice that fits the watched sides, if it beats the best. */
    private Spot @Nullable [] expand(DualSolution dual, Spot[] favourites, boolean[] isWatched, int width) {
        int[] watched = IntStream.range(0, isWatched.length)
                .filter(side -> isWatched[side])
                .toArray();
        RemainingDetours detours = new RemainingDetours(knapsack, favourites, dual.multipliers(), watched);
        long[] room = knapsack.room(favourites);
        PartialChoice start = new PartialChoice(
                Arrays.stream(watched).mapToLong(side -> room[side]).toArray());
        Frontier frontier = new Frontier(detours, dual.bound(), SideKnapsack.cost(favourites), width);
        List<PartialChoice> states = new ArrayList<>();
        frontier.consider(start, 0, states);
        int step = 0;
        for (; !states.isEmpty() && !deadline.hasPassed(); step++) {
            states = frontier.advance(states, step);
        }
        frontier.giveUp(states, step);
        lowerBound = Math.max(lowerBound, Math.min(frontier.cost, frontier.leastDropped));
        return frontier.cheapest == null ? null : frontier.cheapest.appliedTo(favourites);
    }

    /** One run of the dynamic program: its cheapest state that fits, and the least bound of what it dropped. */
    private final class Frontier {
        private final RemainingDetours detours;
        private final double dualBound;
        private final double costOfFavourites;
        private int mostStates;

        @Nullable
        PartialChoice cheapest;

        double cost;
        double leastDropped = Double.POSITIVE_INFINITY;

        Frontier(RemainingDetours detours, double dualBound, double costOfFavourites, int width) {
            mostStates = width;
            this.detours = detours;
            this.dualBound = dualBound;
            this.costOfFavourites = costOfFavourites;
            cost = bestCost;
        }

        List<PartialChoice> advance(List<PartialChoice> states, int step) {
            List<PartialChoice> next = new ArrayList<>();
            for (PartialChoice state : states) {
                consider(state, step + 1, next);
            }
            for (Detour detour : detours.at(step)) {
                for (PartialChoice state : states) {
                    consider(state.with(detour), step + 1, next);
                }
            }
            next = PartialChoice.undominated(next);
            if (next.size() > mostStates) {
                mostStates = Math.min(mostStates, WIDTH_AFTER_OVERFLOW);
                next.sort(Comparator.<PartialChoice>comparingDouble(state -> bound(state, step + 1))
                        .thenComparingLong(PartialChoice::imbalance));
                List<PartialChoice> overflow = next.subList(mostStates, next.size());
                giveUp(overflow, step + 1);
                overflow.clear();
            }
            return next;
        }

        /** Takes a state as it is if it fits, and keeps it if further detours could make it the best. */
        void consider(PartialChoice state, int step, List<PartialChoice> kept) {
            double own = costOfFavourites + state.extraCost;
            if (own < cost && state.fits()) {
                cheapest = state;
                cost = own;
            }
            double bound = bound(state, step);
            if (bound < SearchProgress.cutoff(cost)) {
                kept.add(state);
            } else {
                leastDropped = Math.min(leastDropped, bound);
            }
        }

        private double bound(PartialChoice state, int step) {
            return knapsack.roundedUp(dualBound + detours.leastExcess(state, step));
        }

        void giveUp(List<PartialChoice> states, int step) {
            for (PartialChoice state : states) {
                leastDropped = Math.min(leastDropped, bound(state, step));
            }
        }
    }
}
