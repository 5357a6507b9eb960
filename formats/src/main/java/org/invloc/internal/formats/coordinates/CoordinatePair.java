package org.invloc.internal.formats.coordinates;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.invloc.internal.formats.numbers.NumberScanner;
import org.invloc.internal.formats.numbers.Typography;
import org.jspecify.annotations.Nullable;

/**
 * Both coordinates in one cell: {@code 52.4, 4.85}, {@code [4.85, 52.4]}, {@code 52°24'N 4°51'E}, or a point as
 * well-known text or as hexadecimal well-known binary.
 */
public record CoordinatePair(double first, double second, Order order) {
    /** What the spelling shows about the meaning of the two numbers. */
    public enum Order {
        /** Longitude and latitude, as hemispheres or a reference system show. */
        LON_LAT,
        /** East and north, in a plane or in degrees. */
        X_Y,
        /** Nothing, but they are a list as GeoJSON and R write it, with x first. */
        LISTED,
        /** Nothing. */
        UNKNOWN
    }

    private static final int LONGEST = 200;
    private static final int WGS_84 = 4326;
    private static final Pattern WKT_POINT = Pattern.compile(
            "(?:SRID=(\\d++); ?)?(?:MULTI)?POINT ?(?:ZM|Z|M)? ?[( ]++(\\S++) ++([^ )]++)(?: ++[^ ),]++){0,2}[ )]++",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern WKT_GEOMETRY = Pattern.compile(
            "(?:SRID=\\d++; ?)?(?:GEOMETRYCOLLECTION|(?:MULTI)?(?:POINT|LINESTRING|POLYGON))[ ZM]*+\\(",
            Pattern.CASE_INSENSITIVE);

    /** A little-endian point as PostGIS prints it: flags for Z, M and a reference system, any system, then x and y. */
    private static final Pattern WKB_POINT = Pattern.compile(
            "01010000(?:[048C]0|[26AE]0(\\p{XDigit}{8}))(\\p{XDigit}{32})(?:\\p{XDigit}{16}){0,2}",
            Pattern.CASE_INSENSITIVE);

    /** From the surest to the least sure, since a blank or a comma may also stand within a coordinate. */
    private static final List<String> SEPARATORS = List.of(";", "/", "|", ", ", " ", ",");

    /** Returns the pair that the text spells in exactly one way, or null. */
    public static @Nullable CoordinatePair parse(String cell) {
        if (cell.length() > LONGEST) {
            return null;
        }
        // Open data portals write an address, and the place in brackets on a last line.
        String text = Typography.toAscii(cell.substring(cell.lastIndexOf("\n(") + 1));
        Matcher wkt = WKT_POINT.matcher(text);
        if (wkt.matches()) {
            boolean inDegrees = String.valueOf(WGS_84).equals(wkt.group(1));
            return of(
                    NumberScanner.parse(wkt.group(2)),
                    NumberScanner.parse(wkt.group(3)),
                    inDegrees ? Order.LON_LAT : Order.X_Y);
        }
        Matcher wkb = WKB_POINT.matcher(text);
        if (wkb.matches()) {
            boolean inDegrees =
                    wkb.group(1) != null && littleEndian(wkb.group(1)).getInt() == WGS_84;
            ByteBuffer numbers = littleEndian(wkb.group(2));
            return of(numbers.getDouble(0), numbers.getDouble(Double.BYTES), inDegrees ? Order.LON_LAT : Order.X_Y);
        }
        if ((text.startsWith("[") && text.endsWith("]")) || (text.startsWith("c(") && text.endsWith(")"))) {
            return split(text.substring(text.startsWith("[") ? 1 : 2, text.length() - 1), Order.LISTED);
        }
        boolean inBrackets = text.startsWith("(") && text.endsWith(")");
        return split(inBrackets ? text.substring(1, text.length() - 1) : text, Order.UNKNOWN);
    }

    /** Tells whether the text starts like well-known text, of a point or of any other geometry. */
    public static boolean isGeometry(String text) {
        return WKT_GEOMETRY.matcher(text).lookingAt();
    }

    /** Tells whether the text can hardly be anything but a place, whatever its column is called. */
    public static boolean isUnmistakable(String text) {
        CoordinatePair pair = parse(text);
        if (pair == null) {
            return isGeometry(text);
        }
        return pair.order() == Order.LON_LAT || pair.order() == Order.X_Y || text.indexOf('.') < text.lastIndexOf('.');
    }

    private static @Nullable CoordinatePair split(String text, Order order) {
        for (String separator : SEPARATORS) {
            List<CoordinatePair> readings = new ArrayList<>();
            for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
                CoordinatePair pair =
                        of(Angle.parse(text.substring(0, at)), Angle.parse(text.substring(at + 1)), order);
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

    private static @Nullable CoordinatePair of(@Nullable Angle first, @Nullable Angle second, Order order) {
        if (first == null || second == null) {
            return null;
        }
        Hemisphere one = first.hemisphere();
        Hemisphere other = second.hemisphere();
        if (one == null && other == null) {
            return of(first.degrees(), second.degrees(), order);
        }
        if (one == null || other == null || one.isOfLatitude() == other.isOfLatitude()) {
            return null;
        }
        return one.isOfLatitude()
                ? of(second.degrees(), first.degrees(), Order.LON_LAT)
                : of(first.degrees(), second.degrees(), Order.LON_LAT);
    }

    private static @Nullable CoordinatePair of(double first, double second, Order order) {
        return Double.isNaN(first) || Double.isNaN(second) ? null : new CoordinatePair(first, second, order);
    }

    private static ByteBuffer littleEndian(String hex) {
        return ByteBuffer.wrap(HexFormat.of().parseHex(hex)).order(ByteOrder.LITTLE_ENDIAN);
    }
}
