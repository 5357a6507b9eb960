package org.invloc.internal.formats.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.invloc.api.Point;

/** The places that a routing answer gives for one of its ends. They show which row belongs to whom. */
public final class Waypoints {
    /** How many metres a service may move a place to reach a road. */
    public static final int LONGEST_SNAP = 1000;

    /** So many metres are put down to rounded coordinates. */
    private static final double ROUNDING_OF_PLACES = 15;

    private static final double METRES_PER_DEGREE = 111_195;

    /** Its coordinates are NaN if the service found no road. The snap is in metres, and 0 if it is not told. */
    private record Waypoint(double lon, double lat, double snap) {
        /** Returns by how many metres a place fails to be the one that was asked for. */
        double miss(Point place) {
            double east = Math.IEEEremainder(place.x() - lon, 360) * Math.cos(Math.toRadians((lat + place.y()) / 2));
            double metres = METRES_PER_DEGREE * Math.hypot(east, place.y() - lat);
            return Math.min(metres, Math.abs(metres - snap));
        }
    }

    private final List<Waypoint> all = new ArrayList<>();
    private double longestSnap;

    public void add(double lon, double lat, double snap) {
        all.add(new Waypoint(lon, lat, snap));
        longestSnap = Math.max(longestSnap, snap);
    }

    /** Tells whether there is one for each of so many members, and some have coordinates. */
    public boolean describe(int members) {
        return all.size() == members && all.stream().anyMatch(point -> !Double.isNaN(point.lat));
    }

    public double snap(int number) {
        return number < all.size() ? all.get(number).snap : 0;
    }

    /** Returns the number of each place's waypoint, or -1. */
    public int[] find(List<Point> places) {
        NavigableMap<Double, List<Integer>> byLatitude = new TreeMap<>();
        for (int number = 0; number < all.size(); number++) {
            byLatitude
                    .computeIfAbsent(all.get(number).lat, lat -> new ArrayList<>())
                    .add(number);
        }
        int[] found = new int[places.size()];
        Map<Integer, Integer> claims = new HashMap<>();
        for (int i = 0; i < found.length; i++) {
            boolean isInTurn = i < all.size() && all.get(i).miss(places.get(i)) <= ROUNDING_OF_PLACES;
            found[i] = isInTurn ? i : nearest(places.get(i), byLatitude);
            claims.merge(found[i], 1, Integer::sum);
        }
        // Only places that coincide may share a waypoint.
        Arrays.setAll(
                found,
                i -> found[i] >= 0
                                && claims.getOrDefault(found[i], 0) > 1
                                && all.get(found[i]).miss(places.get(i)) > ROUNDING_OF_PLACES
                        ? -1
                        : found[i]);
        boolean mayBeInOrder = all.size() == found.length
                && IntStream.range(0, found.length).noneMatch(i -> all.get(i).miss(places.get(i)) > LONGEST_SNAP);
        return mayBeInOrder && Arrays.stream(found).anyMatch(number -> number < 0)
                ? IntStream.range(0, found.length).toArray()
                : found;
    }

    private int nearest(Point place, NavigableMap<Double, List<Integer>> byLatitude) {
        double reach = (LONGEST_SNAP + longestSnap) / METRES_PER_DEGREE;
        int nearest = -1;
        double least = LONGEST_SNAP;
        for (List<Integer> numbers :
                byLatitude.subMap(place.y() - reach, place.y() + reach).values()) {
            for (int number : numbers) {
                double miss = all.get(number).miss(place);
                if (miss < least) {
                    nearest = number;
                    least = miss;
                }
            }
        }
        return nearest;
    }
}
