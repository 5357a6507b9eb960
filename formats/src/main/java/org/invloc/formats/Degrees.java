package org.invloc.formats;

import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.internal.formats.coordinates.Angle;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.io.FileMessages;

/**
 * Reads a latitude or a longitude in any of the ways that a file may spell it: {@code -4.85}, {@code 52,4},
 * {@code 004.85W} or {@code 52°24'10"N}.
 */
public final class Degrees {
    private Degrees() {}

    /**
     * Returns a latitude in degrees, negative in the south.
     *
     * @throws InvalidInputException if the text spells none between -90 and 90
     */
    public static double latitude(String text) {
        return parse(text, ColumnRole.LAT, "52.4, -52.4 or 52°24'S");
    }

    /**
     * Returns a longitude in degrees, negative in the west.
     *
     * @throws InvalidInputException if the text spells none between -360 and 360
     */
    public static double longitude(String text) {
        return parse(text, ColumnRole.LON, "4.85, -4.85 or 4°51'W");
    }

    private static double parse(String text, ColumnRole axis, String examples) {
        Angle angle = Angle.parse(text);
        if (angle == null || !angle.suits(axis == ColumnRole.LAT)) {
            throw new InvalidInputException(
                    FileMessages.quote(text) + " is not a " + axis.label() + ". Write it as in " + examples + ".");
        }
        if (angle.size() > axis.largest()) {
            String largest = Numbers.brief(axis.largest());
            throw new InvalidInputException(
                    "The " + axis.label() + " " + FileMessages.quote(text) + " must lie between -" + largest + " and "
                            + largest + ". Check that latitude and longitude are in degrees and not swapped.");
        }
        return angle.degrees();
    }
}
