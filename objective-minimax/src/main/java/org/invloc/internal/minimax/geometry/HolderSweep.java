package org.invloc.internal.minimax.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the cheapest holders, given a price for each client. After one sort, each call is O(n).
 *
 * <p>Holders are one client whose pull surrounds the target, two in opposite {@linkplain DirectionSlots slots}, or three
 * round it. Turn a line about the target by half a turn: three surround the target if it meets them on alternate sides.
 * The order in which it meets them gives each holder its <em>seat</em>.
 */
public final class HolderSweep {
    /** How many holders always suffice. */
    public static final int SEATS = 3;

    private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    /**
     * Clients that block every direction.
     *
     * @param price the sum of their prices, which is infinite if there are no such clients
     * @param seated their indices, in the order of their seats
     */
    public record Holders(double price, List<Integer> seated) {
        /** Returns their indices, rising. */
        public List<Integer> clients() {
            return seated.stream().distinct().sorted().toList();
        }

        private Holders orCheaper(Holders other) {
            return other.price < price ? other : this;
        }
    }

    /** The cheapest client in each slot, of those that may take one seat. */
    private final class Offers {
        private final double[] price = new double[2 * slots.half()];
        private final int[] client = new int[price.length];

        /** Under a norm no pull lies inside another, so the inner loop is short. */
        Offers fill(double[] prices, BitSet barred) {
            Arrays.fill(price, IMPOSSIBLE);
            for (int candidate = 0; candidate < prices.length; candidate++) {
                double asked = barred.get(candidate) ? IMPOSSIBLE : prices[candidate];
                int unwrapped = slots.first(candidate);
                do {
                    int slot = slots.wrap(unwrapped);
                    if (asked < price[slot]) {
                        price[slot] = asked;
                        client[slot] = slots.client(candidate);
                    }
                } while (++unwrapped <= slots.last(candidate));
            }
            return this;
        }
    }

    private final DirectionSlots slots;
    private final Offers anySeat;

    /** The candidates that block every direction on their own. */
    private final int[] loners;

    public HolderSweep(TargetSurroundings around) {
        slots = new DirectionSlots(around.pulls(), around.possibleHolders());
        anySeat = new Offers();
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
        return cheapest(prices, List.of(new BitSet(), new BitSet(), new BitSet()));
    }

    /** The same, where some candidates are barred from each seat. */
    public Holders cheapest(double[] prices, List<BitSet> barred) {
        if (slots.size() == 0) {
            return new Holders(IMPOSSIBLE, List.of());
        }
        anySeat.fill(prices, new BitSet());
        List<Offers> seats = barred.stream()
                .map(seat -> seat.isEmpty() ? anySeat : new Offers().fill(prices, seat))
                .toList();
        Holders holders = new Holders(IMPOSSIBLE, List.of());
        for (int loner : loners) {
            if (!barred.get(0).get(loner)) {
                holders = holders.orCheaper(new Holders(prices[loner], List.of(client(loner))));
            }
        }
        return holders.orCheaper(cheapestPair(seats.get(0), seats.get(1)))
                .orCheaper(cheapestTriple(seats, 0))
                .orCheaper(cheapestTriple(seats, slots.half()));
    }

    private Holders cheapestPair(Offers first, Offers second) {
        int half = slots.half();
        int best = 0;
        double least = IMPOSSIBLE;
        for (int slot = 0; slot < half; slot++) {
            if (first.price[slot] + second.price[slot + half] < least) {
                least = first.price[slot] + second.price[slot + half];
                best = slot;
            }
        }
        return new Holders(least, List.of(first.client[best], second.client[best + half]));
    }

    /** The first and the third holder lie in the half turn from a slot, and the second opposite a slot between them. */
    private Holders cheapestTriple(List<Offers> seats, int start) {
        Offers first = seats.get(0);
        Offers second = seats.get(1);
        Offers third = seats.get(2);
        int cheapestFirst = start;
        double pairPrice = IMPOSSIBLE;
        int pairFirst = 0;
        int pairSecond = 0;
        Holders best = new Holders(IMPOSSIBLE, List.of());
        for (int slot = start + 1; slot < start + slots.half(); slot++) {
            if (pairPrice + third.price[slot] < best.price()) {
                best = new Holders(pairPrice + third.price[slot], List.of(pairFirst, pairSecond, third.client[slot]));
            }
            int opposite = slots.wrap(slot + slots.half());
            if (first.price[cheapestFirst] + second.price[opposite] < pairPrice) {
                pairPrice = first.price[cheapestFirst] + second.price[opposite];
                pairFirst = first.client[cheapestFirst];
                pairSecond = second.client[opposite];
            }
            cheapestFirst = first.price[slot] < first.price[cheapestFirst] ? slot : cheapestFirst;
        }
        return best;
    }
}
