package org.invloc.internal.formats.coordinates;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.invloc.internal.formats.geometry.Shape;
import org.invloc.internal.formats.numbers.Typography;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.WKBReader;

/**
 * Both coordinates in one cell: {@code 52.4, 4.85}, {@code [4.85, 52.4]}, {@code 52°24'N 4°51'E}, or a geometry
 * as well-known text or as hexadecimal well-known binary.
 *
 * @param code the EPSG code of the reference system that a geometry names, or 0
 * @param numerals how both are spelled, where a mark in them may group digits; or else empty
 */
public record CoordinatePair(double first, double second, Order order, int code, List<String> numerals) {
    /** What the spelling shows about the meaning of the two numbers. */
    public enum Order {
        /** Longitude and latitude, as hemispheres show. */
        LON_LAT,
        /** East and north, in a plane or in degrees. */
        X_Y,
        /** Nothing, but they are a list as GeoJSON and R write it, with x first. */
        LISTED,
        /** Nothing. */
        UNKNOWN
    }

    private static final int LONGEST = 200;

    /** The start of well-known text, after any reference system as PostGIS writes it. */
    private static final Pattern WKT = Pattern.compile(
            "(?:SRID=(\\d{1,9})[; ] ?)?+(?=(?:GEOMETRYCOLLECTION|(?:MULTI)?(?:POINT|LINESTRING|POLYGON))[ ZM]*+\\()",
            Pattern.CASE_INSENSITIVE);

    /** Little-endian well-known binary in hexadecimal: one of the seven types, any flags, and at least a point. */
    private static final Pattern WKB =
            Pattern.compile("010[1-7]0000[02468ACE]0\\p{XDigit}{32,}+", Pattern.CASE_INSENSITIVE);

    /** From the surest to the least sure, since a blank or a comma may also stand within a coordinate. */
    private static final List<String> SEPARATORS = List.of(";", "/", "|", ", ", " ", ",");

    /** Returns the pair that the text spells in exactly one way, or null. */
    public static @Nullable CoordinatePair parse(String cell) {
        if (isGeometry(cell)) {
            try {
                return ofGeometry(cell);
            } catch (Shape.UnusableException unusable) {
                return null;
            }
        }
        if (cell.length() > LONGEST) {
            return null;
        }
        // Open data portals write an address, and the place in brackets on a last line.
        String text = Typography.toAscii(cell.substring(cell.lastIndexOf("\n(") + 1));
        if ((text.startsWith("[") && text.endsWith("]")) || (text.startsWith("c(") && text.endsWith(")"))) {
            return split(text.substring(text.startsWith("[") ? 1 : 2, text.length() - 1), Order.LISTED);
        }
        boolean inBrackets = text.startsWith("(") && text.endsWith(")");
        return split(inBrackets ? text.substring(1, text.length() - 1) : text, Order.UNKNOWN);
    }

    /** Tells whether the text looks like a geometry of any type, as well-known text or binary. */
    public static boolean isGeometry(String text) {
        return WKT.matcher(text).lookingAt() || WKB.matcher(text).matches();
    }

    /** Returns the place for which a {@linkplain #isGeometry geometry} stands. */
    public static CoordinatePair ofGeometry(String text) throws Shape.UnusableException {
        Matcher wkt = WKT.matcher(text);
        Shape shape = wkt.lookingAt()
                ? Shape.ofText(text.substring(wkt.end()), wkt.group(1) == null ? 0 : Integer.parseInt(wkt.group(1)))
                : Shape.ofBinary(WKBReader.hexToBytes(text));
        if (Double.isNaN(shape.x()) || Double.isNaN(shape.y())) {
            throw Shape.UnusableException.damaged();
        }
        return new CoordinatePair(shape.x(), shape.y(), Order.X_Y, shape.code(), List.of());
    }

    /** Tells whether the text can hardly be anything but a place, whatever its column is called. */
    public static boolean isUnmistakable(String text) {
        if (isGeometry(text)) {
            return true;
        }
        CoordinatePair pair = parse(text);
        return pair != null && (pair.order() == Order.LON_LAT || text.indexOf('.') < text.lastIndexOf('.'));
    }

    private static @Nullable CoordinatePair split(String text, Order order) {
        for (String separator : SEPARATORS) {
            List<CoordinatePair> readings = new ArrayList<>();
            for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
                List<String> parts = List.of(
                        text.substring(0, at).strip(), text.substring(at + 1).strip());
                // Where a comma does nothing but part the two, a point is the decimal mark.
                boolean mayGroup = order == Order.UNKNOWN
                        && (!separator.startsWith(",") || text.indexOf(',') < text.lastIndexOf(','));
                CoordinatePair pair =
                        of(Angle.parse(parts.get(0)), Angle.parse(parts.get(1)), order, mayGroup ? parts : List.of());
                if (pair != null && !readings.contains(pair)) {
                    readings.add(pair);
                }
            }
            if (!readings.isEmpty()) {
                return readings.size() == 1 ? readings.get(0) : null;
            }
        }
        return null;
    }

    private static @Nullable CoordinatePair of(
            @Nullable Angle first, @Nullable Angle second, Order order, List<String> numerals) {
        if (first == null || second == null) {
            return null;
        }
        Hemisphere one = first.hemisphere();
        Hemisphere other = second.hemisphere();
        if (one == null && other == null) {
            return new CoordinatePair(first.degrees(), second.degrees(), order, 0, numerals);
        }
        if (one == null || other == null || one.isOfLatitude() == other.isOfLatitude()) {
            return null;
        }
        return one.isOfLatitude()
                ? new CoordinatePair(second.degrees(), first.degrees(), Order.LON_LAT, 0, List.of())
                : new CoordinatePair(first.degrees(), second.degrees(), Order.LON_LAT, 0, List.of());
    }
}
