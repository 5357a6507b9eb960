package org.invloc.internal.move.sides;

/** Lagrangian multipliers, as what a unit of weight pays for lying on each side. */
final class Tolls {
    private final double[] bySide;
    private final double[] bySetOfSides = new double[1 << Spot.SIDES];

    /** Takes a toll for each of the given sides. The others are free. */
    Tolls(int[] sides, double[] bySide) {
        this.bySide = bySide;
        for (int set = 0; set < bySetOfSides.length; set++) {
            for (int k = 0; k < sides.length; k++) {
                bySetOfSides[set] += bySide[k] * (set >> sides[k] & 1);
            }
        }
    }

    /** Returns the toll of the k-th of the given sides. */
    double of(int k) {
        return bySide[k];
    }

    /** Returns the k of the highest toll. */
    int highest() {
        int highest = 0;
        for (int k = 1; k < bySide.length; k++) {
            highest = bySide[k] > bySide[highest] ? k : highest;
        }
        return highest;
    }

    /** Returns the least reduced cost at which an item can leave its favourite spot. */
    double hurdle(Item item) {
        Spot favourite = favourite(item);
        double least = Double.POSITIVE_INFINITY;
        for (Spot spot : item.spots()) {
            least = spot.equals(favourite) ? least : Math.min(least, reducedCost(item, favourite, spot));
        }
        return least;
    }

    /** Returns an item's spot of least cost plus toll; of equals, the cheapest. */
    Spot favourite(Item item) {
        Spot favourite = item.cheapest();
        for (int k = 1; k < item.spots().size(); k++) {
            Spot spot = item.spots().get(k);
            favourite = reducedCost(item, favourite, spot) < 0 ? spot : favourite;
        }
        return favourite;
    }

    /** Returns by how much an item's cost plus toll rises from one spot to another. */
    double reducedCost(Item item, Spot from, Spot to) {
        return to.cost() - from.cost() + item.weight() * (bySetOfSides[to.sides()] - bySetOfSides[from.sides()]);
    }
}
