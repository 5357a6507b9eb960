package org.invloc.internal.move.sides;

import java.util.Arrays;
import java.util.List;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.move.relaxation.BoxStepAscent;
import org.invloc.internal.move.relaxation.DualSolution;
import org.invloc.internal.move.relaxation.PricedColumn;
import org.invloc.internal.move.relaxation.SeparableProblem;

/** A multiple-choice knapsack: each item takes one of its spots, and some sides have only so much room. */
final class SideKnapsack implements SeparableProblem {
    private final List<Item> items;
    private final int[] sides;
    private final long[] room;

    /** The weight that is 1 in the rows of the relaxation. */
    private final double rowUnit;

    private SideKnapsack(List<Item> items, int[] sides, long[] room, double rowUnit) {
        this.items = items;
        this.sides = sides;
        this.room = room;
        this.rowUnit = rowUnit;
    }

    /** Lets each of these sides hold half the weight. */
    static SideKnapsack ofHalves(List<Item> items, int[] sides, WholeWeights weights) {
        long[] room = new long[sides.length];
        Arrays.fill(room, weights.half());
        return new SideKnapsack(items, sides, room, weights.total());
    }

    /** Returns the knapsack of some other items, in the room that is left for them. */
    SideKnapsack of(List<Item> others, long[] roomLeft) {
        return new SideKnapsack(others, sides, roomLeft, rowUnit);
    }

    List<Item> items() {
        return items;
    }

    int sideCount() {
        return sides.length;
    }

    long[] room() {
        return room.clone();
    }

    /** Adds a weight to the amount of each side that a spot lies on. */
    void add(long[] amounts, Spot spot, long weight) {
        for (int k = 0; k < sides.length; k++) {
            amounts[k] += weight * spot.on(sides[k]);
        }
    }

    /** Adds to each side's amount the weight that an item cannot take off it, times a sign. */
    void addLeastLoad(long[] amounts, Item item, int sign) {
        for (int k = 0; k < sides.length; k++) {
            amounts[k] += sign * item.leastLoad(sides[k]);
        }
    }

    /** Tells whether the k-th side is the only one on which some steps' spots differ. */
    boolean differOnlyOn(int k, List<Step> steps) {
        int differing = 0;
        for (Step step : steps) {
            differing |= step.spot().sides() ^ steps.get(0).spot().sides();
        }
        int watched = Arrays.stream(sides).map(side -> 1 << side).sum();
        return (differing & watched) == 1 << sides[k];
    }

    /** Solves the linear relaxation, or stops once its bound reaches the cutoff. */
    DualSolution relax(double cutoff, Deadline deadline) {
        double dearest =
                items.stream().mapToDouble(item -> item.dearest().cost()).sum();
        return BoxStepAscent.maximise(this, new double[sides.length], dearest > 0 ? dearest : 1, cutoff, deadline);
    }

    Tolls tolls(double[] multipliers) {
        return new Tolls(sides, Arrays.stream(multipliers).map(m -> m / rowUnit).toArray());
    }

    @Override
    public int equalities() {
        return 0;
    }

    @Override
    public PricedColumn cheapest(double[] multipliers) {
        Tolls tolls = tolls(multipliers);
        long[] left = room();
        double cost = 0;
        for (Item item : items) {
            Spot spot = tolls.favourite(item);
            cost += spot.cost();
            add(left, spot, -item.weight());
        }
        return new PricedColumn(
                multipliers,
                cost,
                Arrays.stream(left).mapToDouble(l -> l / rowUnit).toArray(),
                0);
    }

    /** No ray is needed: where nothing fits, the bound grows until it passes the cutoff. */
    @Override
    public boolean isRay(double[] multipliers) {
        return false;
    }
}
