package org.invloc.internal.formats.json;

import java.util.Map;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.coordinates.DegreeRange;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.rows.RecordTable;

/**
 * Decides whether features are in degrees. RFC 7946 says that they always are, but GDAL still writes the {@code "crs"}
 * member of older GeoJSON, and Invloc's own results may be planar.
 */
final class GeoJsonCrs {
    private GeoJsonCrs() {}

    /** Returns the table, in degrees unless it is known to be planar, or names a system and lies outside their range. */
    static ClientTable apply(
            RecordTable features, Map<String, String> collection, boolean planar, FileMessages messages) {
        ClientTable table = features.finish(false);
        if (planar || !table.has(ColumnRole.X)) {
            return table;
        }
        String crs = collection.getOrDefault("crs.properties.name", collection.getOrDefault("crs.properties.code", ""));
        boolean isWgs84 = crs.isEmpty() || crs.endsWith("CRS84") || crs.endsWith("4326");
        int outside = DegreeRange.firstOutside(table.get(ColumnRole.X), table.get(ColumnRole.Y));
        String system = "the coordinates are in " + FileMessages.quote(crs) + ", and were read as ";
        if (outside < 0) {
            table.readAsDegrees();
            if (!isWgs84) {
                messages.warn(
                        "degrees-assumed",
                        "",
                        system + "longitude and latitude. If they are not, export the file in WGS 84.");
            }
        } else if (isWgs84) {
            throw messages.error(
                    "feature " + (outside + 1),
                    "the position " + table.point(outside)
                            + " is not a longitude and a latitude, in that order. Swap them, or export the file in WGS 84.");
        } else {
            boolean isWebMercator = crs.matches(".*\\b(3857|3785|900913|102100)");
            messages.warn(
                    "projected-coordinates",
                    "",
                    system + "a plane."
                            + (isWebMercator
                                    ? " Web Mercator stretches distances away from the equator, so export the file in WGS 84."
                                    : ""));
        }
        return table;
    }
}
