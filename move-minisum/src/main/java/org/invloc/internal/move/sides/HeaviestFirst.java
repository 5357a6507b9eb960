package org.invloc.internal.move.sides;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.invloc.api.spi.Deadline;

/**
 * One run of the dynamic program over a {@link KnapsackCore}, whose items take their turns heaviest first.
 *
 * <p>A state ends when another dominates it, or when its bound reaches the cutoff. A heavy item changes the tolls that
 * suit the rest, so the relaxation is solved afresh for some states on the way, and each solution bounds all states. If
 * more states are left than the run's width, the least promising are dropped, and the lower bound says so.
 */
final class HeaviestFirst {
    private static final int MOST_BOUNDS = 16;
    private static final int MOST_TIGHTENINGS = 4;

    /** The steps of states that take as long as a relaxation does for each item, and the items' worth of its set-up. */
    private static final long STEPS_AN_ITEM = 20;

    private static final int SET_UP_ITEMS = 200;

    /** Endings are listed once, while states are carried through every turn, so there may be more of them. */
    private static final int ENDINGS_A_STATE = 8;

    private static final int MOST_ENDINGS = 200_000;

    /** Each state of a fork gets a search of its own, so there may be only a few. */
    private static final int WIDEST_FORK = 8;

    /** Of states with like bounds, the one nearest to the relaxation's mixture is likeliest to fill the room. */
    private static final double MISFIT_SHARE = 0.01;

    private static final Comparator<PartialChoice> BY_PROMISE =
            Comparator.comparingDouble(state -> state.bound + MISFIT_SHARE * state.misfit);

    /**
     * A few states, one of which starts every choice below the cutoff.
     *
     * @param rest the items that they have not placed
     * @param states the states
     * @param bound their least bound
     */
    record Fork(List<Item> rest, List<PartialChoice> states, double bound) {}

    private final KnapsackCore core;
    private final List<Item> items;

    /** They cover the last items, and only the others take turns. */
    private final Endings endings;

    private final int turns;
    private final int width;
    private final Deadline deadline;
    private final List<RestBound> bounds = new ArrayList<>();

    /** The room that the remaining items take wherever they go, as a negative number. */
    private final long[] roomOfRest;

    private List<PartialChoice> states = new ArrayList<>();
    private int turn;
    private double leastDropped = Double.POSITIVE_INFINITY;
    private Fork fork;
    private long weightAtTightening = Long.MAX_VALUE;
    private long stepsSinceTightening;

    HeaviestFirst(KnapsackCore core, int width, Deadline deadline) {
        this.core = core;
        this.width = width;
        this.deadline = deadline;
        endings = new Endings(core, Math.min(ENDINGS_A_STATE * width, MOST_ENDINGS), deadline);
        List<Item> first = endings.uncovered();
        turns = first.size();
        items = Stream.concat(first.stream(), endings.covered().stream()).toList();
        bounds.add(new RestBound(core.knapsack().of(items, core.knapsack().room()), core.dual()));
        roomOfRest = new long[core.knapsack().sideCount()];
        items.forEach(item -> core.knapsack().addLeastLoad(roomOfRest, item, -1));
        keepIfPromising(core.start(), states);
        fork = new Fork(items, List.copyOf(states), core.bound());
    }

    /** Returns the cheapest whole choice that it finds below the cutoff. */
    Optional<PartialChoice> run() {
        while (turn < turns && !states.isEmpty() && !deadline.hasPassed()) {
            Item item = items.get(turn);
            takeTurn(item);
            if (item.weight() <= weightAtTightening / 2
                    || stepsSinceTightening > STEPS_AN_ITEM * (items.size() - turn + SET_UP_ITEMS)) {
                weightAtTightening = item.weight();
                stepsSinceTightening = 0;
                tightenBounds();
            }
            if (states.size() > width) {
                states.sort(BY_PROMISE);
                drop(states.subList(width, states.size()));
            } else if (states.size() <= WIDEST_FORK && leastDropped == Double.POSITIVE_INFINITY) {
                fork = new Fork(rest(), List.copyOf(states), leastBound(states));
            }
        }
        Optional<PartialChoice> found = endings.cheapestAfter(states, deadline);
        if (deadline.hasPassed()) {
            drop(states);
        }
        return found;
    }

    /** Returns a cost that no choice undercuts which the run has left untried. */
    double leastDropped() {
        return leastDropped;
    }

    /** Returns the last fork before any state was dropped. */
    Fork fork() {
        return fork;
    }

    private void takeTurn(Item item) {
        turn++;
        bounds.forEach(bound -> bound.pass(item));
        core.knapsack().addLeastLoad(roomOfRest, item, 1);
        List<PartialChoice> next = new ArrayList<>();
        int spotsTaken = 0;
        for (Step step : core.steps(item)) {
            int before = next.size();
            for (PartialChoice state : states) {
                if (core.isWorthTaking(state, step)) {
                    keepIfPromising(state.with(core.knapsack(), step), next);
                }
            }
            spotsTaken += next.size() > before ? 1 : 0;
        }
        stepsSinceTightening += states.size();
        states = spotsTaken > 1 ? PartialChoice.undominated(next, 0) : next;
    }

    private void keepIfPromising(PartialChoice state, List<PartialChoice> kept) {
        if (!state.fits(roomOfRest)) {
            return;
        }
        RestBound best = bounds.get(0);
        state.bound = Double.NEGATIVE_INFINITY;
        for (int k = bounds.size() - 1; k >= 0 && state.bound < core.cutoff(); k--) {
            double bound = state.cost + bounds.get(k).cost(state.room);
            if (bound > state.bound) {
                state.bound = bound;
                best = bounds.get(k);
            }
        }
        best.lastUse = turn;
        if (state.bound < core.cutoff()) {
            state.misfit = best.misfit(state.room);
            kept.add(state);
        }
    }

    /** Solves the relaxations of the most promising state and the worst fitting, until the first keeps its lead. */
    private void tightenBounds() {
        PartialChoice last = null;
        for (int round = 0; round < MOST_TIGHTENINGS && !states.isEmpty(); round++) {
            PartialChoice first = Collections.min(states, BY_PROMISE);
            if (first.equals(last)) {
                return;
            }
            last = first;
            PartialChoice worst = Collections.max(states, Comparator.comparingDouble(state -> state.misfit));
            relax(first);
            if (!worst.equals(first)) {
                relax(worst);
            }
            List<PartialChoice> kept = new ArrayList<>();
            states.forEach(state -> keepIfPromising(state, kept));
            states = kept;
        }
    }

    private void relax(PartialChoice state) {
        if (bounds.size() == MOST_BOUNDS) {
            bounds.remove(Collections.min(bounds, Comparator.comparingInt(bound -> bound.lastUse)));
        }
        SideKnapsack rest = core.knapsack().of(rest(), state.room);
        RestBound bound = new RestBound(rest, rest.relax(core.cutoff() - state.cost, deadline));
        bound.lastUse = turn;
        bounds.add(bound);
    }

    private List<Item> rest() {
        return items.subList(turn, items.size());
    }

    private void drop(List<PartialChoice> dropped) {
        leastDropped = Math.min(leastDropped, leastBound(dropped));
        dropped.clear();
    }

    private static double leastBound(List<PartialChoice> states) {
        return states.stream().mapToDouble(state -> state.bound).min().orElse(Double.POSITIVE_INFINITY);
    }
}
