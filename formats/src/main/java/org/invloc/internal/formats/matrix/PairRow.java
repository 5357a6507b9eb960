package org.invloc.internal.formats.matrix;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One origin's distances by their destinations: an array while most are given, and a hash table while few are. */
final class PairRow {
    private static final int FREE = -1;
    private static final int LEAST_ROOM = 8;

    /** An array may be so many times as long as what it holds. */
    private static final int SPARSEST_ARRAY = 3;

    private double[] distances = new double[0];

    /** The destination of each distance, or null while that is its index. */
    private int @Nullable [] destinations;

    private int size;
    private int width;

    double get(int destination) {
        int place = placeOf(destination);
        return place < distances.length ? distances[place] : PairTable.ABSENT;
    }

    /** Returns what it was before. The table has so many destinations by now, which a full row will have too. */
    double put(int destination, double distance, int known) {
        width = Math.max(width, destination + 1);
        if (destinations == null ? width > distances.length : 4 * size >= 3 * distances.length) {
            grow(known);
        }
        int place = placeOf(destination);
        double earlier = distances[place];
        distances[place] = distance;
        if (destinations != null) {
            destinations[place] = destination;
        }
        size += Double.isNaN(earlier) ? 1 : 0;
        return earlier;
    }

    void forEach(int origin, PairTable.Visitor visitor) {
        for (int place = 0; place < distances.length; place++) {
            if (!Double.isNaN(distances[place])) {
                visitor.visit(origin, destinations == null ? place : destinations[place], distances[place]);
            }
        }
    }

    private int placeOf(int destination) {
        int[] keys = destinations;
        if (keys == null) {
            return destination;
        }
        int place = (destination * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(keys.length - 1);
        while (keys[place] != destination && keys[place] != FREE) {
            place = (place + 1) & (keys.length - 1);
        }
        return place;
    }

    private void grow(int known) {
        PairRow larger = new PairRow();
        int room = LEAST_ROOM + SPARSEST_ARRAY * size;
        if (width <= room) {
            larger.distances = new double[known > width && known <= 2 * room ? known : width + width / 2];
        } else {
            larger.distances = new double[Integer.highestOneBit(room)];
            larger.destinations = new int[larger.distances.length];
            Arrays.fill(larger.destinations, FREE);
        }
        Arrays.fill(larger.distances, PairTable.ABSENT);
        forEach(0, (origin, destination, distance) -> larger.put(destination, distance, known));
        distances = larger.distances;
        destinations = larger.destinations;
    }
}
