package org.invloc.internal.roads.network;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Point;

/**
 * A client or a site, as one end of a route.
 *
 * @param role "client" or "site"
 * @param longitude within 180° of zero, as on the map
 */
record RouteEnd(String role, String id, double latitude, double longitude) {
    private RouteEnd(String role, String id, Point place) {
        this(role, id, place.y(), Math.IEEEremainder(place.x(), 360));
    }

    /** Lists the clients, and then the sites. */
    static List<RouteEnd> all(Clients clients, Candidates sites) {
        return Stream.concat(
                        IntStream.range(0, clients.size())
                                .mapToObj(i -> new RouteEnd("client", clients.id(i), clients.point(i))),
                        IntStream.range(0, sites.ids().size())
                                .mapToObj(j -> new RouteEnd(
                                        "site",
                                        sites.ids().get(j),
                                        sites.places().get(j))))
                .toList();
    }

    /** Returns what a client and the candidate site at its place have in common. */
    List<Object> identity() {
        return List.of(id, latitude, longitude);
    }

    /** Names it in a sentence. */
    @Override
    public String toString() {
        return "the " + role + " \"" + id + "\"";
    }
}
