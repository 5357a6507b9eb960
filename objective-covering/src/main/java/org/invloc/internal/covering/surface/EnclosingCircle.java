package org.invloc.internal.covering.surface;

import java.util.SplittableRandom;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.internal.numerics.IndexSort;

/** Finds the smallest circle round some clients on a chart, by Welzl's method without recursion, in expected O(n). */
final class EnclosingCircle {
    private final Deadline deadline;
    private final DiscSurface.Chart chart;
    private final double tie;
    private final double[] xs;
    private final double[] ys;
    private double x;
    private double y;
    private double radius;

    /** Takes at least one client. */
    EnclosingCircle(Problem problem, int[] members, DiscSurface.Chart chart, double tie) {
        Clients clients = problem.clients();
        deadline = problem.deadline();
        this.chart = chart;
        this.tie = tie;
        int[] shuffled = IndexSort.ascending(
                new SplittableRandom(0).doubles(members.length).toArray());
        xs = new double[members.length];
        ys = new double[members.length];
        for (int i = 0; i < members.length; i++) {
            Point offset = chart.offset(clients.point(members[shuffled[i]]));
            xs[i] = offset.x();
            ys[i] = offset.y();
        }
    }

    Point centre() {
        for (int i = 0; i < xs.length; i++) {
            if (i == 0 || isOutside(i)) {
                encloseEarlier(i);
            }
        }
        return chart.place(x, y);
    }

    private void encloseEarlier(int onRim) {
        takeDiameter(onRim, onRim);
        for (int second = 0; second < onRim; second++) {
            if (isOutside(second)) {
                deadline.check();
                takeDiameter(onRim, second);
                for (int third = 0; third < second; third++) {
                    if (isOutside(third)) {
                        passThrough(onRim, second, third);
                    }
                }
            }
        }
    }

    private boolean isOutside(int point) {
        return distance(point) > radius + tie;
    }

    private double distance(int point) {
        double dx = xs[point] - x;
        double dy = ys[point] - y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    private void takeDiameter(int a, int b) {
        x = (xs[a] + xs[b]) / 2;
        y = (ys[a] + ys[b]) / 2;
        radius = distance(a);
    }

    private void passThrough(int a, int b, int c) {
        double bx = xs[b] - xs[a];
        double by = ys[b] - ys[a];
        double cx = xs[c] - xs[a];
        double cy = ys[c] - ys[a];
        double alongBisector = (cx * (cx - bx) + cy * (cy - by)) / (bx * cy - by * cx);
        if (Double.isFinite(alongBisector)) {
            x = xs[a] + (bx - alongBisector * by) / 2;
            y = ys[a] + (by + alongBisector * bx) / 2;
            radius = distance(a);
        }
    }
}
