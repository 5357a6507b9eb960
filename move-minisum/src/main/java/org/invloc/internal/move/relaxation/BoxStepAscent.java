package org.invloc.internal.move.relaxation;

import java.util.List;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.move.relaxation.DualSolution.End;

/**
 * Maximises L(λ) = min over z of cost(z) − λ·rows(z), which is concave and bounds the problem's cost from below.
 *
 * <p>It is the cutting-plane method inside a box of multipliers. The box moves and grows while the best multipliers lie
 * on its edge. If they run away, they are tried as a Farkas ray. Every bound is L at some λ, so none rests on the
 * master's arithmetic.
 */
public final class BoxStepAscent {
    /** Far inside the gap of the search above it, so that the mixture tells where that gap comes from. */
    private static final double GAP = 1e-10;

    /** A row that is missed by less is missed by the rounding of its sum. */
    private static final double NEGLIGIBLE_MISS = 1e-15;

    private static final double GROWTH = 6;
    private static final int MOST_BOXES = 40;
    private static final int MOST_COLUMNS = 600;

    private final SeparableProblem problem;
    private final double[] lowest;
    private final double[] highest;
    private PricedColumn best;
    private double radius;

    private BoxStepAscent(SeparableProblem problem, double[] start, double radius) {
        this.problem = problem;
        this.radius = radius;
        lowest = new double[start.length];
        highest = new double[start.length];
        best = problem.cheapest(start);
        centreBox();
    }

    /**
     * Ascends from the start, in a first box of the given radius.
     *
     * @param cutoff a bound that is enough
     */
    public static DualSolution maximise(
            SeparableProblem problem, double[] start, double radius, double cutoff, Deadline deadline) {
        return new BoxStepAscent(problem, start, radius).ascend(cutoff, deadline);
    }

    private DualSolution ascend(double cutoff, Deadline deadline) {
        BoxedMaster master = new BoxedMaster(best, lowest, highest);
        int boxes = 0;
        for (int columns = 0; boxes < MOST_BOXES && !deadline.hasPassed(); columns++) {
            if (best.bound() >= cutoff) {
                return ended(End.CUT_OFF);
            }
            master.solve();
            PricedColumn column = problem.cheapest(master.multipliers());
            master.add(column);
            best = column.bound() > best.bound() ? column : best;
            double gap = master.value() - best.valueAt(best.multipliers());
            boolean settled =
                    !master.undercuts(column) || gap <= GAP * Math.abs(master.value()) || columns >= MOST_COLUMNS;
            double miss = miss(master);
            if (miss <= NEGLIGIBLE_MISS && settled) {
                return new DualSolution(End.SOLVED, best, master.mixture());
            }
            // What the box holds back is about the miss times the radius; more accuracy inside it would be wasted.
            if (miss > NEGLIGIBLE_MISS && (settled || gap <= miss * radius / 4)) {
                if (problem.isRay(column.multipliers())) {
                    return new DualSolution(End.INFEASIBLE, column, List.of());
                }
                boxes++;
                radius *= GROWTH;
                centreBox();
            }
        }
        return ended(End.UNDECIDED);
    }

    private DualSolution ended(End end) {
        return new DualSolution(end, best, List.of());
    }

    /** Returns by how much the mixture misses the rows. An inequality may be exceeded where that has no price. */
    private double miss(BoxedMaster master) {
        double miss = 0;
        for (int k = 0; k < lowest.length; k++) {
            double excess = master.excess(k);
            miss += k >= problem.equalities() && lowest[k] == 0 && excess > 0 ? 0 : Math.abs(excess);
        }
        return miss;
    }

    private void centreBox() {
        for (int k = 0; k < lowest.length; k++) {
            double centre = best.multipliers()[k];
            lowest[k] = k < problem.equalities() ? centre - radius : Math.max(0, centre - radius);
            highest[k] = centre + radius;
        }
    }
}
