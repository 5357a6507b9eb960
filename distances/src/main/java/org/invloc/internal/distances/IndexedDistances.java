package org.invloc.internal.distances;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.invloc.api.DistancesToSites;
import org.invloc.api.NearSites;
import org.invloc.api.Values;
import org.invloc.internal.numerics.IndexSort;

/** Distances that are worked out when asked for, with a k-d tree of the sites to find those near a client. */
abstract class IndexedDistances implements DistancesToSites {
    private static final int LEAF = 12;

    /** Keeps the rounding of a box's distance from putting it above that of a site inside. */
    private static final double SAFELY = 1 - 1e-12;

    private final int clients;
    private final double resolution;
    private final double[][] axes;

    /** The sites, with those of each box together. */
    private final int[] order;

    private final Cell root;

    /** Takes the sites' coordinates, with an array for each axis. */
    IndexedDistances(int clients, double resolution, double[]... axes) {
        this.clients = clients;
        this.resolution = resolution;
        this.axes = axes;
        order = new int[axes[0].length];
        Arrays.setAll(order, site -> site);
        root = new Cell(0, order.length);
    }

    /** Returns the client's place on the sites' axes. */
    abstract double[] placeOf(int client);

    /** Returns the least distance to a site that is at least so far off on each axis. */
    abstract double across(double[] offsets);

    @Override
    public final int clients() {
        return clients;
    }

    @Override
    public final int sites() {
        return order.length;
    }

    @Override
    public final double resolution() {
        return resolution;
    }

    /** Takes the boxes nearest first, until enough sites are nearer than the next. */
    @Override
    public final NearSites near(int client, int count) {
        double[] place = placeOf(client);
        double[] offsets = new double[place.length];
        PriorityQueue<Visit> waiting = new PriorityQueue<>();
        waiting.add(new Visit(root, 0));
        int[] sites = new int[Math.min(order.length, 2 * count + 4 * LEAF)];
        double[] distances = new double[sites.length];
        int listed = 0;
        int sure = 0;
        int nextCount = count;
        while (!waiting.isEmpty() && sure < count) {
            Cell cell = waiting.remove().cell;
            for (Cell half : cell.halves) {
                waiting.add(new Visit(half, half.distanceFrom(place, offsets)));
            }
            if (cell.halves.length > 0) {
                continue;
            }
            if (listed + cell.to - cell.from > sites.length) {
                sites = Arrays.copyOf(sites, 2 * sites.length);
                distances = Arrays.copyOf(distances, sites.length);
            }
            for (int k = cell.from; k < cell.to; k++) {
                sites[listed] = order[k];
                distances[listed++] = get(client, order[k]);
            }
            if (listed >= nextCount) {
                sure = countUpTo(beyond(waiting), distances, listed);
                nextCount = listed + listed / 8;
            }
        }
        return NearSites.owning(
                Arrays.copyOf(sites, listed), Values.owning(Arrays.copyOf(distances, listed)), beyond(waiting));
    }

    private static double beyond(PriorityQueue<Visit> waiting) {
        return waiting.isEmpty() ? Double.POSITIVE_INFINITY : waiting.element().distance;
    }

    private static int countUpTo(double limit, double[] distances, int listed) {
        int count = 0;
        for (int k = 0; k < listed; k++) {
            count += distances[k] <= limit ? 1 : 0;
        }
        return count;
    }

    private record Visit(Cell cell, double distance) implements Comparable<Visit> {
        @Override
        public int compareTo(Visit other) {
            return Double.compare(distance, other.distance);
        }
    }

    /** The box round a stretch of the sites' order, which is halved across its longest side unless it holds few. */
    private final class Cell {
        final int from;
        final int to;
        final Cell[] halves;
        private final double[] low = new double[axes.length];
        private final double[] high = new double[axes.length];

        Cell(int from, int to) {
            this.from = from;
            this.to = to;
            int longest = 0;
            for (int axis = 0; axis < axes.length; axis++) {
                low[axis] = Double.POSITIVE_INFINITY;
                high[axis] = Double.NEGATIVE_INFINITY;
                for (int k = from; k < to; k++) {
                    low[axis] = Math.min(low[axis], axes[axis][order[k]]);
                    high[axis] = Math.max(high[axis], axes[axis][order[k]]);
                }
                longest = high[axis] - low[axis] > high[longest] - low[longest] ? axis : longest;
            }
            if (to - from <= LEAF) {
                halves = new Cell[0];
            } else {
                sortAlong(axes[longest]);
                halves = new Cell[] {new Cell(from, (from + to) / 2), new Cell((from + to) / 2, to)};
            }
        }

        private void sortAlong(double[] axis) {
            int[] sites = Arrays.copyOfRange(order, from, to);
            double[] keys = new double[sites.length];
            Arrays.setAll(keys, k -> axis[sites[k]]);
            int[] ranking = IndexSort.ascending(keys);
            for (int k = 0; k < sites.length; k++) {
                order[from + k] = sites[ranking[k]];
            }
        }

        double distanceFrom(double[] place, double[] offsets) {
            for (int axis = 0; axis < place.length; axis++) {
                double at = place[axis];
                offsets[axis] = at < low[axis] ? low[axis] - at : at > high[axis] ? at - high[axis] : 0;
            }
            return SAFELY * across(offsets);
        }
    }
}
