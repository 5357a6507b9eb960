package org.invloc.internal.formats.rows;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.coordinates.DegreeRange;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.ReadOptions.Switch;
import org.invloc.internal.formats.io.FileMessages;

/** Looks at all the places of a file for what no single row shows. */
public final class PlaceChecks {
    /** Where x and y come from, which decides how the user can say that they are degrees. */
    enum Source {
        NAMED_COLUMNS,
        GUESSED_COLUMNS,
        GEOMETRY
    }

    /** A projection puts its origin at least so many metres from the land that it serves. */
    private static final double FALSE_ORIGIN = 1e5;

    private PlaceChecks() {}

    /**
     * Reads x and y as degrees if the user says so, and otherwise refuses those that look like degrees. Without a
     * header it is not known which is the latitude, so the user must say that too.
     */
    static void settleDegrees(ClientTable table, Source source, ReadOptions options) {
        boolean areAsked = options.has(Switch.DEGREES);
        // Sites lie in the plane of their clients, though a few may look like degrees by chance.
        boolean isPlane = table.referenceSystem() != null
                || options.has(Switch.PLANAR)
                || (options.purpose() == ReadOptions.Purpose.SITES && !areAsked);
        if (!table.has(ColumnRole.X) || options.weightsOnly() || isPlane) {
            return;
        }
        double[] x = table.x();
        double[] y = table.y();
        boolean mayBeInOrder = source != Source.GUESSED_COLUMNS && DegreeRange.couldBeDegrees(x, y);
        boolean lookSo =
                DegreeRange.lookLikeDegrees(x, y) || (DegreeRange.lookLikeDegrees(y, x) && isWithinHalfTurn(y));
        if (areAsked && mayBeInOrder) {
            table.readAsDegrees();
        } else if (lookSo) {
            throw table.error("x and y look like degrees, in which east and north have different scales. If they are, "
                    + remedy(source, mayBeInOrder, options) + ". If they lie in a plane, give `planar`.");
        } else if (areAsked && options.insistsOn(ColumnRole.LAT)) {
            throw table.error(
                    "degrees are asked for, but the file has only x and y, which do not look like them. If they"
                            + " lie in a plane, give any target as `target X,Y`, and leave out `degrees`. If not, "
                            + remedy(source, false, options) + ".");
        }
    }

    /** Geocoders that fail often answer (0, 0). Such rows count as incomplete. */
    public static void removeFailedGeocodes(ClientTable table, ReadOptions options) {
        if (!table.hasPlaces()) {
            return;
        }
        double[] x = table.x();
        double[] y = table.y();
        IntPredicate atOrigin = row -> x[row] == 0 && y[row] == 0;
        IntPredicate isProjected = row -> Math.min(Math.abs(x[row]), Math.abs(y[row])) > FALSE_ORIGIN;
        int[] failed = rows(table).filter(atOrigin).toArray();
        // On the globe the origin is open sea. In a plane it is suspect only beside projected coordinates.
        if (failed.length == 0
                || failed.length == table.size()
                || !(table.isGeographic() || rows(table).allMatch(atOrigin.or(isProjected)))) {
            return;
        }
        String stand = FileMessages.quote(table.id(failed[0]))
                + (failed.length > 1 ? " and " + (failed.length - 1) + " more stand" : " stands")
                + " at 0, 0, as a failed geocode does";
        if (options.has(Switch.SKIP_INCOMPLETE)) {
            table.messages().warn("null-island", stand + ". Such rows were left out.");
            table.remove(atOrigin);
        } else {
            new Doubts(options, table.messages()).raise("", stand, "Fill in the place, or " + IncompleteRows.REMEDY);
        }
    }

    private static IntStream rows(ClientTable table) {
        return IntStream.range(0, table.size());
    }

    private static String remedy(Source source, boolean mayBeInOrder, ReadOptions options) {
        if (source == Source.GEOMETRY) {
            return mayBeInOrder ? "give `degrees`" : "save the file with its reference system";
        }
        if (!options.insistsOn(ColumnRole.LAT)) {
            return "head the columns lat and lon";
        }
        String column = source == Source.GUESSED_COLUMNS ? "NUMBER" : "NAME";
        return (mayBeInOrder ? "give `degrees` for x as the longitude, or " : "")
                + "say which is which with `column lat=" + column + "` `column lon=" + column + "`";
    }

    private static boolean isWithinHalfTurn(double[] longitudes) {
        return Arrays.stream(longitudes)
                .allMatch(longitude -> Math.abs(longitude) <= DegreeRange.LARGEST_LONGITUDE / 2);
    }
}
