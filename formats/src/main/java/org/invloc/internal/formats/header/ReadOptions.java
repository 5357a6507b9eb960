package org.invloc.internal.formats.header;

import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.invloc.internal.formats.io.Dialect;
import org.jspecify.annotations.Nullable;

/** What the user said about a file, and what it is read for. */
public record ReadOptions(
        Map<ColumnRole, String> columns,
        Set<ColumnRole> ignored,
        @Nullable String sheet,
        Dialect dialect,
        @Nullable LongConsumer progress,
        Purpose purpose) {

    /** What a file is read for. */
    public enum Purpose {
        CLIENTS,
        SITES,
        WEIGHTS
    }

    public ReadOptions forWeights() {
        return new ReadOptions(columns, Set.of(), sheet, dialect, null, Purpose.WEIGHTS);
    }

    /** Returns the options for a format whose columns are fixed. */
    public ReadOptions forFixedColumns() {
        return new ReadOptions(Map.of(), Set.of(), null, dialect, progress, Purpose.CLIENTS);
    }

    public ReadOptions withoutDialect() {
        return new ReadOptions(columns, ignored, sheet, Dialect.UNKNOWN, progress, purpose);
    }

    public boolean weightsOnly() {
        return purpose == Purpose.WEIGHTS;
    }

    public boolean choosesCoordinate() {
        for (ColumnRole role : columns.keySet()) {
            if (role.isCoordinate() && insistsOn(role)) {
                return true;
            }
        }
        return false;
    }

    public boolean wants(ColumnRole role) {
        return switch (purpose) {
            case CLIENTS -> role != ColumnRole.NEW_WEIGHT && !ignored.contains(role);
            case SITES -> role == ColumnRole.ID || role.isCoordinate();
            case WEIGHTS ->
                role == ColumnRole.ID
                        || role == ColumnRole.WEIGHT
                        || role == ColumnRole.NEW_WEIGHT
                        || role.isCoordinate();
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

    /** Returns how many numbers make a row look like data. */
    public int numbersInRow() {
        return weightsOnly() ? 1 : 2;
    }
}
