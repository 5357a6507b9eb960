package org.invloc.internal.formats.alignment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.NearSites;
import org.invloc.api.Point;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.matrix.MatrixRequest;
import org.invloc.internal.formats.matrix.PairTable;

/** Distances with a row for each client, in the clients' order, and a column for each of the sites named. */
public record SiteMatrix(List<String> siteIds, DistanceMatrix distances) {
    private static final int CLIENTS_NAMED = 5;

    /** Gives the distance between a client and a site, by their numbers. */
    @FunctionalInterface
    interface PairDistance {
        double between(int client, int site);
    }

    /** Completes the pairs of any layout, finds the clients and the sites among them, and checks the result. */
    public static SiteMatrix align(PairTable pairs, MatrixRequest request, FileMessages messages) {
        SharedPlaces.complete(pairs, request, messages);
        Alignment alignment = Alignment.of(pairs, request, messages);
        new GapChecks(alignment, request, messages).run();
        SiteMatrix matrix = alignment.matrix();
        new DistanceChecks(alignment, request.clients, matrix.distances(), messages).run(request.siteRoster != null);
        matrix.warnOfUnreachable(request.clients, messages);
        return pairs.unit()
                .map(unit -> new SiteMatrix(matrix.siteIds, matrix.distances.withUnit(unit)))
                .orElse(matrix);
    }

    static SiteMatrix of(int clients, List<String> siteIds, PairDistance distance) {
        int sites = siteIds.size();
        double[] byClient = new double[DistanceMatrix.pairs(clients, sites)];
        for (int client = 0; client < clients; client++) {
            for (int site = 0; site < sites; site++) {
                byClient[client * sites + site] = distance.between(client, site);
            }
        }
        return new SiteMatrix(siteIds, DistanceMatrix.owning(clients, sites, byClient));
    }

    /** Keeps the columns of some of a graph's nodes. */
    public static SiteMatrix ofNodes(Candidates nodes, DistanceMatrix all, List<String> siteIds) {
        int[] columns = siteIds.stream()
                .mapToInt(id -> nodes.select(List.of(id)).indices()[0])
                .toArray();
        return of(all.clients(), siteIds, (client, site) -> all.get(client, columns[site]));
    }

    /**
     * Returns the places of the clients whose ids the sites have, or none. Two files often both count from 1, so a
     * shared id is not enough: every client must be a site, or else each site at no distance from its namesake.
     */
    public List<Point> placesAmong(Clients clients) {
        int[] namesakes = namesakes(clients);
        List<Point> places = new ArrayList<>();
        for (int site = 0; clients.hasPlaces() && site < namesakes.length; site++) {
            int client = namesakes[site];
            if (client < 0 || (namesakes.length < clients.size() && distances.get(client, site) != 0)) {
                return List.of();
            }
            places.add(clients.point(client));
        }
        return places;
    }

    void warnOfUnreachable(Clients clients, FileMessages messages) {
        long count = distances.unreachablePairs();
        if (count == 0) {
            return;
        }
        int sites = siteIds.size();
        int client = IntStream.range(0, clients.size())
                .filter(each -> reachedBy(each) < sites)
                .findFirst()
                .orElseThrow();
        int site = 0;
        while (Double.isFinite(distances.get(client, site))) {
            site++;
        }
        List<String> unreached = IntStream.range(0, clients.size())
                .filter(each -> reachedBy(each) == 0)
                .mapToObj(clients::id)
                .toList();
        messages.warn(
                "unreachable-pairs",
                count + " of the " + (long) clients.size() * sites + " pairs " + (count == 1 ? "has" : "have")
                        + " no distance, and so no way; the first is the client "
                        + FileMessages.quote(clients.id(client)) + " with the site "
                        + FileMessages.quote(siteIds.get(site)) + "."
                        + (unreached.isEmpty()
                                ? ""
                                : " No site reaches " + FileMessages.list(unreached, CLIENTS_NAMED) + "."));
    }

    private long reachedBy(int client) {
        NearSites row = distances.near(client, siteIds.size());
        return IntStream.range(0, row.size())
                .filter(place -> Double.isFinite(row.distance(place)))
                .count();
    }

    /** Returns for each site the client with its id, or -1. */
    private int[] namesakes(Clients clients) {
        Map<String, Integer> clientOfId = new HashMap<>();
        for (int client = 0; client < clients.size(); client++) {
            clientOfId.put(clients.id(client), client);
        }
        return siteIds.stream().mapToInt(id -> clientOfId.getOrDefault(id, -1)).toArray();
    }
}
