package org.invloc.internal.formats.matrix;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Warning;
import org.invloc.internal.api.UniqueIds;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.detection.TableFiles;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;

/**
 * A file of candidate sites.
 *
 * @param places in the clients' coordinates, or empty
 */
public record SiteList(List<String> ids, List<Point> places, List<Warning> warnings) {
    /** Takes whether distances come from a matrix, so that the places serve only for maps. */
    public static SiteList read(Path file, ReadOptions options, Clients clients, boolean hasMatrix) {
        ReadOptions adjusted =
                hasMatrix ? options.withPlacesOptional() : options.without(ReadOptions.Switch.PLACES_OPTIONAL);
        ClientTable table =
                TableFiles.read(file, clients.isGeographic() ? adjusted.with(ReadOptions.Switch.DEGREES) : adjusted);
        boolean fits = table.hasPlaces() && clients.hasPlaces() && table.has(ColumnRole.LAT) == clients.isGeographic();
        if (!hasMatrix && !clients.hasPlaces()) {
            throw table.messages()
                    .error("the clients have no coordinates. Add them, or give the distances with `matrix`.");
        }
        if (!fits && table.hasPlaces() && clients.hasPlaces()) {
            String fault = clients.isGeographic()
                    ? "the sites lie in a plane, but the clients are in degrees."
                    : "the sites are in degrees, but the clients lie in a plane.";
            if (!hasMatrix) {
                throw table.messages().error(fault + " Give both in the same way.");
            }
            table.messages()
                    .warn("unused-coordinates", "", fault + " To see the sites on a map, give both in the same way.");
        }
        return new SiteList(
                IntStream.range(0, table.size()).mapToObj(table::id).toList(),
                IntStream.range(0, fits ? table.size() : 0)
                        .mapToObj(table::point)
                        .toList(),
                table.messages().warnings());
    }

    /** Returns the ids, where each that is shared has its row's number after it. */
    public List<String> distinctIds() {
        return UniqueIds.of(ids.size(), ids::get);
    }
}
