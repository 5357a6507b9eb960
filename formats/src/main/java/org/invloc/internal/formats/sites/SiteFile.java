package org.invloc.internal.formats.sites;

import static org.invloc.internal.formats.io.FileMessages.quote;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.document.InputColumns;
import org.invloc.formats.source.NamedInput;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.detection.TableFiles;
import org.invloc.internal.formats.geometry.ReferenceSystem;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** One file of candidate sites, with their places as far as these fit the clients'. */
final class SiteFile {
    /** Formats keep different numbers of digits. */
    private static final double ROUNDING_OF_COORDINATES = 1e-12;

    private final ClientTable table;
    private final boolean hasPlaces;

    private SiteFile(ClientTable table, boolean hasPlaces) {
        this.table = table;
        this.hasPlaces = hasPlaces;
    }

    /**
     * Reads the file.
     *
     * @param system the reference system of the clients, or else of an earlier file of sites, if either is known
     * @param mayNameOthers whether its ids may stand for candidates that have their places from elsewhere
     */
    static SiteFile read(
            NamedInput file,
            ReadOptions options,
            Clients clients,
            @Nullable String system,
            boolean hasMatrix,
            boolean mayNameOthers) {
        ReadOptions adjusted = hasMatrix || mayNameOthers
                ? options.withPlacesOptional()
                : options.without(ReadOptions.Switch.PLACES_OPTIONAL);
        ClientTable table =
                TableFiles.read(file, clients.isGeographic() ? adjusted.with(ReadOptions.Switch.DEGREES) : adjusted);
        if (!hasMatrix && !clients.hasPlaces()) {
            throw table.messages()
                    .error("the clients have no coordinates. Add them, or give the distances with `matrix`.");
        }
        if (!hasMatrix && !table.hasPlaces() && countsItsRows(table)) {
            throw table.messages()
                    .error("the sites have no coordinates, and no ids but their rows' numbers, which need not be the"
                            + " candidates'. Give their coordinates.");
        }
        if (!table.hasPlaces() || !clients.hasPlaces()) {
            return new SiteFile(table, false);
        }
        Optional<String> fault = otherSystem(table, clients, system);
        if (fault.isEmpty() && !options.has(ReadOptions.Switch.ALL_ROWS)) {
            fault = new StraySites(clients, table)
                    .fault()
                    .map(text -> text + " If the places are right, give `all-rows`.");
        }
        if (fault.isPresent() && !hasMatrix) {
            throw table.messages().error(fault.get());
        }
        fault.ifPresent(
                text -> table.messages().warn("unused-coordinates", "", "no site is put on a map, since " + text));
        return new SiteFile(table, fault.isEmpty());
    }

    private static boolean countsItsRows(ClientTable table) {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, table.size())
                        .allMatch(row -> table.id(row).equals(Integer.toString(first + row))));
    }

    private static Optional<String> otherSystem(ClientTable table, Clients clients, @Nullable String system) {
        if (table.has(ColumnRole.LAT) != clients.isGeographic()) {
            return Optional.of((clients.isGeographic()
                            ? "the sites lie in a plane, but the clients are in degrees."
                            : "the sites are in degrees, but the clients lie in a plane.")
                    + " Give both in one reference system.");
        }
        String named = table.referenceSystem();
        if (named == null || system == null || named.equals(system)) {
            return Optional.empty();
        }
        ReferenceSystem own = ReferenceSystem.of(named);
        ReferenceSystem other = ReferenceSystem.of(system);
        return own.matches(other)
                ? Optional.empty()
                : Optional.of("the sites are in the reference system " + quote(own.title()) + ", but the "
                        + (clients.referenceSystem().isPresent() ? "clients" : "other sites") + " in "
                        + quote(other.title()) + ". Export all layers in one system.");
    }

    static boolean isSamePlace(Point a, Point b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y()) <= ROUNDING_OF_COORDINATES * Math.hypot(a.x(), a.y());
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

    /** Tells whether the ids are the file's own, and not just its rows' numbers. */
    boolean hasIds() {
        return table.ids() != null;
    }

    /** Returns what a row has for a role, which is a group's label or a number, or null if no column plays it. */
    @Nullable
    Object cell(ColumnRole role, int row) {
        if (role == ColumnRole.GROUP) {
            List<String> labels = table.groupLabels();
            return labels == null ? null : labels.get(row);
        }
        return table.has(role) ? table.get(role)[row] : null;
    }

    InputColumns otherColumns() {
        return table.otherColumns();
    }

    String choices() {
        return table.choices();
    }

    @Nullable
    String referenceSystem() {
        return hasPlaces ? table.referenceSystem() : null;
    }

    FileMessages messages() {
        return table.messages();
    }
}
