package org.invloc.internal.formats;

import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** What the user said about a file, and what it is read for. */
public record Options(
        Map<Role, String> columns,
        Set<Role> ignored,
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

    public Options forWeights() {
        return new Options(columns, Set.of(), sheet, dialect, null, Purpose.WEIGHTS);
    }

    /** Returns the options for a format whose columns are fixed. */
    Options forFixedColumns() {
        return new Options(Map.of(), Set.of(), null, dialect, progress, Purpose.CLIENTS);
    }

    Options withoutDialect() {
        return new Options(columns, ignored, sheet, Dialect.UNKNOWN, progress, purpose);
    }

    boolean weightsOnly() {
        return purpose == Purpose.WEIGHTS;
    }

    boolean choosesCoordinate() {
        for (Role role : columns.keySet()) {
            if (role.isCoordinate() && insistsOn(role)) {
                return true;
            }
        }
        return false;
    }

    boolean wants(Role role) {
        return switch (purpose) {
            case CLIENTS -> role != Role.NEW_WEIGHT && !ignored.contains(role);
            case SITES -> role == Role.ID || role.isCoordinate();
            case WEIGHTS -> role == Role.ID || role == Role.WEIGHT || role == Role.NEW_WEIGHT || role.isCoordinate();
        };
    }

    /** Returns the name that the user gave the role's column, if the role is wanted. */
    @Nullable
    String columnOf(Role role) {
        return wants(role) ? columns.get(role) : null;
    }

    /** Tells whether a column named for the role must exist. Most were meant for the clients' file alone. */
    boolean insistsOn(Role role) {
        return purpose == Purpose.CLIENTS || role == Role.NEW_WEIGHT;
    }

    /** Returns how many numbers make a row look like data. */
    int numbersInRow() {
        return weightsOnly() ? 1 : 2;
    }
}
