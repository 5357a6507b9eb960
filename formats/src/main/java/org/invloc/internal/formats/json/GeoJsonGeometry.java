package org.invloc.internal.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.invloc.internal.formats.geometry.Shape;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.NumberScanner;
import org.invloc.internal.formats.rows.RecordTable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The geometry of a feature, whose type and coordinates come in any order. */
final class GeoJsonGeometry {
    private static final int MOST_POSITIONS = 1_000_000;

    /** The first position as it is spelled, so that a point's coordinates are read as any cell is. */
    private final List<JsonMember> first = new ArrayList<>();

    /** The polygons, each with its rings, each with its positions. */
    private final List<List<List<Coordinate>>> polygons = new ArrayList<>();

    private String type = "";
    private long positions;

    void type(String name) {
        type = name;
    }

    /** Reads the list at whose start the parser stands. */
    void readCoordinates(JsonParser json) throws IOException {
        readList(json, 0, 0);
    }

    void deliver(RecordTable records) {
        String kind = type.toLowerCase(Locale.ROOT);
        if (kind.endsWith("polygon")) {
            try {
                records.shape(area());
            } catch (Shape.UnusableException unusable) {
                throw records.error("the geometry " + unusable.getMessage());
            }
        } else if (kind.endsWith("point") && positions <= 1) {
            for (int axis = 0; axis < first.size(); axis++) {
                records.coordinate(
                        axis == 0, first.get(axis).text(), first.get(axis).kind());
            }
        } else {
            throw records.error(
                    "the geometry's type is " + FileMessages.quote(type)
                            + (kind.endsWith("point") ? ", with " + positions + " positions" : "")
                            + ", but a place is a single point or a polygon. Replace it by its centroid, or remove the feature.");
        }
    }

    /** Takes the list's index in the list around it, and that one's index. Both are 0 at the start of a polygon. */
    private void readList(JsonParser json, int index, int outerIndex) throws IOException {
        if (json.nextToken() == JsonToken.START_ARRAY) {
            for (int item = 0; json.currentToken() != JsonToken.END_ARRAY; json.nextToken(), item++) {
                if (json.currentToken() == JsonToken.START_ARRAY) {
                    readList(json, item, index);
                }
                json.skipChildren();
            }
        } else if (json.currentToken() != JsonToken.END_ARRAY) {
            add(readPosition(json), index == 0, index == 0 && outerIndex == 0);
        }
    }

    private Coordinate readPosition(JsonParser json) throws IOException {
        Coordinate position = new Coordinate(Double.NaN, Double.NaN);
        for (int axis = 0; json.currentToken() != JsonToken.END_ARRAY; json.nextToken(), axis++) {
            if (axis < 2) {
                JsonMember number = JsonMember.of("", json);
                position.setOrdinate(axis, NumberScanner.parse(number.text()));
                if (positions == 0) {
                    first.add(number);
                }
            }
            json.skipChildren();
        }
        return position;
    }

    private void add(Coordinate position, boolean startsRing, boolean startsPolygon) {
        if (++positions > MOST_POSITIONS) {
            return;
        }
        if (startsPolygon || polygons.isEmpty()) {
            polygons.add(new ArrayList<>());
        }
        List<List<Coordinate>> rings = polygons.get(polygons.size() - 1);
        if (startsRing || rings.isEmpty()) {
            rings.add(new ArrayList<>());
        }
        rings.get(rings.size() - 1).add(position);
    }

    private Shape area() throws Shape.UnusableException {
        if (positions > MOST_POSITIONS) {
            throw new Shape.UnusableException(
                    "has more than the limit of " + MOST_POSITIONS + " positions. Simplify it.");
        }
        GeometryFactory factory = new GeometryFactory();
        List<Polygon> parts = new ArrayList<>();
        try {
            for (List<List<Coordinate>> polygon : polygons) {
                LinearRing[] rings = polygon.stream()
                        .map(ring -> factory.createLinearRing(closed(ring)))
                        .toArray(LinearRing[]::new);
                parts.add(factory.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length)));
            }
        } catch (IllegalArgumentException malformed) {
            throw Shape.UnusableException.damaged();
        }
        return Shape.of(factory.buildGeometry(parts));
    }

    private static Coordinate[] closed(List<Coordinate> ring) {
        CoordinateList positions = new CoordinateList(ring.toArray(Coordinate[]::new));
        positions.closeRing();
        return positions.toCoordinateArray();
    }
}
