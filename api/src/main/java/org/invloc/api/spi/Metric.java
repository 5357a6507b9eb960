package org.invloc.api.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.DistancesToSites;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Point;

/** How far a client is from a site. Values alone will do; slopes make solving faster and sharper. Thread-safe. */
public interface Metric {
    /** Returns the distance from the site to a client at (x, y), never negative. */
    double between(Point site, double x, double y);

    /** Tells whether the distance is a convex function of the site, as every norm is. */
    default boolean isConvex() {
        return false;
    }

    /** Tells whether coordinates are longitude and latitude. Directions are then east and north. */
    default boolean isGeographic() {
        return false;
    }

    /** Returns p if this is the Lp norm, infinite for the maximum norm, so that solvers made for it apply. */
    default OptionalDouble exponent() {
        return OptionalDouble.empty();
    }

    /** Returns how each client's distance changes as the site moves, if that is known. */
    default Optional<Slopes> slopesAt(Point site, Clients clients) {
        return Optional.empty();
    }

    /** Returns the distances to these clients. Override it to give faster bulk methods. */
    default Terms<Point> distancesTo(Clients clients) {
        return new Terms<>() {
            @Override
            public double value(int client, Point site) {
                return between(site, clients.x(client), clients.y(client));
            }

            @Override
            public Optional<Slopes> slopesAt(Point site) {
                return Metric.this.slopesAt(site, clients);
            }
        };
    }

    /**
     * Returns the distances from these clients to candidate sites. It is called once for a question. By default each
     * distance is worked out when it is asked for; override it where many are cheaper together.
     */
    default DistancesToSites distancesToSites(Clients clients, List<Point> sites, Deadline deadline) {
        Terms<Point> distances = distancesTo(clients);
        return new ComputedDistances(distances, clients.size(), sites, distances.resolution(Ties.of(clients)));
    }

    /**
     * Works out the distances to candidate sites from an input of the user's. It is called once for a run, before any
     * solving, and the table then stands as the candidates' matrix. Give it its unit and its source.
     *
     * @throws InvalidInputException for an unfit input or place; by default always, since most metrics read none
     */
    default DistanceMatrix measure(TableRequest request) {
        throw new InvalidInputException(
                "This norm reads no file, so " + request.input().name() + " would be ignored.");
    }
}
