package org.invloc.internal.gis.shapefile;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.formats.spi.FormatInput;
import org.invloc.formats.spi.RecordSink;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKBWriter;

/** Decodes the content of a record: its type, and for all but a point a box, counts, any parts, and the points. */
final class ShapeGeometry {
    private static final int NULL_SHAPE = 0;

    /** The types with a height or a measure are 10 and 20 higher. */
    private static final int POINT = 1;

    private static final int POLYGON = 5;
    private static final int MULTIPOINT = 8;
    private static final int MULTIPATCH = 31;

    private static final int COUNTS_AT = 36;
    private static final int POINT_BYTES = 16;

    /** Anything below this is the format's mark for "no data". */
    private static final double NO_DATA = -1e38;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private ShapeGeometry() {}

    /** Returns a lower number for a type of shape that is likelier to hold the clients. */
    static int preference(int type) {
        return switch (flat(type)) {
            case POINT, MULTIPOINT -> 0;
            case POLYGON -> 1;
            default -> 2;
        };
    }

    static void deliver(ByteBuffer shape, long number, FormatInput input, RecordSink records) {
        int type = shape.getInt(0);
        try {
            if (type == NULL_SHAPE) {
                records.point(Double.NaN, Double.NaN);
            } else if (flat(type) == POINT) {
                double x = shape.getDouble(Integer.BYTES);
                records.point(x < NO_DATA ? Double.NaN : x, shape.getDouble(Integer.BYTES + Double.BYTES));
            } else if (flat(type) == MULTIPOINT) {
                Coordinate[] points = points(shape, COUNTS_AT + Integer.BYTES, 0, shape.getInt(COUNTS_AT));
                records.geometry(new WKBWriter().write(FACTORY.createMultiPointFromCoords(points)));
            } else if (flat(type) == POLYGON) {
                records.geometry(new WKBWriter().write(area(rings(shape))));
            } else {
                throw input.error("record " + number + " holds a line or a surface in space, but a place is a single"
                        + " point or a polygon. Export the centroids as a layer of points.");
            }
        } catch (IndexOutOfBoundsException | MalformedException malformed) {
            throw input.error("the shape of record " + number + " is damaged. Export or download the layer again.");
        }
    }

    private static int flat(int type) {
        return type < MULTIPATCH ? type % 10 : type;
    }

    private static List<LinearRing> rings(ByteBuffer shape) {
        int count = shape.getInt(COUNTS_AT);
        int points = shape.getInt(COUNTS_AT + Integer.BYTES);
        int startsAt = COUNTS_AT + 2 * Integer.BYTES;
        List<LinearRing> rings = new ArrayList<>();
        int from = 0;
        for (int ring = 1; ring <= count; ring++) {
            int to = ring < count ? shape.getInt(startsAt + Integer.BYTES * ring) : points;
            CoordinateList vertices = new CoordinateList(points(shape, startsAt + Integer.BYTES * count, from, to));
            vertices.closeRing();
            if (vertices.size() < LinearRing.MINIMUM_VALID_SIZE
                    || !vertices.stream().allMatch(Coordinate::isValid)) {
                throw new MalformedException();
            }
            rings.add(FACTORY.createLinearRing(vertices.toCoordinateArray()));
            from = to;
        }
        return rings;
    }

    /**
     * Holes run the other way round than outer rings. Not every program has those run clockwise, so the largest ring
     * shows the way. To the centroid it makes no difference which outer ring a hole belongs to.
     */
    private static Geometry area(List<LinearRing> rings) {
        if (rings.isEmpty()) {
            return FACTORY.createPolygon();
        }
        LinearRing largest = Collections.max(rings, Comparator.comparingDouble(ring -> Math.abs(signedArea(ring))));
        double outerSign = signedArea(largest);
        List<LinearRing> outer =
                rings.stream().filter(ring -> signedArea(ring) * outerSign >= 0).toList();
        List<LinearRing> holes = new ArrayList<>();
        List<Polygon> parts = new ArrayList<>();
        for (LinearRing ring : rings) {
            if (signedArea(ring) * outerSign < 0 && outer.stream().anyMatch(each -> surrounds(each, ring))) {
                holes.add(ring);
            } else if (!ring.equalsExact(largest)) {
                parts.add(FACTORY.createPolygon(ring));
            }
        }
        parts.add(FACTORY.createPolygon(largest, holes.toArray(LinearRing[]::new)));
        return FACTORY.buildGeometry(parts);
    }

    private static boolean surrounds(LinearRing outer, LinearRing inner) {
        return outer.getEnvelopeInternal().covers(inner.getEnvelopeInternal());
    }

    private static double signedArea(LinearRing ring) {
        return Area.ofRingSigned(ring.getCoordinateSequence());
    }

    private static Coordinate[] points(ByteBuffer shape, int at, int from, int to) {
        if (to < from || to > shape.capacity() / POINT_BYTES) {
            throw new MalformedException();
        }
        return IntStream.range(from, to)
                .map(point -> at + POINT_BYTES * point)
                .mapToObj(start -> new Coordinate(shape.getDouble(start), shape.getDouble(start + Double.BYTES)))
                .toArray(Coordinate[]::new);
    }

    private static final class MalformedException extends RuntimeException {}
}
