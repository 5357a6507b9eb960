package org.invloc.api.spi;

import org.invloc.api.DistancesToSites;
import org.invloc.api.NearSites;
import org.invloc.api.ProviderException;
import org.invloc.api.Values;

/** The distances that a metric supplies, of which a faulty one stops the solve and names the norm. */
final class CheckedDistances implements DistancesToSites {
    private final DistancesToSites supplied;
    private final String norm;

    CheckedDistances(DistancesToSites supplied, String norm, int clients, int sites) {
        this.supplied = supplied;
        this.norm = norm;
        if (supplied.clients() != clients || supplied.sites() != sites) {
            throw fault(supplied.clients() + " by " + supplied.sites() + " distances for " + clients + " clients and "
                    + sites + " sites");
        }
    }

    @Override
    public int clients() {
        return supplied.clients();
    }

    @Override
    public int sites() {
        return supplied.sites();
    }

    @Override
    public double get(int client, int site) {
        return checked(supplied.get(client, site));
    }

    @Override
    public Values toSite(int site) {
        return checked(supplied.toSite(site), clients());
    }

    @Override
    public Values fromClient(int client) {
        return checked(supplied.fromClient(client), sites());
    }

    @Override
    public NearSites near(int client, int count) {
        NearSites near = supplied.near(client, count);
        double beyond = checked(near.beyond());
        int sure = 0;
        for (int place = 0; place < near.size(); place++) {
            sure += checked(near.distance(place)) <= beyond ? 1 : 0;
        }
        if (sure < count && beyond < Double.POSITIVE_INFINITY) {
            throw fault(sure + " nearest sites in place of " + count);
        }
        return near;
    }

    @Override
    public double resolution() {
        return supplied.resolution();
    }

    private Values checked(Values distances, int count) {
        if (distances.size() != count) {
            throw fault(distances.size() + " distances in place of " + count);
        }
        for (int i = 0; i < count; i++) {
            checked(distances.get(i));
        }
        return distances;
    }

    private double checked(double distance) {
        if (!(distance >= 0)) {
            throw fault(distance + " as a distance to a site");
        }
        return distance;
    }

    private ProviderException fault(String wrongAnswer) {
        return new ProviderException(
                "The norm \"" + norm + "\" gave " + wrongAnswer + ". Choose another, and tell its author.");
    }
}
