package org.invloc.internal.move.sides;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.invloc.internal.move.relaxation.DualSolution;
import org.invloc.internal.move.relaxation.PricedColumn;
import org.invloc.internal.move.relaxation.SeparableProblem;

/** A multiple-choice knapsack: each client takes one of its spots, and no side may hold over half the weight. */
final class SideKnapsack implements SeparableProblem {
    private static final double ROUNDING = 1e-12;

    private final Spot[][] spots;
    private final WholeWeights weights;
    private final WholeCosts costs;
    private final int sides;

    SideKnapsack(Spot[][] spots, WholeWeights weights, int sides) {
        this.spots = spots;
        this.weights = weights;
        this.sides = sides;
        costs = WholeCosts.of(spots);
    }

    int size() {
        return spots.length;
    }

    int sides() {
        return sides;
    }

    Spot[] spots(int client) {
        return spots[client];
    }

    long weight(int client) {
        return weights.of(client);
    }

    /** Returns a weight as a share of all, which is the unit of the rows. */
    double share(long weight) {
        return (double) weight / Math.max(1, weights.total());
    }

    /** Returns how much more each side could hold; a negative number says that it holds too much. */
    long[] room(Spot[] taken) {
        long[] room = new long[sides];
        Arrays.fill(room, weights.half());
        for (int i = 0; i < taken.length; i++) {
            for (int side = 0; side < sides; side++) {
                room[side] -= weights.of(i) * taken[i].on(side);
            }
        }
        return room;
    }

    /** Returns the weight that cannot leave a side, if that is over half, and otherwise zero. */
    long stuckOn(int side) {
        long stuck = 0;
        for (int i = 0; i < spots.length; i++) {
            int always = 1;
            for (Spot spot : spots[i]) {
                always &= spot.on(side);
            }
            stuck += weights.of(i) * always;
        }
        return stuck > weights.half() ? stuck : 0;
    }

    /** Returns what the multipliers charge a client for the room that it takes at a spot. */
    double toll(int client, Spot spot, double[] multipliers) {
        double toll = 0;
        for (int side = 0; side < sides; side++) {
            toll += multipliers[side] * spot.on(side);
        }
        return toll * share(weights.of(client));
    }

    /** Returns each client's spot of least toll plus cost times {@code costFactor}; of equals, the cheapest. */
    Spot[] favourites(double[] multipliers, double costFactor) {
        Spot[] taken = new Spot[spots.length];
        for (int i = 0; i < taken.length; i++) {
            double least = Double.POSITIVE_INFINITY;
            for (Spot spot : spots[i]) {
                double value = costFactor * spot.cost() + toll(i, spot, multipliers);
                if (value < least) {
                    least = value;
                    taken[i] = spot;
                }
            }
        }
        return taken;
    }

    /** Gives each client its spot in one column of a mixture, such that the sides' loads stay near the mixture's. */
    Spot[] rounded(List<DualSolution.Share> mixture) {
        List<Spot[]> columns = mixture.stream()
                .map(share -> favourites(share.column().multipliers(), 1))
                .toList();
        Spot[] taken = new Spot[spots.length];
        double[] surplus = new double[sides];
        for (int i = 0; i < taken.length; i++) {
            for (int j = 0; j < columns.size(); j++) {
                load(surplus, columns.get(j)[i], -mixture.get(j).part() * weight(i));
            }
            double least = Double.POSITIVE_INFINITY;
            for (Spot[] column : columns) {
                double[] tried = surplus.clone();
                load(tried, column[i], (double) weight(i));
                double error = MathArrays.safeNorm(tried);
                taken[i] = error < least ? column[i] : taken[i];
                least = Math.min(least, error);
            }
            load(surplus, taken[i], (double) weight(i));
        }
        return taken;
    }

    private void load(double[] loads, Spot spot, double weight) {
        for (int side = 0; side < sides; side++) {
            loads[side] += weight * spot.on(side);
        }
    }

    /** Returns the least cost that a choice can have, given that it has at least this one. */
    double roundedUp(double bound) {
        return costs.roundedUp(bound);
    }

    static double cost(Spot[] taken) {
        return Arrays.stream(taken).mapToDouble(Spot::cost).sum();
    }

    /** Returns about what a side's multiplier can be: what it costs to move every client as far as is useful. */
    double multiplierScale() {
        double sum = 0;
        for (Spot[] own : spots) {
            sum += own[own.length - 1].cost();
        }
        return sum > 0 ? sum : 1;
    }

    @Override
    public int equalities() {
        return 0;
    }

    @Override
    public PricedColumn cheapest(double[] multipliers) {
        return column(multipliers, 1);
    }

    @Override
    public boolean isRay(double[] multipliers) {
        return column(multipliers, 0).bound()
                > ROUNDING * Arrays.stream(multipliers).sum();
    }

    private PricedColumn column(double[] multipliers, double costFactor) {
        Spot[] taken = favourites(multipliers, costFactor);
        double[] rows = Arrays.stream(room(taken)).mapToDouble(this::share).toArray();
        return new PricedColumn(multipliers, costFactor * cost(taken), rows, 0);
    }
}
