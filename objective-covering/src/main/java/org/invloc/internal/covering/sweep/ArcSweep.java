package org.invloc.internal.covering.sweep;

import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.internal.covering.surface.DiscSurface;
import org.invloc.internal.covering.terms.WidenedRadii;
import org.invloc.internal.numerics.AngularOrder;
import org.invloc.internal.numerics.IndexSort;

/**
 * Finds the best site on the rim round one client, the pivot, after Chazelle and Lee. Each other client is covered along
 * one arc of that rim, so the arcs' ends are sorted by angle and the weight is counted up and down between them.
 *
 * <p>The rim has the {@linkplain WidenedRadii#fitting fitting} radius and the arcs the larger {@linkplain WidenedRadii#counted
 * counted} one. So where discs only touch, or several rims meet in a point, the arcs overlap by more than rounding.
 */
final class ArcSweep {
    private static final double QUARTER_TURN = AngularOrder.HALF_TURN / 2;

    private final Clients clients;
    private final DiscSurface surface;
    private final WidenedRadii radii;
    private final long[] units;
    private double[] keys = {};
    private double[] endX = {};
    private double[] endY = {};
    private long[] changes = {};
    private int ends;
    private long dueEast;

    ArcSweep(Clients clients, DiscSurface surface, WidenedRadii radii, long[] units) {
        this.clients = clients;
        this.surface = surface;
        this.radii = radii;
        this.units = units;
    }

    /** Returns the best site within the cell on the pivot's rim, unless it is no better than the given one. */
    CoveringSite improve(CoveringSite toBeat, SiteCell cell, int pivot) {
        DiscSurface.Chart chart = surface.chartAt(clients.point(pivot));
        reset(2 * (cell.undecided().length + 1));
        // The cell is one more disc, and outweighs all others, so no site outside it can win.
        dueEast = cell.sure() - WeightUnits.MORE_THAN_ALL;
        addDisc(chart.offset(cell.centre()), cell.reach(), WeightUnits.MORE_THAN_ALL);
        for (int client : cell.undecided()) {
            addDisc(chart.offset(clients.point(client)), radii.counted(), units[client]);
        }
        long covered = dueEast;
        CoveringSite best =
                covered > toBeat.units() ? new CoveringSite(chart.place(radii.fitting(), 0), covered) : toBeat;
        for (int end : IndexSort.ascending(keys, ends)) {
            covered += changes[end];
            if (covered > best.units()) {
                best = new CoveringSite(chart.place(endX[end], endY[end]), covered);
            }
        }
        return best;
    }

    private void reset(int capacity) {
        ends = 0;
        if (keys.length < capacity) {
            keys = new double[capacity];
            endX = new double[capacity];
            endY = new double[capacity];
            changes = new long[capacity];
        }
    }

    /**
     * Adds the arc that a disc at this offset from the pivot cuts from the rim. Its ends come from the half-angle
     * formula, which in chords is the same on the sphere as in the plane, and whose factors do not cancel.
     */
    private void addDisc(Point offset, double radius, long weight) {
        double rim = radii.fitting();
        double dx = offset.x();
        double dy = offset.y();
        double distance = Math.sqrt(dx * dx + dy * dy);
        // The common chord splits the rim's diameter in the ratio of these two.
        double inside = surface.chord(radius + rim - distance) * surface.chord(distance + (radius - rim));
        double outside = surface.chord(radius + rim + distance) * surface.chord(distance - (radius - rim));
        if (outside <= 0) {
            dueEast += weight;
        } else if (inside > 0) {
            double scale = rim / distance / (inside + outside);
            double along = scale * (outside - inside);
            double aside = scale * 2 * Math.sqrt(inside) * Math.sqrt(outside);
            double entry = addEnd(along * dx + aside * dy, along * dy - aside * dx, weight);
            double exit = addEnd(along * dx - aside * dy, along * dy + aside * dx, -weight);
            closeArc(exit - entry, inside < outside, weight);
        }
    }

    private double addEnd(double x, double y, long change) {
        endX[ends] = x;
        endY[ends] = y;
        changes[ends] = change;
        keys[ends] = AngularOrder.key(x, y);
        return keys[ends++];
    }

    /** Counts an arc that spans due east, and mends one whose ends are so close that rounding has swapped them. */
    private void closeArc(double span, boolean minor, long weight) {
        boolean swapped = Math.abs(span) < QUARTER_TURN && (span < 0) == minor;
        if (swapped) {
            ends -= 2;
        }
        if (swapped ? !minor : span < 0) {
            dueEast += weight;
        }
    }
}
