package org.invloc.internal.core.questions;

import java.util.Arrays;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Values;

/** Lays a grid of sites over the clients. */
public final class SiteGrid {
    private SiteGrid() {}

    /** Returns the centres of N × N equal cells, row by row from the south-west. */
    public static Clients over(Clients clients, int size) {
        Box box = clients.isGeographic() ? narrowestOnGlobe(clients) : clients.box();
        double fallback = box.extent() > 0 ? box.extent() : 1;
        double[] xs = cellCentres(box.minX(), box.maxX(), fallback, size);
        double[] ys = cellCentres(box.minY(), box.maxY(), fallback, size);
        if (clients.isGeographic()) {
            Arrays.setAll(xs, i -> Math.IEEEremainder(xs[i], 360));
            Arrays.setAll(ys, i -> Math.max(-90, Math.min(90, ys[i])));
        }
        return Clients.builder(
                        Values.generate(size * size, i -> xs[i % size]),
                        Values.generate(size * size, i -> ys[i / size]))
                .geographic(clients.isGeographic())
                .build();
    }

    /** Clients in a level or upright row have a box with no area, which is widened to a square. */
    private static double[] cellCentres(double low, double high, double fallbackSpan, int size) {
        double span = high > low ? high - low : fallbackSpan;
        double[] centres = new double[size];
        Arrays.setAll(centres, i -> (low + high) / 2 + span * (2 * i + 1 - size) / (2 * size));
        return centres;
    }

    /** Leaves out the widest gap between longitudes, so the box may reach past 180°. */
    private static Box narrowestOnGlobe(Clients clients) {
        double[] longitudes = new double[clients.size()];
        Arrays.setAll(longitudes, i -> Math.IEEEremainder(clients.x(i), 360));
        Arrays.sort(longitudes);
        double west = longitudes[0];
        double east = longitudes[longitudes.length - 1];
        for (int i = 1; i < longitudes.length; i++) {
            if (longitudes[i - 1] + 360 - longitudes[i] < east - west) {
                west = longitudes[i];
                east = longitudes[i - 1] + 360;
            }
        }
        return new Box(west, clients.box().minY(), east, clients.box().maxY());
    }
}
