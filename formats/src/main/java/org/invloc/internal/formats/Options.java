package org.invloc.internal.formats;

import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** What the user said about a file, and whether it is read for clients or for weights alone. */
public record Options(
        Map<Role, String> columns,
        Set<Role> ignored,
        @Nullable String sheet,
        Dialect dialect,
        @Nullable LongConsumer progress,
        boolean weightsOnly) {

    public Options forWeights() {
        return new Options(columns, Set.of(), sheet, dialect, null, true);
    }

    /** Returns the options for a format whose columns are fixed. */
    Options forFixedColumns() {
        return new Options(Map.of(), Set.of(), null, dialect, progress, false);
    }

    Options withoutDialect() {
        return new Options(columns, ignored, sheet, Dialect.UNKNOWN, progress, weightsOnly);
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
        if (weightsOnly) {
            return role == Role.ID || role == Role.WEIGHT || role == Role.NEW_WEIGHT || role.isCoordinate();
        }
        return role != Role.NEW_WEIGHT && !ignored.contains(role);
    }

    /** Returns the name that the user gave the role's column, if the role is wanted. */
    @Nullable
    String columnOf(Role role) {
        return wants(role) ? columns.get(role) : null;
    }

    /** Tells whether a column named for the role must exist. In a file of weights, most were meant for the clients. */
    boolean insistsOn(Role role) {
        return !weightsOnly || role == Role.NEW_WEIGHT;
    }

    /** Returns how many numbers make a row look like data. */
    int numbersInRow() {
        return weightsOnly ? 1 : 2;
    }
}
