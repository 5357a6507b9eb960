package org.invloc.api.spi;

import java.util.List;
import org.invloc.api.DistancesToSites;
import org.invloc.api.Point;

/** A metric's distances to some places, each worked out when it is asked for. */
record ComputedDistances(Terms<Point> distances, int clients, List<Point> places, double resolution)
        implements DistancesToSites {
    @Override
    public int sites() {
        return places.size();
    }

    @Override
    public double get(int client, int site) {
        return distances.value(client, places.get(site));
    }
}
