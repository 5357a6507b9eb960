package org.invloc.internal.formats.json;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.invloc.internal.formats.geometry.ReferenceSystem;
import org.invloc.internal.formats.header.ReadOptions;

/**
 * Finds the reference system in the members around the clients. RFC 7946 says that features are always in degrees, but
 * GDAL still writes the {@code "crs"} of older GeoJSON, and ArcGIS has a member of its own.
 */
final class GeoJsonCrs {
    private GeoJsonCrs() {}

    static ReferenceSystem of(
            Map<String, String> around, boolean areFeatures, RecordedResult result, ReadOptions options) {
        boolean mayBeUnnamed = !areFeatures || options.has(ReadOptions.Switch.PLANAR);
        ReferenceSystem system = Stream.of(
                        "crs.properties.name",
                        "crs.properties.code",
                        "spatialReference.latestWkid",
                        "spatialReference.wkid",
                        "spatialReference.wkt")
                .map(around::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(ReferenceSystem::of)
                .orElse(mayBeUnnamed ? ReferenceSystem.UNDEFINED : ReferenceSystem.WGS_84);
        return result.isPlanar() && system.kind() != ReferenceSystem.Kind.PLANE
                ? ReferenceSystem.UNNAMED_PLANE
                : system;
    }
}
