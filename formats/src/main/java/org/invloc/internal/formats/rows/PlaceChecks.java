package org.invloc.internal.formats.rows;

import java.util.Arrays;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.coordinates.DegreeRange;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.FileMessages;

/** Looks at all the places of a file for what no single row shows. */
public final class PlaceChecks {
    /** Where x and y come from, which decides how the user can say that they are degrees. */
    enum Source {
        NAMED_COLUMNS,
        GUESSED_COLUMNS,
        GEOMETRY
    }

    private PlaceChecks() {}

    /**
     * Reads x and y as degrees if the user asked for that, and otherwise warns if they look like degrees. Without a
     * header it is not known which is the latitude, so the user must say.
     */
    static void settleDegrees(ClientTable table, Source source, ReadOptions options) {
        if (!table.has(ColumnRole.X) || options.weightsOnly() || options.has(ReadOptions.Switch.PLANAR)) {
            return;
        }
        double[] x = table.get(ColumnRole.X);
        double[] y = table.get(ColumnRole.Y);
        boolean looksSo = DegreeRange.lookLikeDegrees(x, y);
        if (options.has(ReadOptions.Switch.DEGREES)
                && source != Source.GUESSED_COLUMNS
                && DegreeRange.couldBeDegrees(x, y)) {
            table.readAsDegrees();
            if (!looksSo) {
                table.messages()
                        .warn(
                                "degrees-assumed",
                                "",
                                "x and y were read as longitude and latitude, since the other places are given so.");
            }
        } else if (looksSo
                || (DegreeRange.firstOutside(x, y) >= 0 && DegreeRange.lookLikeDegrees(y, x) && isWithinHalfTurn(y))) {
            table.messages()
                    .warn(
                            "looks-like-degrees",
                            "",
                            "x and y were read as a plane, but look like degrees, in which east and north"
                                    + " have different scales. If they are, " + remedy(source, options) + ".");
        }
    }

    /** Geocoders that fail often answer (0, 0), which is open sea. */
    public static void warnOfNullIsland(ClientTable table) {
        if (!table.has(ColumnRole.LAT)) {
            return;
        }
        double[] lat = table.get(ColumnRole.LAT);
        double[] lon = table.get(ColumnRole.LON);
        int count = 0;
        int first = -1;
        for (int i = 0; i < lat.length; i++) {
            if (lat[i] == 0 && lon[i] == 0 && count++ == 0) {
                first = i;
            }
        }
        if (count > 0) {
            table.messages()
                    .warn(
                            "null-island",
                            "",
                            FileMessages.quote(table.id(first))
                                    + (count > 1 ? " and " + (count - 1) + " more stand" : " stands")
                                    + " at latitude 0, longitude 0, as a failed geocode does. If that is wrong, correct or remove the row.");
        }
    }

    private static String remedy(Source source, ReadOptions options) {
        if (source == Source.GEOMETRY) {
            return "save the file with its reference system";
        }
        if (!options.insistsOn(ColumnRole.LAT)) {
            return "head the columns lat and lon";
        }
        String column = source == Source.GUESSED_COLUMNS ? "NUMBER" : "NAME";
        return "say which is which with `column lat=" + column + "` `column lon=" + column + "`";
    }

    private static boolean isWithinHalfTurn(double[] longitudes) {
        return Arrays.stream(longitudes)
                .allMatch(longitude -> Math.abs(longitude) <= DegreeRange.LARGEST_LONGITUDE / 2);
    }
}
