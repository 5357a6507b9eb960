package org.invloc.internal.covering.sweep;

import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.internal.covering.terms.WidenedRadii;
import org.invloc.internal.numerics.IndexSort;

/**
 * Finds the square that covers the most weight, in O(n log n), after Imai and Asano. Under L1 the plane is first turned
 * by 45°, which makes its diamonds squares.
 *
 * <p>Some best square has a client on its right side and one on its lower side. A strip as wide as the square moves
 * right, while a tree keeps the weight in the strip for each choice of the lower client.
 */
final class BoxSweep implements CoverSweep {
    private final Deadline deadline;
    private final Point origin;
    private final boolean turned;
    private final double side;
    private final double[] across;
    private final double[] up;
    private final int[] leftToRight;
    private final int[] bottomToTop;

    /** For each client, the first and last places in {@code bottomToTop} of a lower side that covers it. */
    private final int[] firstBottom;

    private final int[] lastBottom;

    BoxSweep(Problem problem, boolean turned) {
        Clients clients = problem.clients();
        this.turned = turned;
        deadline = problem.deadline();
        origin = clients.box().centre();
        side = 2 * WidenedRadii.of(problem).counted();
        across = new double[clients.size()];
        up = new double[clients.size()];
        for (int i = 0; i < across.length; i++) {
            double x = clients.x(i) - origin.x();
            double y = clients.y(i) - origin.y();
            across[i] = turned ? x + y : x;
            up[i] = turned ? x - y : y;
        }
        leftToRight = IndexSort.ascending(across);
        bottomToTop = IndexSort.ascending(up);
        firstBottom = new int[up.length];
        lastBottom = new int[up.length];
        for (int first = 0, last = 0; last < up.length; last++) {
            int client = bottomToTop[last];
            while (up[client] - up[bottomToTop[first]] > side) {
                first++;
            }
            firstBottom[client] = first;
            lastBottom[client] = last;
        }
    }

    @Override
    public Point mostCovering(long[] units, Point incumbent) {
        RangeMaximum byBottom = new RangeMaximum(units.length);
        long most = 0;
        int bestRight = 0;
        int bestBottom = 0;
        int left = 0;
        for (int right : leftToRight) {
            deadline.check();
            for (; across[right] - across[leftToRight[left]] > side; left++) {
                int leaving = leftToRight[left];
                byBottom.add(firstBottom[leaving], lastBottom[leaving], -units[leaving]);
            }
            byBottom.add(firstBottom[right], lastBottom[right], units[right]);
            if (byBottom.maximum() > most) {
                most = byBottom.maximum();
                bestRight = right;
                bestBottom = bottomToTop[byBottom.placeOfMaximum()];
            }
        }
        return middleOfCovered(across[bestRight], up[bestBottom]);
    }

    /** The sweep has centred it already. */
    @Override
    public Point centred(Point found) {
        return found;
    }

    /** Centres the square on the clients in it, which leaves them the widest margin. */
    private Point middleOfCovered(double right, double bottom) {
        double left = right;
        double top = bottom;
        for (int i = 0; i < up.length; i++) {
            if (across[i] <= right && right - across[i] <= side && up[i] >= bottom && up[i] - bottom <= side) {
                left = Math.min(left, across[i]);
                top = Math.max(top, up[i]);
            }
        }
        double u = (left + right) / 2;
        double v = (bottom + top) / 2;
        return new Point(origin.x() + (turned ? (u + v) / 2 : u), origin.y() + (turned ? (u - v) / 2 : v));
    }
}
