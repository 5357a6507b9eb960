package org.invloc.internal.move;

import java.util.function.IntFunction;
import org.invloc.api.Heading;
import org.invloc.api.Numbers;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.MoveAnswer;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Support;
import org.invloc.internal.move.frame.AxisReach;
import org.invloc.internal.move.frame.TargetFrame;
import org.invloc.internal.numerics.IndexSort;

/**
 * Moves clients until the target is their centre of gravity, which is the optimum under squared distances.
 *
 * <p>Along each axis, minimise Σ cᵢδᵢ subject to Σ wᵢδᵢ = abs(Σ wᵢxᵢ) and 0 ≤ δᵢ ≤ uᵢ. This is a continuous knapsack:
 * clients move in the order of their price for a unit of weight, each as far as it may. It takes O(n). The last ratio
 * taken is the row's multiplier, which proves the cost. Clients without weight stay.
 */
public final class CentroidMover extends MinisumMover {
    /** For {@link java.util.ServiceLoader}. */
    public CentroidMover() {}

    @Override
    public String id() {
        return "centroid";
    }

    @Override
    public String description() {
        return "Moves under squared: shifts the centre of gravity onto the target";
    }

    @Override
    Support supportsNorm(Setup setup) {
        return Support.onlyIf(setup.norm().equals("squared"), "needs the norm squared");
    }

    @Override
    MoveAnswer cheapest(Setup setup, TargetFrame frame, Deadline deadline) {
        Shift x = shift(frame, frame::x, Heading.WEST, Heading.EAST);
        Shift y = shift(frame, frame::y, Heading.SOUTH, Heading.NORTH);
        if (x.shortfall > 0 || y.shortfall > 0) {
            Shift stuck = x.shortfall > 0 ? x : y;
            return MoveAnswer.infeasible("Even if every client moves " + stuck.way.id()
                    + " as far as it may, their centre of gravity falls " + Numbers.brief(stuck.shortfall)
                    + " short of the target.");
        }
        return MoveAnswer.solved(frame.moves(x.places, y.places), x.cost + y.cost);
    }

    private static Shift shift(TargetFrame frame, IntFunction<AxisReach> axis, Heading down, Heading up) {
        Values weights = frame.weights();
        double[] places = Values.generate(frame.size(), i -> axis.apply(i).at()).toArray();
        double moment =
                Values.generate(frame.size(), i -> weights.get(i) * places[i]).sum();
        boolean falls = moment > 0;
        double[] ratios = new double[frame.size()];
        for (int i = 0; i < ratios.length; i++) {
            double price = falls ? axis.apply(i).priceDown() : axis.apply(i).priceUp();
            ratios[i] = weights.get(i) > 0 ? price / weights.get(i) : Double.POSITIVE_INFINITY;
        }
        Shift shift = new Shift(falls ? down : up, places);
        double total = weights.sum();
        double rounding = total * frame.tie();
        double wanted = Math.abs(moment);
        for (int i : IndexSort.ascending(ratios)) {
            if (wanted > rounding && weights.get(i) > 0) {
                AxisReach reach = axis.apply(i);
                double enough = reach.at() + (falls ? -wanted : wanted) / weights.get(i);
                places[i] = reach.nearestTo(enough);
                wanted = places[i] == enough ? 0 : wanted - weights.get(i) * Math.abs(places[i] - reach.at());
                shift.cost += reach.cost(places[i]);
            }
        }
        shift.shortfall = wanted > rounding ? wanted / total : 0;
        return shift;
    }

    /** The moves along one axis, and how far they leave the centre of gravity from the target. */
    private static final class Shift {
        final Heading way;
        final double[] places;
        double cost;
        double shortfall;

        Shift(Heading way, double[] places) {
            this.way = way;
            this.places = places;
        }
    }
}
