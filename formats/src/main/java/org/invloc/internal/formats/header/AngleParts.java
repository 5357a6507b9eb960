package org.invloc.internal.formats.header;

import java.util.EnumMap;
import java.util.Map;
import org.invloc.internal.formats.coordinates.Angle;
import org.invloc.internal.formats.coordinates.Hemisphere;
import org.invloc.internal.formats.numbers.NumberScanner;
import org.jspecify.annotations.Nullable;

/**
 * Where the rest of an angle stands, beside the column of its degrees. A part that has no column is -1.
 *
 * @param stated the hemisphere that the header names, or null
 */
public record AngleParts(
        int minutes, int seconds, int hemisphere, @Nullable Hemisphere stated) {
    /** Returns the parts of the latitude and of the longitude. */
    static Map<ColumnRole, AngleParts> find(SampledColumns columns, Map<ColumnRole, Integer> roles) {
        Integer lat = roles.get(ColumnRole.LAT);
        Integer lon = roles.get(ColumnRole.LON);
        if (lat == null || lon == null) {
            return Map.of();
        }
        AngleParts north = beside(lat, ColumnRole.LAT, columns, roles);
        AngleParts east = beside(lon, ColumnRole.LON, columns, roles);
        // Minutes after one of the two alone are something else, such as a driving time.
        boolean haveMinutes = north.minutes >= 0 && east.minutes >= 0;
        return Map.of(
                ColumnRole.LAT, haveMinutes ? north : north.withoutMinutes(),
                ColumnRole.LON, haveMinutes ? east : east.withoutMinutes());
    }

    /** Tells whether the cell of the degrees says everything. */
    public boolean isEmpty() {
        return minutes < 0 && hemisphere < 0 && (stated == null || !stated.isNegative());
    }

    public boolean contains(int column) {
        return column == minutes || column == seconds || column == hemisphere;
    }

    private AngleParts withoutMinutes() {
        return new AngleParts(-1, -1, hemisphere, stated);
    }

    /** A part is named like its degrees, as {@code lat_min} is, or follows them under a bare name such as "min", or none. */
    private static AngleParts beside(
            int degrees, ColumnRole axis, SampledColumns columns, Map<ColumnRole, Integer> roles) {
        CoordinateName own = columns.coordinateName(degrees);
        Map<CoordinateName.Part, Integer> found = new EnumMap<>(CoordinateName.Part.class);
        int next = degrees + 1;
        for (int column = 0; column < columns.size(); column++) {
            CoordinateName name = columns.coordinateName(column);
            boolean isNamesake = name.axis() == axis && name.qualifier().equals(own.qualifier());
            boolean isBare = name.axis() == null && name.qualifier().isEmpty();
            if (!(isNamesake || isBare) || hasRole(column, roles)) {
                continue;
            }
            boolean follows = column == next;
            CoordinateName.Part part = partIn(column, axis, columns, found.containsKey(CoordinateName.Part.MINUTES));
            boolean saysAxis = isNamesake || namesHemispheres(columns.key(column), axis);
            if (part == CoordinateName.Part.HEMISPHERE
                    ? saysAxis
                            || ((follows || columns.key(column).startsWith("hem"))
                                    && holdsHemispheres(column, axis, columns))
                    : part != null && (isNamesake || follows) && holdsSixtieths(column, degrees, columns)) {
                found.putIfAbsent(part, column);
                next += follows ? 1 : 0;
            }
        }
        return new AngleParts(
                found.getOrDefault(CoordinateName.Part.MINUTES, -1),
                found.getOrDefault(CoordinateName.Part.SECONDS, -1),
                found.getOrDefault(CoordinateName.Part.HEMISPHERE, -1),
                own.axis() == axis ? own.hemisphere() : null);
    }

    private static boolean hasRole(int column, Map<ColumnRole, Integer> roles) {
        return roles.entrySet().stream()
                .anyMatch(role -> role.getValue() == column && role.getKey() != ColumnRole.GROUP);
    }

    private static CoordinateName.@Nullable Part partIn(
            int column, ColumnRole axis, SampledColumns columns, boolean afterMinutes) {
        if (holdsHemispheres(column, axis, columns)) {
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

    private static boolean holdsHemispheres(int column, ColumnRole axis, SampledColumns columns) {
        return columns.mostly(column, row -> {
            Hemisphere side = Hemisphere.named(row.text(column));
            return side != null && side.isOfLatitude() == (axis == ColumnRole.LAT);
        });
    }

    /** Beside degrees that have fractions, {@code lat_min} is the edge of a box, or repeats what they say already. */
    private static boolean holdsSixtieths(int column, int degrees, SampledColumns columns) {
        return columns.mostly(column, row -> {
            Angle whole = Angle.parse(row.text(degrees));
            return whole != null && whole.size() % 1 == 0 && valueOf(row.text(column)) <= Angle.SIXTY;
        });
    }

    /** Reads minutes or seconds, which may have their mark after them. An empty cell is zero, and other text NaN. */
    public static double valueOf(String cell) {
        int end = cell.length();
        while (end > 0 && "'\"′″’” ".indexOf(cell.charAt(end - 1)) >= 0) {
            end--;
        }
        return cell.isEmpty() ? 0 : NumberScanner.parse(cell.substring(0, end));
    }
}
