package org.invloc.internal.formats.sites;

import static org.invloc.internal.formats.io.FileMessages.quote;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Point;
import org.invloc.formats.source.NamedInput;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.detection.TableFiles;
import org.invloc.internal.formats.geometry.ReferenceSystem;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.ReadOptions.Switch;
import org.invloc.internal.formats.io.Sightings;
import org.jspecify.annotations.Nullable;

/** One file of candidate sites, with their places as far as these fit the clients'. */
record SiteFile(NamedInput input, ClientTable table, boolean hasPlaces) {
    /** Formats keep different numbers of digits. */
    private static final double ROUNDING_OF_COORDINATES = 1e-12;

    /**
     * Reads the file.
     *
     * @param system the reference system of the clients, or else of an earlier file of sites, if either is known
     */
    static SiteFile read(
            NamedInput file,
            ReadOptions options,
            Clients clients,
            @Nullable String system,
            boolean hasMatrix,
            Consumer<Sightings> seen) {
        // The ids of today's sites may stand for candidates that have their places from elsewhere.
        ReadOptions adjusted = options.with(Switch.PLACES_OPTIONAL, hasMatrix || options.has(Switch.EXISTING));
        ClientTable table =
                TableFiles.read(file, clients.isGeographic() ? adjusted.with(Switch.DEGREES, true) : adjusted, seen);
        if (!hasMatrix && !clients.hasPlaces()) {
            throw table.error("the clients have no coordinates. Add them, or give the distances with `matrix`.");
        }
        if (!hasMatrix && !table.hasPlaces() && countsItsRows(table)) {
            throw table.error("the sites have no coordinates, and no ids but their rows' numbers, which need not be the"
                    + " candidates'. Give their coordinates.");
        }
        if (!table.hasPlaces() || !clients.hasPlaces()) {
            return new SiteFile(file, table, false);
        }
        Optional<String> fault = otherSystem(table, clients, system);
        if (fault.isEmpty() && !options.has(Switch.ALL_ROWS)) {
            fault = new StraySites(clients, table)
                    .fault()
                    .map(text -> text + " If the places are right, give `all-rows`.");
        }
        if (fault.isPresent() && !hasMatrix) {
            throw table.error(fault.get());
        }
        fault.ifPresent(text -> table.messages().warn("unused-coordinates", "no site is put on a map, since " + text));
        return new SiteFile(file, table, fault.isEmpty());
    }

    private static boolean countsItsRows(ClientTable table) {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, table.size())
                        .allMatch(row -> table.id(row).equals(Integer.toString(first + row))));
    }

    private static Optional<String> otherSystem(ClientTable table, Clients clients, @Nullable String system) {
        if (table.isGeographic() != clients.isGeographic()) {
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

    boolean hasSheets() {
        return !table.messages().sightings().sheets().isEmpty();
    }

    @Nullable
    Point place(int row) {
        return hasPlaces ? table.point(row) : null;
    }

    InvalidInputException error(String message) {
        return table.error(message);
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

    @Nullable
    String referenceSystem() {
        return hasPlaces ? table.referenceSystem() : null;
    }
}
