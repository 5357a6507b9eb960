package org.invloc.api;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Some sites with their distances from one client, and a distance that no other site is nearer than. Immutable. */
public final class NearSites {
    private final int[] sites;
    private final Values distances;
    private final double beyond;

    private NearSites(int[] sites, Values distances, double beyond) {
        this.sites = sites;
        this.distances = distances;
        this.beyond = beyond;
    }

    /**
     * Takes over an array of different sites, which the caller must never use again.
     *
     * @throws IllegalArgumentException unless there is a distance for each
     */
    public static NearSites owning(int[] sites, Values distances, double beyond) {
        if (sites.length != distances.size()) {
            throw new IllegalArgumentException(sites.length + " sites have " + distances.size() + " distances");
        }
        return new NearSites(sites, distances, beyond);
    }

    /** Lists every site, given the distance to each. */
    public static NearSites all(Values distances) {
        return new NearSites(IntStream.range(0, distances.size()).toArray(), distances, Double.POSITIVE_INFINITY);
    }

    /** Returns how many sites are listed. */
    public int size() {
        return sites.length;
    }

    /** Returns the site at a place in the list. */
    public int site(int place) {
        return sites[place];
    }

    /** Returns the distance at a place in the list. */
    public double distance(int place) {
        return distances.get(place);
    }

    /** Returns a distance that no unlisted site is nearer than. It is infinite if there is no way to any. */
    public double beyond() {
        return beyond;
    }

    /** Returns the same sites after a change of the distances that never reverses the order of two. */
    public NearSites mapped(DoubleUnaryOperator change) {
        double[] changed = distances.toArray();
        for (int place = 0; place < changed.length; place++) {
            changed[place] = change.applyAsDouble(changed[place]);
        }
        return new NearSites(sites, Values.owning(changed), change.applyAsDouble(beyond));
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return sites.length + " sites, and no other nearer than " + Numbers.brief(beyond);
    }
}
