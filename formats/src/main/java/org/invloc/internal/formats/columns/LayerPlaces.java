package org.invloc.internal.formats.columns;

import static org.invloc.internal.formats.io.FileMessages.quote;

import java.util.Arrays;
import org.invloc.internal.formats.coordinates.DegreeRange;
import org.invloc.internal.formats.geometry.ReferenceSystem;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.ReadOptions.Switch;

/** Gives x and y the meaning that their reference system has, so that distances between them are true. */
public final class LayerPlaces {
    private static final String EXPORT = " Export the layer in WGS 84 (EPSG:4326)";

    private LayerPlaces() {}

    /** Tells whether the system settled what x and y are, as opposed to leaving that to their values and the user. */
    public static boolean settle(ClientTable table, ReferenceSystem system, ReadOptions options) {
        if (!table.has(ColumnRole.X) || system.kind() == ReferenceSystem.Kind.UNDEFINED) {
            return false;
        }
        boolean mayBePlane = options.has(Switch.PLANAR) || options.weightsOnly();
        String named = "the reference system " + quote(system.title());
        table.referenceSystem(system.definition().isEmpty() ? null : system.definition());
        switch (system.kind()) {
            case DEGREES -> readAsDegrees(table, named);
            case WEB_MERCATOR -> {
                if (!options.has(Switch.PLANAR)) {
                    unproject(table, named);
                }
            }
            case WORLD_MAP -> {
                if (!mayBePlane) {
                    throw table.error(named + " is for maps of the world, and stretches distances." + EXPORT
                            + ", or give `planar` to measure on the map.");
                }
            }
            case UNKNOWN -> {
                if (options.has(Switch.DEGREES)) {
                    readAsDegrees(table, named + ", taken for degrees,");
                } else if (!mayBePlane) {
                    throw table.error(named + " is not known here." + EXPORT
                            + ", or give `degrees`, or `planar` if it is a projection that keeps distances.");
                }
            }
            case OTHER -> throw table.error(named + " has neither a plane nor degrees from Greenwich." + EXPORT + ".");
            default -> {}
        }
        return true;
    }

    private static void readAsDegrees(ClientTable table, String named) {
        int outside = DegreeRange.firstOutside(table.x(), table.y());
        if (outside >= 0) {
            throw table.error(quote(table.id(outside)) + " stands at " + table.point(outside) + ", but " + named
                    + " has a longitude and a latitude, in that order."
                    + " Swap them, or assign the layer the system that it is in.");
        }
        table.readAsDegrees();
    }

    private static void unproject(ClientTable table, String named) {
        double[] x = table.x();
        double[] y = table.y();
        // A web map's system is often stamped on degrees, which would all land within 400 m of 0°, 0°.
        if (DegreeRange.firstOutside(x, y) < 0) {
            throw table.error(named + " is in metres, but the coordinates look like degrees."
                    + " Assign WGS 84 (EPSG:4326) to the layer.");
        }
        double radians = Math.PI / ReferenceSystem.WEB_MERCATOR_HALF_TURN;
        Arrays.setAll(x, i -> Math.toDegrees(x[i] * radians));
        Arrays.setAll(y, i -> Math.toDegrees(Math.atan(Math.sinh(y[i] * radians))));
        table.readAsDegrees();
        table.referenceSystem(ReferenceSystem.WGS_84.definition());
    }
}
