package org.invloc.internal.minimax.level;

import java.util.Comparator;
import java.util.OptionalDouble;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.numerics.BestFirst;

/**
 * Finds the level z with the least cost R(z) + T(z), by best-first bisection of the levels that can be best.
 *
 * <p>R is known everywhere, but each T takes O(n). Above a level z₁, T is at least T(z₁), which closes most gaps. Where
 * the cost is too flat for that, T is bounded by a chord, whose error shrinks with the square of the gap.
 */
final class LevelSearch {
    /** Costs are sums of many terms, so those this close are equal. */
    private static final double EQUAL_SHARE = 1e-13;

    /** The plain bound ends a usual search within this many levels; a chord costs as much as a level. */
    private static final int LEVELS_BEFORE_CHORDS = 32;

    /**
     * The levels from rank {@code top} down to just above rank {@code base}.
     *
     * @param top the rank of the highest
     * @param base the rank of a level whose cost is known
     * @param raisingAtBase T at that level
     * @param bound a cost that none of the levels undercuts
     */
    private record Gap(int top, int base, double raisingAtBase, double bound) {}

    private final LoweringCosts lowering;
    private final RaisingCosts raising;
    private final Deadline deadline;
    private final BestFirst<Gap> gaps = new BestFirst<>(Gap::bound, Comparator.comparingInt(Gap::top));
    private double leastCost = Double.POSITIVE_INFINITY;
    private double bestLevel;
    private int levelsTried;

    LevelSearch(LoweringCosts lowering, RaisingCosts raising, Deadline deadline) {
        this.lowering = lowering;
        this.raising = raising;
        this.deadline = deadline;
    }

    /** Returns the best level, if any is possible. Zero empties every client, so it loses every tie. */
    OptionalDouble cheapestLevel() {
        int floor = lowering.count() - 1;
        int lowest = lowering.floor() > 0 ? floor : floor - 1;
        if (lowest >= 0) {
            open(0, lowest, tryLevel(lowest));
        }
        gaps.exploreWhile(this::improves, this::split);
        if (lowering.floor() == 0 && improves(lowering.cost(floor))) {
            return OptionalDouble.of(0);
        }
        return bestLevel > 0 ? OptionalDouble.of(bestLevel) : OptionalDouble.empty();
    }

    private boolean improves(double cost) {
        return cost < leastCost * (1 - EQUAL_SHARE);
    }

    private double tryLevel(int rank) {
        deadline.check();
        levelsTried++;
        double raisingCost = raising.cost(lowering.level(rank));
        double cost = lowering.cost(rank) + raisingCost;
        if (cost < leastCost) {
            leastCost = cost;
            bestLevel = lowering.level(rank);
        }
        return raisingCost;
    }

    private void open(int top, int base, double raisingAtBase) {
        if (top < base) {
            gaps.add(new Gap(top, base, raisingAtBase, lowering.cost(top) + raisingAtBase));
        }
    }

    private void split(Gap gap) {
        if (levelsTried > LEVELS_BEFORE_CHORDS && !improves(chordBound(gap))) {
            return;
        }
        int middle = (gap.top() + gap.base() - 1) >>> 1;
        open(gap.top(), middle, tryLevel(middle));
        open(middle + 1, gap.base(), gap.raisingAtBase());
    }

    private double chordBound(Gap gap) {
        double base = lowering.level(gap.base());
        double top = lowering.level(gap.top());
        double rise = raising.costAsSeenFrom(base, top) - gap.raisingAtBase();
        double bound = Double.POSITIVE_INFINITY;
        for (int rank = gap.top(); rank < gap.base(); rank++) {
            bound = Math.min(bound, lowering.cost(rank) + rise * ((lowering.level(rank) - base) / (top - base)));
        }
        return gap.raisingAtBase() + bound;
    }
}
