package org.invloc.internal.distances;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.DistancesToSites;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.Terms;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.passes.Chunks;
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
        return distancesTo(clients).slopesAt(site);
    }

    @Override
    public Terms<Point> distancesTo(Clients clients) {
        return new Arcs(new Globe(clients));
    }

    @Override
    public DistancesToSites distancesToSites(Clients clients, List<Point> sites, Deadline deadline) {
        Arcs arcs = new Arcs(new Globe(clients));
        List<Vector3> places = sites.stream().map(Vector3::at).toList();
        return new IndexedDistances(
                clients.size(),
                arcs.resolution(Ties.of(clients)),
                places.stream().mapToDouble(Vector3::x).toArray(),
                places.stream().mapToDouble(Vector3::y).toArray(),
                places.stream().mapToDouble(Vector3::z).toArray()) {
            @Override
            public double get(int client, int site) {
                return arcs.distance(places.get(site), client);
            }

            @Override
            double[] placeOf(int client) {
                Vector3 place = arcs.globe.at(client);
                return new double[] {place.x(), place.y(), place.z()};
            }

            /** The arc of a chord c is 2·asin(c/2), whose series has no negative term. */
            @Override
            double across(double[] offsets) {
                double chord = new Vector3(offsets[0], offsets[1], offsets[2]).length();
                return Globe.RADIUS * Math.max(0, chord + chord * chord * chord / 24 - 2 * Globe.TIE);
            }
        };
    }

    private static double unlessTie(double angle) {
        return Math.abs(angle) <= Globe.TIE ? 0 : angle;
    }

    private static final class Arcs extends ParallelDistances implements Globe.Holder {
        private final Globe globe;

        Arcs(Globe globe) {
            this.globe = globe;
        }

        @Override
        public Globe globe() {
            return globe;
        }

        @Override
        public double value(int client, Point site) {
            return distance(Vector3.at(site), client);
        }

        @Override
        void values(Point site, double[] into, int from, int to) {
            Vector3 place = Vector3.at(site);
            for (int i = from; i < to; i++) {
                into[i] = distance(place, i);
            }
        }

        @Override
        double sum(Point site, Values weights, int from, int to) {
            Vector3 place = Vector3.at(site);
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += weights.get(i) * distance(place, i);
            }
            return sum;
        }

        @Override
        public Optional<Slopes> slopesAt(Point site) {
            return Optional.of(new Bearings(globe, Vector3.at(site), Vector3.eastAt(site), Vector3.northAt(site)));
        }

        @Override
        public double resolution(Ties ties) {
            return Globe.RADIUS * Globe.TIE;
        }

        private double distance(Vector3 place, int client) {
            return Globe.RADIUS * unlessTie(place.angleTo(globe.at(client)));
        }
    }

    /** Steps are in kilometres east and north. From a client every step leads away; from its antipode, toward it. */
    private record Bearings(Globe globe, Vector3 up, Vector3 east, Vector3 north) implements Slopes {
        @Override
        public double along(int client, double vx, double vy) {
            Vector3 place = globe.at(client);
            double toEast = unlessTie(place.dot(east));
            double toNorth = unlessTie(place.dot(north));
            double sine = Math.sqrt(toEast * toEast + toNorth * toNorth);
            return sine == 0
                    ? Math.copySign(Math.sqrt(vx * vx + vy * vy), place.dot(up))
                    : -(toEast * vx + toNorth * vy) / sine;
        }

        @Override
        public int[] gradients(double[] intoX, double[] intoY) {
            return Chunks.collect(intoX.length, (from, to) -> gradients(from, to, intoX, intoY));
        }

        private int[] gradients(int from, int to, double[] intoX, double[] intoY) {
            IntStream.Builder kinked = IntStream.builder();
            for (int i = from; i < to; i++) {
                Vector3 place = globe.at(i);
                double toEast = unlessTie(place.dot(east));
                double toNorth = unlessTie(place.dot(north));
                double sine = Math.sqrt(toEast * toEast + toNorth * toNorth);
                intoX[i] = sine == 0 ? 0 : -toEast / sine;
                intoY[i] = sine == 0 ? 0 : -toNorth / sine;
                if (sine == 0) {
                    kinked.add(i);
                }
            }
            return kinked.build().toArray();
        }
    }
}
