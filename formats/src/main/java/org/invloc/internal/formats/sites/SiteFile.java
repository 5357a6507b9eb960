package org.invloc.internal.formats.sites;

import java.nio.file.Path;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.detection.TableFiles;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** One file of candidate sites, with their places as far as these fit the clients'. */
final class SiteFile {
    /** Formats keep different numbers of digits. */
    private static final double ROUNDING = 1e-12;

    private final ClientTable table;
    private final boolean hasPlaces;

    private SiteFile(ClientTable table, boolean hasPlaces) {
        this.table = table;
        this.hasPlaces = hasPlaces;
    }

    static SiteFile read(Path file, ReadOptions options, Clients clients, boolean hasMatrix) {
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
        return new SiteFile(table, fits);
    }

    static boolean isSamePlace(Point a, Point b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y()) <= ROUNDING * Math.hypot(a.x(), a.y());
    }

    int size() {
        return table.size();
    }

    String id(int row) {
        return table.id(row);
    }

    @Nullable
    Point place(int row) {
        return hasPlaces ? table.point(row) : null;
    }

    FileMessages messages() {
        return table.messages();
    }
}
