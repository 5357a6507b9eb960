package org.invloc.internal.move.frame;

/**
 * Where one client can go along one axis, measured from the target.
 *
 * @param at where it stands
 * @param least the least coordinate that it can reach, which may be infinite
 * @param most the greatest one
 * @param priceDown what it pays for a unit towards {@code least}
 * @param priceUp what it pays for a unit towards {@code most}
 */
public record AxisReach(double at, double least, double most, double priceDown, double priceUp) {
    public boolean reaches(double coordinate) {
        return least <= coordinate && coordinate <= most;
    }

    public double nearestTo(double coordinate) {
        return Math.max(least, Math.min(most, coordinate));
    }

    public double cost(double coordinate) {
        return coordinate > at ? (coordinate - at) * priceUp : (at - coordinate) * priceDown;
    }

    /** Returns where the cost bends or ends: today's coordinate, then the finite bounds that differ from it. */
    public double[] breakpoints() {
        boolean below = least < at && Double.isFinite(least);
        boolean above = most > at && Double.isFinite(most);
        if (below && above) {
            return new double[] {at, least, most};
        }
        return below || above ? new double[] {at, below ? least : most} : new double[] {at};
    }
}
