package org.invloc.internal.distances;

import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.Terms;
import org.invloc.api.spi.Ties;
import org.invloc.internal.numerics.sphere.Globe;
import org.invloc.internal.numerics.sphere.Vector3;

/** The great-circle distance in kilometres. It is concave beyond a quarter of the way round, so not convex. */
final class GreatCircle implements Metric {
    @Override
    public double between(Point site, double x, double y) {
        return Globe.RADIUS * Vector3.at(site).angleTo(Vector3.at(x, y));
    }

    @Override
    public boolean isGeographic() {
        return true;
    }

    @Override
    public Optional<Slopes> slopesAt(Point site, Clients clients) {
        return slopesAt(site, new Globe(clients));
    }

    /** Steps are in kilometres east and north. From a client every step leads away; from its antipode, toward it. */
    private static Optional<Slopes> slopesAt(Point site, Globe globe) {
        Vector3 up = Vector3.at(site);
        Vector3 east = Vector3.eastAt(site);
        Vector3 north = Vector3.northAt(site);
        return Optional.of((client, vx, vy) -> {
            Vector3 place = globe.at(client);
            double toEast = unlessTie(place.dot(east));
            double toNorth = unlessTie(place.dot(north));
            double sine = Math.sqrt(toEast * toEast + toNorth * toNorth);
            return sine == 0
                    ? Math.copySign(Math.sqrt(vx * vx + vy * vy), place.dot(up))
                    : -(toEast * vx + toNorth * vy) / sine;
        });
    }

    private static double unlessTie(double angle) {
        return Math.abs(angle) <= Globe.TIE ? 0 : angle;
    }

    @Override
    public Terms<Point> distancesTo(Clients clients) {
        Globe globe = new Globe(clients);
        return new Terms<>() {
            @Override
            public double value(int client, Point site) {
                return distance(Vector3.at(site), client);
            }

            @Override
            public void values(Point site, double[] into) {
                Vector3 from = Vector3.at(site);
                for (int i = 0; i < into.length; i++) {
                    into[i] = distance(from, i);
                }
            }

            @Override
            public double sum(Point site, Values weights) {
                Vector3 from = Vector3.at(site);
                double sum = 0;
                for (int i = 0; i < weights.size(); i++) {
                    sum += weights.get(i) * distance(from, i);
                }
                return sum;
            }

            @Override
            public Optional<Slopes> slopesAt(Point site) {
                return GreatCircle.slopesAt(site, globe);
            }

            @Override
            public double resolution(Ties ties) {
                return Globe.RADIUS * Globe.TIE;
            }

            private double distance(Vector3 from, int client) {
                return Globe.RADIUS * unlessTie(from.angleTo(globe.at(client)));
            }
        };
    }
}
