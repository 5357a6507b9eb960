package org.invloc.internal.line;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Line;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.internal.api.plane.PlaneVector;
import org.invloc.internal.numerics.AngularOrder;
import org.invloc.internal.numerics.IndexSort;
import org.invloc.internal.numerics.WeightedSelection;

/** The clients that have weight, or the first client if none has, and the lines that fit them. */
final class WeightedPoints {
    private final double[] x;
    private final double[] y;
    private final double[] weights;
    private final double[] heights;
    private final long[] keys;
    private final double total;
    private final double stride;
    private final WeightedSelection selection = new WeightedSelection();

    WeightedPoints(Clients clients, Values all) {
        int[] weighted =
                IntStream.range(0, all.size()).filter(i -> all.get(i) > 0).toArray();
        int[] kept = weighted.length > 0 ? weighted : new int[] {0};
        x = Arrays.stream(kept).mapToDouble(clients::x).toArray();
        y = Arrays.stream(kept).mapToDouble(clients::y).toArray();
        weights = Arrays.stream(kept).mapToDouble(all::get).toArray();
        heights = new double[kept.length];
        keys = new long[kept.length];
        total = all.sum();
        // A second point much farther off than the clients would coarsen the ties.
        stride = clients.box().magnitude() > 0 ? clients.box().magnitude() : 1;
    }

    /** Returns the best line with this unit normal. */
    Fit fit(PlaneVector normal) {
        int median = medianAlong(normal);
        // Offsets are from the median, so its own share of the balance adds nothing, however heavy it is.
        double slopeX = 0;
        double slopeY = 0;
        double score = 0;
        for (int i = 0; i < heights.length; i++) {
            boolean isBelow = heights[i] < heights[median] || (heights[i] == heights[median] && i < median);
            double signed = isBelow ? -weights[i] : weights[i];
            slopeX += signed * (x[i] - x[median]);
            slopeY += signed * (y[i] - y[median]);
            score += signed * (heights[i] - heights[median]);
        }
        return new Fit(normal, median, score, new PlaneVector(slopeX, slopeY));
    }

    /** Sets the heights along the normal, counted from the lowest point, and returns the point at their median. */
    private int medianAlong(PlaneVector normal) {
        double lowest = 0;
        for (int i = 0; i < heights.length; i++) {
            heights[i] = normal.x() * (x[i] - x[0]) + normal.y() * (y[i] - y[0]);
            lowest = Math.min(lowest, heights[i]);
        }
        for (int i = 0; i < heights.length; i++) {
            heights[i] -= lowest;
            keys[i] = WeightedSelection.key(heights[i]);
        }
        return total == 0 ? 0 : selection.select(keys, weights, keys.length, total / 2);
    }

    /**
     * Turns the fitted line about its median, each way, until it meets a second point. The score is concave in between,
     * so one of the two lines is no worse. If all points coincide, any line through them will do.
     */
    List<Line> linesBeside(Fit fit) {
        int pivot = fit.median();
        Point first = new Point(x[pivot], y[pivot]);
        int[] others = IntStream.range(0, x.length)
                .filter(i -> x[i] != x[pivot] || y[i] != y[pivot])
                .toArray();
        if (others.length == 0) {
            return List.of(new Line(first, new Point(first.x() + stride, first.y())));
        }
        double[] turns = Arrays.stream(others).mapToDouble(i -> turnTo(i, fit)).toArray();
        int[] order = IndexSort.ascending(turns);
        return IntStream.of(others[order[0]], others[order[order.length - 1]])
                .mapToObj(second -> new Line(first, new Point(x[second], y[second])))
                .toList();
    }

    /** Returns a key that grows with the angle, up to a half turn, by which the line must turn to meet a point. */
    private double turnTo(int point, Fit fit) {
        PlaneVector offset = new PlaneVector(x[point] - x[fit.median()], y[point] - y[fit.median()]);
        return AngularOrder.key(offset.cross(fit.normal()), offset.dot(fit.normal())) % AngularOrder.HALF_TURN;
    }
}
