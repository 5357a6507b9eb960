package org.invloc.internal.core.questions;

import java.util.Arrays;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Values;

/** Lays a grid of sites: the centres of N × N equal cells, row by row from the south-west. */
public final class SiteGrid {
    private SiteGrid() {}

    /** Covers the clients, less {@linkplain BulkOfWeight outliers}. */
    public static Clients over(Clients clients, int size) {
        return fill(BulkOfWeight.boxOf(clients), clients.isGeographic(), size);
    }

    /** Covers a box. On the globe, one whose west edge is the greater runs across the antimeridian. */
    public static Clients over(Box extent, boolean geographic, int size) {
        double east = geographic && extent.maxX() < extent.minX() ? extent.maxX() + 360 : extent.maxX();
        Box box = new Box(extent.minX(), extent.minY(), east, extent.maxY());
        if (!(box.minX() < box.maxX() && box.minY() < box.maxY() && box.magnitude() <= Clients.LARGEST_NUMBER)) {
            throw new InvalidInputException(
                    "The `extent` is no box with an area. Give its west, south, east and north edges, in that order.");
        }
        if (geographic
                && (box.minY() < -90 || box.maxY() > 90 || box.maxX() - box.minX() > 360 || extent.magnitude() > 360)) {
            throw new InvalidInputException("The `extent` does not lie on the globe. Give its west, south, east and"
                    + " north edges in degrees, so with a longitude first.");
        }
        return fill(box, geographic, size);
    }

    private static Clients fill(Box box, boolean geographic, int size) {
        double fallback = box.extent() > 0 ? box.extent() : 1;
        double[] xs = cellCentres(box.minX(), box.maxX(), fallback, size);
        double[] ys = cellCentres(box.minY(), box.maxY(), fallback, size);
        if (geographic) {
            Arrays.setAll(xs, i -> Math.IEEEremainder(xs[i], 360));
            Arrays.setAll(ys, i -> Math.max(-90, Math.min(90, ys[i])));
        }
        return Clients.builder(
                        Values.generate(size * size, i -> xs[i % size]),
                        Values.generate(size * size, i -> ys[i / size]))
                .geographic(geographic)
                .build();
    }

    /** Clients in a level or upright row have a box with no area, which is widened to a square. */
    private static double[] cellCentres(double low, double high, double fallbackSpan, int size) {
        double span = high > low ? high - low : fallbackSpan;
        double[] centres = new double[size];
        Arrays.setAll(centres, i -> (low + high) / 2 + span * (2 * i + 1 - size) / (2 * size));
        return centres;
    }
}
