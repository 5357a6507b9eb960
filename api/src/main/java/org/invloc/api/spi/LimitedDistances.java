package org.invloc.api.spi;

import org.invloc.api.DistancesToSites;
import org.invloc.api.NearSites;
import org.invloc.api.Values;

/** Distances in which a pair beyond a limit has no way. A pair that {@linkplain Ties ties} with the limit has one. */
final class LimitedDistances implements DistancesToSites {
    private final DistancesToSites all;
    private final double reach;

    LimitedDistances(DistancesToSites all, double limit) {
        this.all = all;
        reach = limit + Ties.rounding(limit) + all.resolution();
    }

    @Override
    public int clients() {
        return all.clients();
    }

    @Override
    public int sites() {
        return all.sites();
    }

    @Override
    public double get(int client, int site) {
        return limited(all.get(client, site));
    }

    @Override
    public Values toSite(int site) {
        return limited(all.toSite(site));
    }

    @Override
    public Values fromClient(int client) {
        return limited(all.fromClient(client));
    }

    @Override
    public NearSites near(int client, int count) {
        return all.near(client, count).mapped(this::limited);
    }

    @Override
    public double resolution() {
        return all.resolution();
    }

    private Values limited(Values distances) {
        return Values.generate(distances.size(), k -> limited(distances.get(k)));
    }

    private double limited(double distance) {
        return distance <= reach ? distance : Double.POSITIVE_INFINITY;
    }
}
