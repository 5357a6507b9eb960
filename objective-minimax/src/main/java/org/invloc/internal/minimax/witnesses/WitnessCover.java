package org.invloc.internal.minimax.witnesses;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.minimax.holders.HolderChoice.Pick;

/**
 * Finds the cheapest offers that answer every rival, by a depth-first search under the bounds of dual ascent. The rivals
 * are few, and few offers are left once those that another outdoes are dropped.
 */
final class WitnessCover {
    /**
     * A holder at a price.
     *
     * @param rivals those that it answers, which nobody may change
     */
    record Offer(int holder, double price, BitSet rivals) {}

    private final Deadline deadline;
    private Pick best = new Pick(Double.POSITIVE_INFINITY, List.of());

    private WitnessCover(Deadline deadline) {
        this.deadline = deadline;
    }

    /** Returns the taken holders and the cheapest others that answer the open rivals. */
    static Pick cheapest(List<Offer> offers, BitSet open, List<Integer> taken, Deadline deadline) {
        WitnessCover cover = new WitnessCover(deadline);
        cover.search(
                offers.stream().sorted(Comparator.comparingDouble(Offer::price)).toList(), open, taken, 0);
        return cover.best;
    }

    private void search(List<Offer> cheapestFirst, BitSet open, List<Integer> taken, double spent) {
        deadline.check();
        if (open.isEmpty()) {
            best = spent < best.price()
                    ? new Pick(spent, taken.stream().sorted().toList())
                    : best;
            return;
        }
        List<Offer> offers = worthwhile(cheapestFirst, open, spent);
        int[] dearestFirst = dearestFirst(offers, open);
        double[] unpaid = offers.stream().mapToDouble(Offer::price).toArray();
        double bound = spent;
        for (int k = 0; k < dearestFirst.length && bound < best.price(); k++) {
            bound += raise(dearestFirst[k], offers, unpaid);
        }
        List<Offer> untried = new ArrayList<>(offers);
        for (int k = 0; k < offers.size(); k++) {
            Offer offer = offers.get(k);
            if (offer.rivals().get(dearestFirst[0]) && bound + unpaid[k] < best.price()) {
                untried.remove(offer);
                BitSet left = (BitSet) open.clone();
                left.andNot(offer.rivals());
                List<Integer> more =
                        Stream.concat(taken.stream(), Stream.of(offer.holder())).toList();
                search(untried, left, more, spent + offer.price());
            }
        }
    }

    /** Narrows the offers to the open rivals, and drops each that is too dear or that a cheaper one outdoes. */
    private List<Offer> worthwhile(List<Offer> cheapestFirst, BitSet open, double spent) {
        List<Offer> kept = new ArrayList<>();
        for (Offer offer : cheapestFirst) {
            if (spent + offer.price() >= best.price()) {
                break;
            }
            BitSet rivals = (BitSet) offer.rivals().clone();
            rivals.and(open);
            if (!rivals.isEmpty() && kept.stream().noneMatch(cheaper -> holdsAll(cheaper.rivals(), rivals))) {
                kept.add(new Offer(offer.holder(), offer.price(), rivals));
            }
        }
        return kept;
    }

    private static boolean holdsAll(BitSet many, BitSet few) {
        int rival = few.nextSetBit(0);
        while (rival >= 0 && many.get(rival)) {
            rival = few.nextSetBit(rival + 1);
        }
        return rival < 0;
    }

    /** Orders the rivals by the price of their cheapest offers. */
    private static int[] dearestFirst(List<Offer> offers, BitSet open) {
        BitSet unanswered = (BitSet) open.clone();
        List<Integer> order = new ArrayList<>();
        for (Offer offer : offers) {
            offer.rivals().stream().filter(unanswered::get).forEach(rival -> order.add(0, rival));
            unanswered.andNot(offer.rivals());
        }
        return IntStream.concat(unanswered.stream(), order.stream().mapToInt(rival -> rival))
                .toArray();
    }

    /** Charges a rival the most that all its offers can still bear, which is infinite if it has none. */
    private static double raise(int rival, List<Offer> offers, double[] unpaid) {
        int[] own = IntStream.range(0, unpaid.length)
                .filter(k -> offers.get(k).rivals().get(rival))
                .toArray();
        double charge = IntStream.of(own).mapToDouble(k -> unpaid[k]).min().orElse(Double.POSITIVE_INFINITY);
        for (int k : own) {
            unpaid[k] -= charge;
        }
        return charge;
    }
}
