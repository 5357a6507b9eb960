package org.invloc.internal.formats.header;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.invloc.internal.formats.io.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a file, and what it is read for.
 *
 * @param classLoader where to look for formats, or null for the usual places
 */
public record ReadOptions(
        Map<ColumnRole, String> columns,
        Set<ColumnRole> ignored,
        @Nullable String sheet,
        Dialect dialect,
        @Nullable LongConsumer progress,
        Purpose purpose,
        Set<Switch> switches,
        @Nullable ClassLoader classLoader) {
    /** What a file is read for. */
    public enum Purpose {
        CLIENTS,
        SITES,
        WEIGHTS
    }

    /** The settings that are on or off. The builder of {@code ClientReader} explains each. */
    public enum Switch {
        SKIP_INCOMPLETE,
        DEGREES,
        PLANAR,
        ALL_ROWS,
        PLACES_OPTIONAL,
        MOVES,
        OTHER_COLUMNS,
        /** The file has the sites of today. */
        EXISTING
    }

    public ReadOptions forWeights() {
        // The count and the ids of the clients vouch for the rows of weights.
        Set<Switch> kept = EnumSet.of(Switch.ALL_ROWS);
        if (has(Switch.SKIP_INCOMPLETE)) {
            kept.add(Switch.SKIP_INCOMPLETE);
        }
        return new ReadOptions(columns, Set.of(), sheet, dialect, null, Purpose.WEIGHTS, kept, classLoader);
    }

    /** Returns the options for the ids and places of sites. Any other role must be asked for. */
    public ReadOptions forSites() {
        Set<ColumnRole> unread = Stream.of(ColumnRole.values())
                .filter(role -> !role.identifies())
                .collect(Collectors.toUnmodifiableSet());
        return new ReadOptions(columns, unread, null, dialect, null, Purpose.SITES, switches, classLoader);
    }

    /** Asks for a role: from the column of this name, or with null from the one that goes by the role's. */
    public ReadOptions withRole(ColumnRole role, @Nullable String name) {
        Map<ColumnRole, String> chosen = new EnumMap<>(ColumnRole.class);
        chosen.putAll(columns);
        if (name != null) {
            chosen.put(role, name);
        }
        Set<ColumnRole> unread =
                ignored.stream().filter(other -> other != role).collect(Collectors.toUnmodifiableSet());
        return new ReadOptions(chosen, unread, sheet, dialect, progress, purpose, switches, classLoader);
    }

    public ReadOptions withSheet(@Nullable String name) {
        return new ReadOptions(columns, ignored, name, dialect, progress, purpose, switches, classLoader);
    }

    /** Returns the options for a format whose columns are fixed. */
    public ReadOptions forFixedColumns() {
        return new ReadOptions(Map.of(), Set.of(), null, dialect, progress, Purpose.CLIENTS, Set.of(), classLoader);
    }

    /** What the user said about how the clients are written does not hold for the results that were made from them. */
    public ReadOptions forOwnOutput() {
        Dialect own = Dialect.UNKNOWN.withDecimal("point");
        return new ReadOptions(columns, ignored, sheet, own, progress, purpose, Set.of(Switch.ALL_ROWS), classLoader);
    }

    public ReadOptions with(Switch setting, boolean isOn) {
        Set<Switch> on = EnumSet.allOf(Switch.class);
        on.removeIf(each -> !(each == setting ? isOn : has(each)));
        return new ReadOptions(columns, ignored, sheet, dialect, progress, purpose, on, classLoader);
    }

    public boolean has(Switch setting) {
        return switches.contains(setting);
    }

    /** Returns the setting that chooses this file's sheet, as a message names it. */
    public String sheetOption() {
        return purpose != Purpose.SITES ? "`sheet`" : has(Switch.EXISTING) ? "`existing-sheet`" : "`sites-sheet`";
    }

    public boolean weightsOnly() {
        return purpose == Purpose.WEIGHTS;
    }

    public boolean needsPlaces() {
        return !weightsOnly() && !has(Switch.PLACES_OPTIONAL);
    }

    public boolean choosesCoordinate() {
        return columns.keySet().stream().anyMatch(role -> role.isCoordinate() && insistsOn(role));
    }

    private boolean ignores(ColumnRole role) {
        return ignored.contains(role) || ignored.contains(role.forAllHeadings());
    }

    public boolean wants(ColumnRole role) {
        return switch (purpose) {
            case CLIENTS ->
                role != ColumnRole.NEW_WEIGHT
                        && !role.isOfSites()
                        && (!role.isOfMoves() || has(Switch.MOVES))
                        && !ignores(role);
            case SITES -> !ignores(role);
            case WEIGHTS -> role.identifies() || role.isWeight();
        };
    }

    /** Returns the name that the user gave the role's column, if the role is wanted. */
    public @Nullable String columnOf(ColumnRole role) {
        return wants(role) ? columns.get(role) : null;
    }

    /** Tells whether a column named for the role must exist. Most were meant for the clients' file alone. */
    public boolean insistsOn(ColumnRole role) {
        return purpose == Purpose.CLIENTS || role == ColumnRole.NEW_WEIGHT;
    }

    /** Tells whether a column may play the role by its name alone. None stands in for a sites' figure that the user named. */
    public boolean findsByName(ColumnRole role) {
        return role != ColumnRole.GROUP && (purpose != Purpose.SITES || role.identifies() || columnOf(role) == null);
    }

    /** Returns how many numbers make a row look like data. */
    public int numbersInRow() {
        return needsPlaces() ? 2 : 1;
    }
}
