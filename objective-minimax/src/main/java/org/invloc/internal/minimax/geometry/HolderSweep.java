package org.invloc.internal.minimax.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the cheapest holders, given a price for each client. After one sort, each call is O(n).
 *
 * <p>Only the cheapest client of each {@linkplain DirectionSlots slot} matters. Holders are one client whose pull
 * surrounds the target, two in opposite slots, or three round it. Any slot can replace one of three such, so some
 * cheapest triple has the cheapest slot in it; the other two follow from one sweep with a running minimum.
 */
public final class HolderSweep {
    private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    /**
     * Clients that block every direction.
     *
     * @param price the sum of their prices, which is infinite if there are no such clients
     * @param clients their indices, rising
     */
    public record Holders(double price, List<Integer> clients) {}

    /** Holders by their slots, and their price. */
    private record Choice(double price, List<Integer> slots) {
        Choice orCheaper(Choice other) {
            return other.price < price ? other : this;
        }
    }

    private final DirectionSlots slots;
    private final double[] slotPrices;
    private final int[] cheapestInSlot;

    /** The candidates that block every direction on their own. */
    private final int[] loners;

    public HolderSweep(TargetSurroundings around) {
        slots = new DirectionSlots(around.pulls(), around.possibleHolders());
        slotPrices = new double[2 * slots.half()];
        cheapestInSlot = new int[slotPrices.length];
        loners = IntStream.range(0, slots.size())
                .filter(candidate -> slots.last(candidate) - slots.first(candidate) >= slots.half())
                .toArray();
    }

    /** Returns the number of clients that may be holders. They are numbered as candidates, in the sweep's order. */
    public int candidates() {
        return slots.size();
    }

    public int client(int candidate) {
        return slots.client(candidate);
    }

    /** Takes a price for each candidate, which is not negative, and infinite for one that cannot be a holder. */
    public Holders cheapest(double[] prices) {
        if (slots.size() == 0) {
            return new Holders(IMPOSSIBLE, List.of());
        }
        int cheapestSlot = priceSlots(prices);
        Choice choice = cheapestPair().orCheaper(cheapestTripleWith(cheapestSlot));
        Holders holders = new Holders(
                choice.price(),
                choice.slots().stream()
                        .map(slot -> client(cheapestInSlot[slot]))
                        .distinct()
                        .sorted()
                        .toList());
        for (int loner : loners) {
            if (prices[loner] < holders.price()
                    || (prices[loner] == holders.price() && holders.clients().size() > 1)) {
                holders = new Holders(prices[loner], List.of(client(loner)));
            }
        }
        return holders;
    }

    /** Returns the cheapest slot. Under a norm no pull lies inside another, so the inner loop is short. */
    private int priceSlots(double[] prices) {
        Arrays.fill(slotPrices, IMPOSSIBLE);
        int cheapest = 0;
        double least = IMPOSSIBLE;
        for (int candidate = 0; candidate < prices.length; candidate++) {
            double price = prices[candidate];
            if (price < least) {
                least = price;
                cheapest = candidate;
            }
            int unwrapped = slots.first(candidate);
            do {
                offer(slots.wrap(unwrapped), candidate, price);
            } while (++unwrapped <= slots.last(candidate));
        }
        return slots.wrap(slots.first(cheapest));
    }

    private void offer(int slot, int candidate, double price) {
        if (price < slotPrices[slot]) {
            slotPrices[slot] = price;
            cheapestInSlot[slot] = candidate;
        }
    }

    private Choice cheapestPair() {
        int half = slots.half();
        int best = 0;
        double least = IMPOSSIBLE;
        for (int slot = 0; slot < half; slot++) {
            if (slotPrices[slot] + slotPrices[slot + half] < least) {
                least = slotPrices[slot] + slotPrices[slot + half];
                best = slot;
            }
        }
        return new Choice(least, List.of(best, best + half));
    }

    /** A slot ahead of the anchor closes a triple with any slot behind it that is at most half a turn further on. */
    private Choice cheapestTripleWith(int anchor) {
        int half = slots.half();
        int behind = anchor;
        double priceBehind = IMPOSSIBLE;
        int bestAhead = anchor;
        int bestBehind = anchor;
        double least = IMPOSSIBLE;
        for (int step = 1; step < half; step++) {
            int ahead = slots.wrap(anchor + step);
            int opposite = slots.wrap(ahead + half);
            if (slotPrices[opposite] < priceBehind) {
                priceBehind = slotPrices[opposite];
                behind = opposite;
            }
            if (slotPrices[ahead] + priceBehind < least) {
                least = slotPrices[ahead] + priceBehind;
                bestAhead = ahead;
                bestBehind = behind;
            }
        }
        return new Choice(slotPrices[anchor] + least, List.of(anchor, bestAhead, bestBehind));
    }
}
