package org.invloc.internal.move.sides;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.move.relaxation.DualSolution;

/**
 * The choices in which some items have given spots, searched by ever larger runs of {@link HeaviestFirst}.
 *
 * <p>The relaxation's tolls favour one spot for each other item. Only those that can leave it below the run's cutoff
 * form the core that the run decides. So a run that aims just above the bound is cheap, and either finds a good choice
 * or raises the bound. The aim rises until one is found, and then all starts again with more states allowed.
 */
final class KnapsackPart {
    private static final int FIRST_WIDTH = 16;

    /** This bounds the memory. */
    private static final int MOST_WIDTH = 1 << 18;

    private static final int WIDTH_GROWTH = 4;

    // How far above the bound a run aims, as a share of the gap to the cutoff. The first gap may be any size.
    private static final double FIRST_AIM = 0x1p-36;
    private static final double LATER_AIM = 0x1p-3;
    private static final int AIM_GROWTH = 8;

    private final SideKnapsack knapsack;
    private final double fixedCost;
    private final Deadline deadline;
    private final DualSolution dual;
    private final Tolls tolls;

    /** Each client's given or favourite spot. */
    private final Spot[] usual;

    /** For each item, the least reduced cost of leaving its favourite. */
    private final double[] hurdles;

    private double bound;
    private int width = FIRST_WIDTH;
    private double aim = FIRST_AIM;

    /** Takes over the array of spots, in which only the clients outside the knapsack matter. */
    KnapsackPart(SideKnapsack knapsack, Spot[] given, double fixedCost, double cutoff, Deadline deadline) {
        this.knapsack = knapsack;
        this.fixedCost = fixedCost;
        this.deadline = deadline;
        dual = knapsack.relax(cutoff - fixedCost, deadline);
        tolls = knapsack.tolls(dual.multipliers());
        bound = relaxedCost();
        usual = given;
        knapsack.items().forEach(item -> usual[item.client()] = tolls.favourite(item));
        hurdles = knapsack.items().stream().mapToDouble(tolls::hurdle).toArray();
    }

    /** Returns a cost that none of its choices undercuts. */
    double bound() {
        return bound;
    }

    int width() {
        return width;
    }

    boolean isExhausted() {
        return width > MOST_WIDTH;
    }

    /**
     * Makes the next run, and hands on the choice that it finds below the cutoff, if any. Returns what is left to
     * search: this, or the parts that it falls into.
     */
    List<KnapsackPart> advance(double cutoff, Consumer<Spot[]> finder) {
        KnapsackCore core = core(aim < 1 ? bound + aim * (cutoff - bound) : cutoff);
        HeaviestFirst run = new HeaviestFirst(core, width, deadline);
        PartialChoice found = run.run().orElse(null);
        double toBeat = found == null ? core.cutoff() : found.cost;
        bound = Math.max(bound, Math.min(toBeat, run.leastDropped()));
        if (found != null) {
            finder.accept(found.appliedTo(usual));
        } else if (aim < 1) {
            aim *= AIM_GROWTH;
            return List.of(this);
        }
        if (bound < toBeat && run.fork().bound() > (relaxedCost() + toBeat) / 2) {
            return parts(core, run.fork());
        }
        width *= WIDTH_GROWTH;
        aim = LATER_AIM;
        return List.of(this);
    }

    private double relaxedCost() {
        return fixedCost + dual.bound();
    }

    private KnapsackCore core(double cutoff) {
        List<Item> inside = new ArrayList<>();
        long[] room = knapsack.room();
        double costOutside = fixedCost;
        for (int k = 0; k < hurdles.length; k++) {
            Item item = knapsack.items().get(k);
            if (relaxedCost() + hurdles[k] < cutoff) {
                inside.add(item);
            } else {
                knapsack.add(room, usual[item.client()], -item.weight());
                costOutside += usual[item.client()].cost();
            }
        }
        inside.sort(Comparator.comparingLong(Item::weight).reversed());
        return new KnapsackCore(knapsack.of(inside, room), costOutside, dual, tolls, relaxedCost(), cutoff);
    }

    /** Where placing a few heavy items closes most of the gap, tolls and a core of their own suit the rest better. */
    private List<KnapsackPart> parts(KnapsackCore core, HeaviestFirst.Fork fork) {
        return fork.states().stream()
                .map(state -> new KnapsackPart(
                        knapsack.of(fork.rest(), state.room),
                        state.appliedTo(usual),
                        state.cost,
                        core.cutoff(),
                        deadline))
                .toList();
    }
}
