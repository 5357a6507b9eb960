package org.invloc.internal.formats.sites;

import static org.invloc.internal.formats.io.FileMessages.quote;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.coordinates.DegreeRange;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds sites that lie far from the clients by a mistake. Distance alone shows none, since a port or a factory may well
 * be far away. It takes a slip whose undoing brings the site among the clients, or a whole file in another part of the plane.
 */
final class StraySites {
    private record Slip(String symptom, UnaryOperator<Point> undo) {}

    private static final String SIGN = "a minus sign seems to be missing or in excess";
    private static final List<Slip> SLIPS = List.of(
            new Slip("the coordinates seem to be swapped", place -> new Point(place.y(), place.x())),
            new Slip(SIGN, place -> new Point(-place.x(), place.y())),
            new Slip(SIGN, place -> new Point(place.x(), -place.y())),
            new Slip(SIGN, place -> new Point(-place.x(), -place.y())));

    private static final int SAMPLE = 500;

    /** Fewer places show no pattern. */
    private static final int FEW = 3;

    /** Multiples of the clients' spread. */
    private static final double FAR = 3;

    private static final double REMOTE = 20;

    /** How many times nearer the undoing of a slip must bring a site. */
    private static final double NEARER = 5;

    /** A made-up plane has smaller coordinates than this, and a projection larger ones. */
    private static final double PROJECTED = 1e4;

    /** About 500 km, in radii of the earth. */
    private static final double REGION = 0.08;

    private final Clients clients;
    private final ClientTable sites;
    private final List<Coordinate> sample;

    /** The clients' root mean square distance from their centre. */
    private final double spread;

    StraySites(Clients clients, ClientTable sites) {
        this.clients = clients;
        this.sites = sites;
        sample = sampled(clients.size())
                .mapToObj(client -> position(clients.point(client)))
                .toList();
        Coordinate centre = new Coordinate(0, 0, 0);
        for (Coordinate each : sample) {
            centre.x += each.x / sample.size();
            centre.y += each.y / sample.size();
            centre.z += each.z / sample.size();
        }
        spread = Math.sqrt(sample.stream()
                .mapToDouble(each -> Math.pow(each.distance3D(centre), 2) / sample.size())
                .sum());
    }

    /** Returns what seems to be wrong, and how to mend it. */
    Optional<String> fault() {
        if (!clients.isGeographic() && clients.size() <= FEW) {
            return Optional.empty();
        }
        return IntStream.range(0, sites.size())
                .mapToObj(this::slipOfOne)
                .flatMap(Optional::stream)
                .findFirst()
                .or(this::slipOfAll)
                .or(this::otherSystem);
    }

    private Optional<String> slipOfOne(int row) {
        Point place = sites.point(row);
        if (isWithin(FAR * spread, place)) {
            return Optional.empty();
        }
        Slip slip = SLIPS.stream()
                .min(Comparator.comparingDouble(each -> distance(each.undo.apply(place))))
                .orElseThrow();
        double mended = distance(slip.undo.apply(place));
        double least = Math.max(FAR * spread, mended * (mended < spread ? NEARER : REMOTE));
        Coordinate position = position(place);
        // The sample may have missed the few clients of an island.
        boolean isStray = distance(place) > least
                && IntStream.range(0, clients.size())
                        .allMatch(client -> position(clients.point(client)).distance3D(position) > least);
        return isStray ? Optional.of(describe(slip, row)) : Optional.empty();
    }

    /** Near the equator, Greenwich or the diagonal a slip moves places little, and shows only in all of them together. */
    private Optional<String> slipOfAll() {
        int[] rows = sampled(sites.size()).toArray();
        int[] outside =
                Arrays.stream(rows).filter(row -> !isInBox(sites.point(row))).toArray();
        if (!clients.isGeographic() || outside.length < Math.max(FEW, 0.75 * rows.length)) {
            return Optional.empty();
        }
        double given = meanDistance(rows, UnaryOperator.identity());
        return SLIPS.stream()
                .filter(slip -> given > Math.max(spread / 2, NEARER * meanDistance(rows, slip.undo)))
                .findFirst()
                .map(slip -> describe(slip, outside[0]));
    }

    /** Without a named system, or a header that says so, only their nearness shows that x and y are the clients'. */
    private Optional<String> otherSystem() {
        boolean isNamed = sites.referenceSystem() != null
                && (clients.isGeographic() || clients.referenceSystem().isPresent());
        boolean isInDoubt = clients.isGeographic()
                ? sites.wasReadAsDegrees()
                : isProjected(clients.point(0)) || isProjected(sites.point(0));
        double reach = clients.isGeographic() ? Math.max(FAR * spread, REGION) : REMOTE * spread;
        if (isNamed || !isInDoubt || sampled(sites.size()).anyMatch(row -> isWithin(reach, sites.point(row)))) {
            return Optional.empty();
        }
        return Optional.of("all sites are far from the clients, as if in another reference system: "
                + quote(sites.id(0)) + " stands at " + sites.point(0) + ", and the first client at " + clients.point(0)
                + ". Give both in one system.");
    }

    private String describe(Slip slip, int row) {
        Point place = sites.point(row);
        return slip.symptom + ": " + quote(sites.id(row)) + " stands far from the clients at " + clients.nameOf(place)
                + ", and would be near them at " + clients.nameOf(slip.undo.apply(place))
                + ". Correct the sites, or the clients.";
    }

    private double meanDistance(int[] rows, UnaryOperator<Point> change) {
        return Arrays.stream(rows)
                .mapToDouble(row -> distance(change.apply(sites.point(row))) / rows.length)
                .sum();
    }

    /** Returns the distance to the nearest client of the sample, which is infinite for what is no place on the globe. */
    private double distance(Point place) {
        if (clients.isGeographic() && Math.abs(place.y()) > DegreeRange.LARGEST_LATITUDE) {
            return Double.POSITIVE_INFINITY;
        }
        return sample.stream().mapToDouble(position(place)::distance3D).min().orElseThrow();
    }

    private boolean isWithin(double reach, Point place) {
        Coordinate position = position(place);
        return sample.stream().anyMatch(client -> client.distance3D(position) <= reach);
    }

    private boolean isInBox(Point place) {
        Box box = clients.box();
        return place.x() >= box.minX() && place.x() <= box.maxX() && place.y() >= box.minY() && place.y() <= box.maxY();
    }

    /** On the globe, distances are chords of the unit sphere. */
    private Coordinate position(Point place) {
        if (!clients.isGeographic()) {
            return new Coordinate(place.x(), place.y(), 0);
        }
        double lon = Math.toRadians(place.x());
        double lat = Math.toRadians(place.y());
        return new Coordinate(Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat));
    }

    private static boolean isProjected(Point place) {
        return Math.hypot(place.x(), place.y()) > PROJECTED;
    }

    private static IntStream sampled(int size) {
        int count = Math.min(size, SAMPLE);
        return IntStream.range(0, count).map(k -> (int) ((long) k * size / count));
    }
}
