package org.invloc.internal.formats.header;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.invloc.internal.formats.coordinates.Angle;
import org.invloc.internal.formats.coordinates.Hemisphere;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** Finds the columns of minutes, seconds and hemispheres that go with the latitude and the longitude. */
final class AnglePartFinder {
    /** What a column of hemispheres may hold, in some language or notation. */
    private static final Set<String> SIDE_MARKS = Set.of("N", "S", "E", "W", "O", "NE", "NW", "SE", "SW", "+", "-");

    private final SampledColumns columns;
    private final Map<ColumnRole, Integer> roles;
    private final int lat;
    private final int lon;

    AnglePartFinder(SampledColumns columns, Map<ColumnRole, Integer> roles) {
        this.columns = columns;
        this.roles = roles;
        lat = roles.getOrDefault(ColumnRole.LAT, -1);
        lon = roles.getOrDefault(ColumnRole.LON, -1);
    }

    /** Returns the parts of the latitude and of the longitude, if the table has both. */
    Map<ColumnRole, AngleParts> find() {
        if (lat < 0 || lon < 0) {
            return Map.of();
        }
        AngleParts north = byName(lat, ColumnRole.LAT);
        AngleParts east = byName(lon, ColumnRole.LON);
        // Minutes after one of the two alone are something else, such as a driving time.
        if (north.minutes() < 0 || east.minutes() < 0) {
            int count = Math.min(sixtiethsAfter(lat), sixtiethsAfter(lon));
            north = byPosition(north, lat, count);
            east = byPosition(east, lon, count);
        }
        return Map.of(ColumnRole.LAT, north, ColumnRole.LON, east);
    }

    /** Warns of minutes that no name vouches for, and of a column that was not read but may hold hemispheres. */
    void warnOfDoubts(Map<ColumnRole, AngleParts> parts, String noun, FileMessages messages) {
        AngleParts north = parts.get(ColumnRole.LAT);
        AngleParts east = parts.get(ColumnRole.LON);
        if (north == null || east == null) {
            warnOfSidesInPlane(noun, messages);
            return;
        }
        if (north.minutes() >= 0
                && (byName(lat, ColumnRole.LAT).minutes() < 0
                        || byName(lon, ColumnRole.LON).minutes() < 0)) {
            messages.warn(
                    "minutes-assumed",
                    "",
                    "the degrees are whole, so " + columns.title(noun, north.minutes()) + " and "
                            + columns.title(noun, east.minutes())
                            + " were read as their minutes. If they are not, move or remove them.");
        }
        boolean lacksSide = (north.hemisphere() < 0 || east.hemisphere() < 0) && isUnsigned(lat) && isUnsigned(lon);
        List<Integer> sides = columns.where(column -> lacksSide
                && !hasRole(column)
                && !north.contains(column)
                && !east.contains(column)
                && columns.any(column, row -> !row.text(column).matches("[NE+]"))
                && !columns.any(column, row -> !SIDE_MARKS.contains(row.text(column))));
        if (!sides.isEmpty()) {
            messages.warn(
                    "hemisphere-assumed",
                    "",
                    "the degrees have no signs, and " + columns.title(noun, sides.get(0))
                            + " was not read. If it holds hemispheres, give them as N or S under lat_dir, and E or W under lon_dir.");
        }
    }

    private void warnOfSidesInPlane(String noun, FileMessages messages) {
        for (ColumnRole axis :
                roles.containsKey(ColumnRole.X) ? List.of(ColumnRole.LAT, ColumnRole.LON) : List.<ColumnRole>of()) {
            for (int column : columns.where(each ->
                    namesHemispheres(columns.key(each), axis) && !hasRole(each) && holdsHemispheres(each, axis))) {
                messages.warn(
                        "hemisphere-assumed",
                        "",
                        columns.title(noun, column)
                                + " was not read. If it holds hemispheres, head the coordinates lat and lon.");
            }
        }
    }

    /** A part is named like its degrees, as {@code lat_min} is, or follows them under a bare name such as "min", or none. */
    private AngleParts byName(int degrees, ColumnRole axis) {
        CoordinateName own = columns.coordinateName(degrees);
        Map<CoordinateName.Part, Integer> found = new EnumMap<>(CoordinateName.Part.class);
        int next = degrees + 1;
        for (int column = 0; column < columns.size(); column++) {
            CoordinateName name = columns.coordinateName(column);
            // EXIF calls the hemisphere GPSLatitudeRef, whatever the degrees are called.
            boolean isNamesake = name.axis() == axis
                    && (name.qualifier().equals(own.qualifier())
                            || (name.qualifier().equals("gps") && name.part() == CoordinateName.Part.HEMISPHERE));
            boolean isBare = name.axis() == null && name.qualifier().matches("\\d?");
            if (column == next
                    && !isNamesake
                    && !hasRole(column)
                    && name.axis() == axis
                    && holdsHemispheres(column, axis)) {
                found.putIfAbsent(CoordinateName.Part.HEMISPHERE, column);
            }
            if (!(isNamesake || isBare) || hasRole(column)) {
                continue;
            }
            boolean follows = column == next;
            CoordinateName.Part part = partIn(column, axis, found.containsKey(CoordinateName.Part.MINUTES));
            boolean saysAxis = isNamesake || namesHemispheres(columns.key(column), axis);
            if (part == CoordinateName.Part.HEMISPHERE
                    ? saysAxis
                            || ((follows || columns.key(column).startsWith("hem")) && givesSides(column, degrees, axis))
                    : part != null && (isNamesake || follows) && holdsSixtieths(column, degrees)) {
                found.putIfAbsent(part, column);
                next += follows ? 1 : 0;
            }
        }
        return new AngleParts(
                found.getOrDefault(CoordinateName.Part.MINUTES, -1),
                found.getOrDefault(CoordinateName.Part.SECONDS, -1),
                found.getOrDefault(CoordinateName.Part.HEMISPHERE, -1),
                statedFor(degrees, axis));
    }

    private static AngleParts byPosition(AngleParts named, int degrees, int count) {
        return new AngleParts(
                count > 0 ? degrees + 1 : -1, count > 1 ? degrees + 2 : -1, named.hemisphere(), named.stated());
    }

    /** Returns how many of the next two columns could be minutes and seconds, whatever they are called. */
    private int sixtiethsAfter(int degrees) {
        int count = 0;
        for (int column = degrees + 1; count < 2 && column < columns.size() && !hasRole(column); column++) {
            int part = column;
            if (!columns.holdsValues(part)
                    || columns.any(part, row -> !isSixtieth(row.text(part), row.text(degrees)))) {
                break;
            }
            count++;
        }
        return count;
    }

    /** A letter that both names have, as in {@code lat_s} and {@code lon_s}, stands for something else, such as "start". */
    private @Nullable Hemisphere statedFor(int degrees, ColumnRole axis) {
        CoordinateName own = columns.coordinateName(degrees);
        boolean isShared = ColumnNames.words(columns.name(degrees == lat ? lon : lat)).stream()
                .anyMatch(word -> Hemisphere.named(word) == own.hemisphere());
        return own.axis() == axis && !isShared ? own.hemisphere() : null;
    }

    private boolean hasRole(int column) {
        return roles.entrySet().stream()
                .anyMatch(role -> role.getValue() == column && role.getKey() != ColumnRole.GROUP);
    }

    private CoordinateName.@Nullable Part partIn(int column, ColumnRole axis, boolean afterMinutes) {
        if (holdsHemispheres(column, axis)) {
            return CoordinateName.Part.HEMISPHERE;
        }
        if (columns.name(column).isEmpty()) {
            return afterMinutes ? CoordinateName.Part.SECONDS : CoordinateName.Part.MINUTES;
        }
        return switch (columns.coordinateName(column).part()) {
            case DEGREES -> null;
            case MINUTES -> CoordinateName.Part.MINUTES;
            case SECONDS, SECONDS_OR_SOUTH -> CoordinateName.Part.SECONDS;
            case HEMISPHERE ->
                columns.mostly(column, row -> !row.isNumber(column)) ? CoordinateName.Part.HEMISPHERE : null;
        };
    }

    private static boolean namesHemispheres(String key, ColumnRole axis) {
        return key.matches(axis == ColumnRole.LAT ? "(n|north)(or)?(s|south).*" : "((e|east)(or)?(w|west)|we).*");
    }

    private boolean holdsHemispheres(int column, ColumnRole axis) {
        return columns.mostly(column, row -> isSideOf(axis, row.text(column)));
    }

    /** A "direction" beside signed degrees, or with letters of both axes, is that of a road or a bus stop. */
    private boolean givesSides(int column, int degrees, ColumnRole axis) {
        return holdsHemispheres(column, axis)
                && !columns.any(degrees, row -> row.text(degrees).startsWith("-"))
                && !columns.any(
                        column,
                        row -> isSideOf(axis == ColumnRole.LAT ? ColumnRole.LON : ColumnRole.LAT, row.text(column)));
    }

    private static boolean isSideOf(ColumnRole axis, String text) {
        Hemisphere side = Hemisphere.named(text);
        return side != null && side.isOfLatitude() == (axis == ColumnRole.LAT);
    }

    /** Minutes that are spelled in an unknown way count too, so that they are refused rather than left out. */
    private boolean holdsSixtieths(int column, int degrees) {
        return columns.mostly(
                degrees, row -> isSixtieth(row.text(column).replaceFirst("(?<=\\d)[^\\d.,].*", ""), row.text(degrees)));
    }

    /** Beside degrees that have fractions, {@code lat_min} is the edge of a box, or repeats what they say already. */
    private static boolean isSixtieth(String part, String degrees) {
        Angle whole = Angle.parse(degrees);
        double sixtieths = AngleParts.valueOf(part);
        return whole != null && whole.size() % 1 == 0 && Math.abs(sixtieths) <= Angle.SIXTY;
    }

    private boolean isUnsigned(int degrees) {
        return !columns.any(
                degrees, row -> !row.isNumber(degrees) || row.text(degrees).startsWith("-"));
    }
}
