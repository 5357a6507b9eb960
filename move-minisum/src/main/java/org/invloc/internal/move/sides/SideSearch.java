package org.invloc.internal.move.sides;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.move.frame.SearchEnd;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest spots that leave no side with over half the weight.
 *
 * <p>At first only the sides that are overloaded today are watched, which lets more states dominate others. If a choice
 * overloads another side, that one is watched too and the search starts again.
 */
final class SideSearch {
    private static final Comparator<KnapsackPart> LEAST_SEARCHED =
            Comparator.comparingInt(KnapsackPart::width).thenComparingDouble(KnapsackPart::bound);

    private final List<Item> items;
    private final WholeWeights weights;
    private final WholeCosts costs;
    private final Deadline deadline;
    private final double aboveAnyCost;
    private int[] watched = {};
    private Spot @Nullable [] best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private double bound;

    private SideSearch(List<Item> items, WholeWeights weights, Deadline deadline) {
        this.items = items;
        this.weights = weights;
        this.deadline = deadline;
        costs = WholeCosts.of(items);
        aboveAnyCost =
                2 * items.stream().mapToDouble(item -> item.dearest().cost()).sum() + 1;
    }

    /** Takes an item for each client, in their order. */
    static SideSearch solve(List<Item> items, WholeWeights weights, Deadline deadline) {
        SideSearch search = new SideSearch(items, weights, deadline);
        search.offer(items.stream().map(Item::cheapest).toArray(Spot[]::new));
        for (int sides = 0; sides < search.watched.length; ) {
            sides = search.watched.length;
            search.searchWatchedSides();
        }
        return search;
    }

    /** Returns each client's spot in the cheapest choice found, if any fits. */
    Spot @Nullable [] best() {
        return best;
    }

    /** Returns the proved bound, which is infinite if no choice fits. */
    double lowerBound() {
        return bound >= aboveAnyCost ? Double.POSITIVE_INFINITY : costs.roundedUp(bound);
    }

    private void searchWatchedSides() {
        int sides = watched.length;
        SideKnapsack whole = SideKnapsack.ofHalves(items, watched, weights);
        List<KnapsackPart> parts = new ArrayList<>();
        parts.add(new KnapsackPart(whole, new Spot[items.size()], 0, cutoff(), deadline));
        while (sides == watched.length && !deadline.hasPassed()) {
            Optional<KnapsackPart> next =
                    parts.stream().filter(part -> !isSettled(part)).min(LEAST_SEARCHED);
            if (next.isEmpty()) {
                break;
            }
            parts.remove(next.get());
            parts.addAll(next.get().advance(cutoff(), this::offer));
        }
        bound = Math.max(bound, parts.stream().mapToDouble(KnapsackPart::bound).reduce(cutoff(), Math::min));
    }

    private boolean isSettled(KnapsackPart part) {
        return part.isExhausted()
                || part.bound() >= cutoff()
                || costs.roundedUp(part.bound()) >= SearchEnd.cutoff(bestCost);
    }

    /** Returns the bound from which on nothing beats the best choice. */
    private double cutoff() {
        return best == null ? aboveAnyCost : costs.cutoff(bestCost);
    }

    /** Keeps a choice that is cheaper than the best, or else watches the sides that it overloads. */
    private void offer(Spot[] taken) {
        int[] overloaded = IntStream.range(0, Spot.SIDES)
                .filter(side -> load(taken, side) > weights.half())
                .toArray();
        watched = IntStream.concat(Arrays.stream(watched), Arrays.stream(overloaded))
                .toArray();
        if (overloaded.length == 0) {
            best = taken;
            bestCost = Arrays.stream(taken).mapToDouble(Spot::cost).sum();
        }
    }

    private long load(Spot[] taken, int side) {
        return items.stream()
                .mapToLong(item -> item.weight() * taken[item.client()].on(side))
                .sum();
    }
}
