package org.invloc.internal.minimax;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Clients;

/**
 * Finds the cheapest holders at a level, and what raising them to it costs: T(z). After one sort, each level is O(n).
 *
 * <p>Only the cheapest client of each {@linkplain Slots slot} matters. Holders are one client whose pull surrounds the
 * target, two in opposite slots, or three round it. Any slot can replace one of three such, so some cheapest triple has
 * the cheapest slot in it; the other two follow from one sweep with a running minimum.
 */
final class Raising {
    private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    /** Holders by their slots, and their price. */
    private record Choice(double price, List<Integer> slots) {
        Choice orCheaper(Choice other) {
            return other.price < price ? other : this;
        }
    }

    private final Slots slots;
    private final double[] today;
    private final double[] reach;
    private final double[] rate;
    private final double[] slotPrices;
    private final int[] loners;

    Raising(Surroundings around, double floor) {
        Clients clients = around.clients();
        slots = new Slots(around.pulls(), around.possibleHolders());
        today = new double[slots.size()];
        reach = new double[slots.size()];
        rate = new double[slots.size()];
        for (int member = 0; member < slots.size(); member++) {
            int client = slots.client(member);
            today[member] = clients.weight(client) * around.distance(client);
            // A possible holder falls short of the floor only by a tie.
            reach[member] = Math.max(floor, clients.highest(client) * around.distance(client));
            rate[member] = clients.costIncrease(client) / around.distance(client);
        }
        slotPrices = new double[2 * slots.half()];
        loners = IntStream.range(0, slots.size())
                .filter(member -> slots.last(member) - slots.first(member) >= slots.half())
                .toArray();
    }

    /** Returns T(level), which is infinite if no holders can reach the level, and never falls as the level rises. */
    double cost(double level) {
        return costAsSeenFrom(level, level);
    }

    /**
     * Returns what T(level) would be if each client's price went on along its tangent at a lower level. That is at most
     * T, and concave in the level.
     */
    double costAsSeenFrom(double base, double level) {
        double cost = cheapestSlots(base, level).price();
        for (int member : loners) {
            cost = Math.min(cost, price(member, base, level));
        }
        return cost;
    }

    /** Returns the cheapest holders at a level that some can reach. */
    int[] holders(double level) {
        Choice choice = cheapestSlots(level, level);
        double cost = cost(level);
        for (int member : loners) {
            if (price(member, level, level) == cost) {
                return new int[] {slots.client(member)};
            }
        }
        return choice.slots().stream().mapToInt(slot -> cheapestIn(slot, level)).toArray();
    }

    private int cheapestIn(int slot, double level) {
        int member = 0;
        while (!slots.covers(member, slot) || price(member, level, level) != slotPrices[slot]) {
            member++;
        }
        return slots.client(member);
    }

    private double price(int member, double base, double level) {
        if (base > reach[member]) {
            return IMPOSSIBLE;
        }
        return today[member] > base ? 0 : rate[member] * (level - today[member]);
    }

    private Choice cheapestSlots(double base, double level) {
        if (slots.size() == 0) {
            return new Choice(IMPOSSIBLE, List.of());
        }
        int cheapestSlot = priceSlots(base, level);
        return cheapestPair().orCheaper(cheapestTripleWith(cheapestSlot));
    }

    /** Returns the cheapest slot. Under a norm no pull lies inside another, so the inner loop is short. */
    private int priceSlots(double base, double level) {
        Arrays.fill(slotPrices, IMPOSSIBLE);
        int cheapest = 0;
        double least = IMPOSSIBLE;
        for (int member = 0; member < today.length; member++) {
            double price = price(member, base, level);
            if (price < least) {
                least = price;
                cheapest = member;
            }
            int unwrapped = slots.first(member);
            do {
                offer(slots.wrap(unwrapped), price);
            } while (++unwrapped <= slots.last(member));
        }
        return slots.wrap(slots.first(cheapest));
    }

    private void offer(int slot, double price) {
        if (price < slotPrices[slot]) {
            slotPrices[slot] = price;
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
