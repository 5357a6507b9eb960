package org.invloc.api;

/**
 * The distances or travel times from each client to each candidate site, both numbered from zero. They may be held as a
 * {@link DistanceMatrix}, or worked out when asked for. They need not be symmetric, nor obey the triangle inequality, and
 * a pair always gives the same number. Thread-safe.
 */
public interface DistancesToSites {
    /** Returns the number of clients. */
    int clients();

    /** Returns the number of sites. */
    int sites();

    /** Returns the distance, which is never negative, and infinite if there is no way. */
    double get(int client, int site);

    /** Returns each client's distance to one site. Override it where one search finds them all. */
    default Values toSite(int site) {
        return Values.generate(clients(), client -> get(client, site));
    }

    /** Returns one client's distance to each site. */
    default Values fromClient(int client) {
        return Values.generate(sites(), site -> get(client, site));
    }

    /**
     * Returns sites near a client, in any order: all that it can reach, or else at least {@code count} that are no
     * further than {@link NearSites#beyond}. Override it where those can be found without measuring to every site.
     */
    default NearSites near(int client, int count) {
        return NearSites.all(fromClient(client));
    }

    /** Returns the greatest difference of two distances that may be only the rounding of coordinates. */
    default double resolution() {
        return 0;
    }
}
