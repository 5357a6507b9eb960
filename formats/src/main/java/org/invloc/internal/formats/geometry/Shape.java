package org.invloc.internal.formats.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;

/**
 * The place for which a geometry stands: a point itself, or the centroid of an area in its own coordinates.
 *
 * @param x NaN if the geometry is empty
 * @param area the box round an area, or null for a point
 * @param code the EPSG code that PostGIS writes into a geometry, or 0
 */
public record Shape(double x, double y, @Nullable Envelope area, int code) {
    /** Says why a geometry stands for no place, and what to do, in words that follow its name: "is damaged. ...". */
    public static final class UnusableException extends Exception {
        public UnusableException(String reason) {
            super(reason);
        }

        /** Returns the fault of a geometry that is not well formed. */
        public static UnusableException damaged() {
            return new UnusableException("is damaged. Repair it, or export the layer again.");
        }
    }

    /** An area crosses the antimeridian if it reaches this share of the way to it on both sides. */
    private static final double NEAR_EDGE = 5.0 / 6;

    /** Reads well-known binary, also as PostGIS extends it. */
    public static Shape ofBinary(byte[] bytes) throws UnusableException {
        try {
            return of(new WKBReader().read(bytes));
        } catch (ParseException | IllegalArgumentException | StackOverflowError malformed) {
            throw UnusableException.damaged();
        }
    }

    /** Reads well-known text. */
    public static Shape ofText(String text, int code) throws UnusableException {
        try {
            Geometry geometry = new WKTReader().read(text);
            geometry.setSRID(code);
            return of(geometry);
        } catch (ParseException | IllegalArgumentException | StackOverflowError malformed) {
            throw UnusableException.damaged();
        }
    }

    public static Shape of(Geometry geometry) throws UnusableException {
        if (geometry.isEmpty()) {
            return new Shape(Double.NaN, Double.NaN, null, geometry.getSRID());
        }
        if (geometry.getNumPoints() == 1) {
            Coordinate point = geometry.getCoordinate();
            return new Shape(point.x, point.y, null, geometry.getSRID());
        }
        if (geometry.getDimension() < 2) {
            throw new UnusableException("is " + (geometry.getDimension() == 1 ? "a line" : "several points")
                    + ", but a place is a single point or a polygon. Replace it by its centroid, or remove it.");
        }
        if (!Arrays.stream(geometry.getCoordinates()).allMatch(Coordinate::isValid)) {
            throw UnusableException.damaged();
        }
        Envelope box = geometry.getEnvelopeInternal();
        double halfTurn = box.getMaxX() < 181 && box.getMinY() >= -90 && box.getMaxY() <= 90
                ? 180
                : ReferenceSystem.WEB_MERCATOR_HALF_TURN;
        Geometry whole = joinedAcrossAntimeridian(geometry, halfTurn);
        Coordinate centroid = whole.getCentroid().getCoordinate();
        // Rings that cross themselves have areas of both signs, which can put the centroid anywhere.
        if (centroid == null || !whole.getEnvelopeInternal().covers(centroid)) {
            throw UnusableException.damaged();
        }
        boolean wraps = centroid.x > halfTurn && box.getMinX() < 0;
        return new Shape(wraps ? centroid.x - 2 * halfTurn : centroid.x, centroid.y, box, geometry.getSRID());
    }

    /** Moves the western part of an area at the antimeridian a turn to the east. One that spans the world stays. */
    private static Geometry joinedAcrossAntimeridian(Geometry geometry, double halfTurn) {
        Envelope box = geometry.getEnvelopeInternal();
        if (box.getMinX() > -NEAR_EDGE * halfTurn || box.getMaxX() < NEAR_EDGE * halfTurn) {
            return geometry;
        }
        Geometry joined = geometry.copy();
        Arrays.stream(joined.getCoordinates()).forEach(vertex -> vertex.x += vertex.x < 0 ? 2 * halfTurn : 0);
        joined.geometryChanged();
        double width = joined.getEnvelopeInternal().getWidth();
        return width > 0 && width < halfTurn ? joined : geometry;
    }
}
