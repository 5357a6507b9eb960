package org.invloc.internal.formats.header;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.invloc.internal.formats.coordinates.Angle;
import org.invloc.internal.formats.coordinates.Hemisphere;
import org.invloc.internal.formats.header.CoordinateName.Part;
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
        boolean bothHaveMinutes = north.minutes() >= 0 && east.minutes() >= 0;
        return bothHaveMinutes
                ? Map.of(ColumnRole.LAT, north, ColumnRole.LON, east)
                : Map.of(ColumnRole.LAT, north.withoutMinutes(), ColumnRole.LON, east.withoutMinutes());
    }

    /** Refuses a column that may hold minutes or hemispheres, although its name does not say so. */
    void refuseStrayParts(Map<ColumnRole, AngleParts> parts, FileMessages messages) {
        AngleParts north = parts.get(ColumnRole.LAT);
        AngleParts east = parts.get(ColumnRole.LON);
        if (north != null && north.minutes() < 0 && mayBeMinutesOf(lat) && mayBeMinutesOf(lon)) {
            throw messages.error("the degrees are whole, so " + columns.title(lat + 1) + " and "
                    + columns.title(lon + 1)
                    + " may be their minutes. If they are, head them lat_min and lon_min. If not, move them.");
        }
        List<Integer> sides = north == null || east == null
                ? columns.where(column -> roles.containsKey(ColumnRole.X)
                        && (isHeadedAsSides(column, ColumnRole.LAT) || isHeadedAsSides(column, ColumnRole.LON)))
                : columns.where(column -> (north.hemisphere() < 0 || east.hemisphere() < 0)
                        && !north.contains(column)
                        && !east.contains(column)
                        && maySignDegrees(column));
        if (!sides.isEmpty()) {
            throw messages.error(columns.title(sides.get(0))
                    + " may hold hemispheres. If it does, head the coordinates lat and lon, and give N or S under"
                    + " lat_dir and E or W under lon_dir. If not, remove it.");
        }
    }

    private boolean isHeadedAsSides(int column, ColumnRole axis) {
        return !hasRole(column) && namesHemispheres(columns.key(column), axis) && holdsHemispheres(column, axis);
    }

    /** A column with letters of both axes is the direction of a road, or a region. */
    private boolean maySignDegrees(int column) {
        return !roles.containsValue(column)
                && columns.any(column, row -> !row.text(column).matches("[NE+]|NE"))
                && columns.any(column, row -> !row.isMissing(column))
                && !columns.any(column, row -> !SIDE_MARKS.contains(row.text(column)))
                && !(columns.any(column, row -> isSideOf(ColumnRole.LAT, row.text(column)))
                        && columns.any(column, row -> isSideOf(ColumnRole.LON, row.text(column))))
                && isUnsigned(lat)
                && isUnsigned(lon);
    }

    /** A part is named like its degrees, as {@code lat_min} is, or follows them under a bare name such as "min", or none. */
    private AngleParts byName(int degrees, ColumnRole axis) {
        CoordinateName own = columns.coordinateName(degrees);
        Map<Part, Integer> found = new EnumMap<>(Part.class);
        int next = degrees + 1;
        for (int column = 0; column < columns.size(); column++) {
            CoordinateName name = columns.coordinateName(column);
            // EXIF calls the hemisphere GPSLatitudeRef, whatever the degrees are called.
            boolean isNamesake = name.axis() == axis
                    && (name.qualifier().equals(own.qualifier())
                            || (name.qualifier().equals("gps") && name.part() == Part.HEMISPHERE));
            boolean isBare = name.axis() == null && name.qualifier().matches("\\d?");
            if (column == next
                    && !isNamesake
                    && !hasRole(column)
                    && name.axis() == axis
                    && holdsHemispheres(column, axis)) {
                found.putIfAbsent(Part.HEMISPHERE, column);
            }
            if (!(isNamesake || isBare) || hasRole(column)) {
                continue;
            }
            boolean follows = column == next;
            Part part = partIn(column, axis, found.containsKey(Part.MINUTES));
            boolean saysAxis = isNamesake || namesHemispheres(columns.key(column), axis);
            // After both coordinates, a "direction" may as well be that of a bus stop.
            boolean belongs =
                    (follows && Math.abs(lat - lon) > 1) || columns.key(column).startsWith("hem");
            if (part == Part.HEMISPHERE
                    ? saysAxis || (belongs && givesSides(column, degrees, axis))
                    : part != null && (isNamesake || follows) && holdsSixtieths(column, degrees)) {
                found.putIfAbsent(part, column);
                next += follows ? 1 : 0;
            }
        }
        return new AngleParts(
                found.getOrDefault(Part.MINUTES, -1),
                found.getOrDefault(Part.SECONDS, -1),
                found.getOrDefault(Part.HEMISPHERE, -1),
                statedFor(degrees, axis));
    }

    private boolean mayBeMinutesOf(int degrees) {
        int next = degrees + 1;
        return next < columns.size()
                && !hasRole(next)
                && columns.holdsValues(next)
                && !columns.any(next, row -> !isSixtieth(row.text(next), row.text(degrees)));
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

    private @Nullable Part partIn(int column, ColumnRole axis, boolean afterMinutes) {
        if (holdsHemispheres(column, axis)) {
            return Part.HEMISPHERE;
        }
        if (columns.name(column).isEmpty()) {
            return afterMinutes ? Part.SECONDS : Part.MINUTES;
        }
        return switch (columns.coordinateName(column).part()) {
            case DEGREES -> null;
            case MINUTES -> Part.MINUTES;
            case SECONDS, SECONDS_OR_SOUTH -> Part.SECONDS;
            case HEMISPHERE -> columns.mostly(column, row -> !row.isNumber(column)) ? Part.HEMISPHERE : null;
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
