package org.invloc.internal.sites;

import java.util.Arrays;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Ties;
import org.jspecify.annotations.Nullable;

/** The distances between a problem's clients and its candidates, from their matrix or else from the norm. */
final class SiteDistances {
    private final Problem problem;
    private final Candidates candidates;
    private final @Nullable DistanceMatrix matrix;

    /** Kept for each site that has been in a set, since the loop scores the same few sites again and again. */
    private final @Nullable Values[] columns;

    SiteDistances(Problem problem) {
        this.problem = problem;
        Clients clients = problem.clients();
        candidates = clients.attachment(Candidates.class)
                .orElseThrow(() -> new InvalidInputException("The objective \""
                        + problem.setup().objective().id() + "\" chooses among candidate sites, but the clients have"
                        + " none. Attach them with Clients.with(Candidates)."));
        matrix = candidates.matrix().orElse(null);
        columns = new Values[candidates.ids().size()];
        if (matrix == null) {
            DistanceMatrix.pairs(clients.size(), columns.length);
            checkPlaces(clients.isGeographic());
        } else if (matrix.clients() != clients.size()) {
            throw new InvalidInputException("There are " + clients.size() + " clients, but the matrix has "
                    + matrix.clients() + " rows. Give one for each client.");
        }
    }

    Clients clients() {
        return problem.clients();
    }

    Candidates candidates() {
        return candidates;
    }

    /** Returns the distance, which is infinite if there is no way. */
    double between(int client, int site) {
        return matrix != null
                ? matrix.get(client, site)
                : problem.distances().value(client, candidates.places().get(site));
    }

    /** Returns the greatest difference of two distances that may be only the rounding of coordinates. */
    double resolution() {
        return matrix != null ? 0 : problem.distances().resolution(Ties.of(clients()));
    }

    /** Writes each client's distance to its nearest site of the set, and returns those sites, or −1 if there is none. */
    int[] nearest(SiteSet set, double[] distances) {
        if (!set.candidates().ids().equals(candidates.ids())) {
            throw new InvalidInputException(
                    "The set " + set + " was chosen from other candidates than the clients'. Select it from theirs.");
        }
        int[] servers = new int[distances.length];
        Arrays.fill(servers, -1);
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int site : set.indices()) {
            Values column = column(site);
            for (int i = 0; i < distances.length; i++) {
                if (column.get(i) < distances[i]) {
                    distances[i] = column.get(i);
                    servers[i] = site;
                }
            }
        }
        return servers;
    }

    private Values column(int site) {
        Values column = columns[site];
        if (column == null) {
            column = Values.generate(clients().size(), client -> between(client, site));
            columns[site] = column;
        }
        return column;
    }

    private void checkPlaces(boolean geographic) {
        double xLimit = geographic ? 360 : Clients.LARGEST_NUMBER;
        double yLimit = geographic ? 90 : Clients.LARGEST_NUMBER;
        for (int site = 0; site < columns.length; site++) {
            Point place = candidates.places().get(site);
            if (Math.abs(place.x()) > xLimit || Math.abs(place.y()) > yLimit) {
                throw new InvalidInputException("The site \"" + candidates.ids().get(site) + "\" stands at "
                        + clients().nameOf(place) + ". Give coordinates of the clients' kind, within "
                        + Numbers.brief(xLimit) + " and " + Numbers.brief(yLimit) + " of zero.");
            }
        }
    }
}
