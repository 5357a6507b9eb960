package org.invloc.internal.formats.header;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** Refuses a table in which a column that has no role may have been meant for one that has no column. */
record UnusedColumns(
        SampledColumns columns, Map<ColumnRole, Integer> roles, ReadOptions options, FileMessages messages) {
    /** A number that is not negative, perhaps with a currency or a unit. */
    private static final Pattern AMOUNT = Pattern.compile("\\p{Sc}? ?\\d[\\d.,'’\\h]*(?:[\\p{Sc}%]|\\p{L}{1,6})?");

    private static final Set<String> FEATURE_NUMBERS = Set.of("objectid", "oid", "fid");

    private static final Set<ColumnRole> PRICES_AND_BOUNDS =
            EnumSet.range(ColumnRole.COST_INCREASE, ColumnRole.MAX_SOUTH);

    void check(List<Integer> unread) {
        List<Integer> unused =
                unread.stream().filter(column -> !isSpokenFor(column)).toList();
        unused.forEach(this::refuseIfMisspelt);
        unused.forEach(this::refuseIfRivalKey);
        boolean lacksWeights = options.weightsOnly()
                ? !roles.containsKey(ColumnRole.NEW_WEIGHT)
                : options.wants(ColumnRole.WEIGHT) && !roles.containsKey(ColumnRole.WEIGHT);
        if (!lacksWeights) {
            return;
        }
        List<String> amounts =
                unused.stream().filter(this::holdsAmounts).map(columns::handle).toList();
        if (!amounts.isEmpty()) {
            String could = FileMessages.list(amounts) + " could. Say which does with `column ";
            throw messages.error(
                    options.weightsOnly()
                            ? "no name shows which " + columns.noun() + " holds the new weights; besides the weight, "
                                    + could + "new_weight=NAME`."
                            : "no name shows which " + columns.noun() + " holds the weights, but " + could
                                    + "weight=NAME`, or give `unweighted` for a weight of 1 each.");
        }
        if (!options.weightsOnly()) {
            messages.warn("no-weight-column", "there are no weights, so each is 1.");
        }
    }

    private void refuseIfMisspelt(int column) {
        ColumnRole meant = nearestRole(columns.keyWithoutUnit(column));
        if (meant != null && options.wants(meant) && !roles.containsKey(meant)) {
            throw messages.error(columns.title(column) + " is not read, but may be meant for the " + meant.label()
                    + ". If it is, head it " + meant.id() + " or give `column " + meant.id()
                    + "=NAME`. If not, give it a name less like that.");
        }
    }

    /** A GIS writes its own numbers into a matrix, and they would match ids that are the same numbers in another order. */
    private void refuseIfRivalKey(int column) {
        Integer id = roles.get(ColumnRole.ID);
        if (id == null
                || !options.has(ReadOptions.Switch.PLACES_OPTIONAL)
                || options.columnOf(ColumnRole.ID) != null
                || !FEATURE_NUMBERS.contains(columns.key(column))) {
            return;
        }
        if (columns.any(id, row -> !row.text(id).equals(row.text(column)))
                && columns.mostly(
                        id,
                        row -> columns.any(column, other -> other.text(column).equals(row.text(id))))) {
            throw messages.error(columns.title(id) + " and " + columns.title(column)
                    + " give the same numbers to different rows. "
                    + (options.insistsOn(ColumnRole.ID)
                            ? "Say which is the id with `column id=NAME`."
                            : "Remove one."));
        }
    }

    private static @Nullable ColumnRole nearestRole(String key) {
        ColumnRole nearest = null;
        int fewestSlips = ColumnNames.MOST_SLIPS + 1;
        for (ColumnRole role : PRICES_AND_BOUNDS) {
            int slips = role.slipsOf(key);
            if (slips < fewestSlips) {
                nearest = role;
                fewestSlips = slips;
            }
        }
        return nearest;
    }

    /** A first column without a name holds the labels of a data frame. */
    private boolean holdsAmounts(int column) {
        return !columns.namesIds(column)
                && (column > 0 || !columns.key(column).isEmpty())
                && columns.mostly(
                        column,
                        row -> row.isNumber(column)
                                || AMOUNT.matcher(row.text(column)).matches());
    }

    /** Tells whether the name, or the user, gives the column a role that is not read or went to another column. */
    private boolean isSpokenFor(int column) {
        ColumnRole named = ColumnRole.goingBy(columns.keyWithoutUnit(column));
        return (named != null && !named.isWeight() && (!named.isOfSites() || options.wants(named)))
                || options.columns().entrySet().stream()
                        .anyMatch(choice -> !options.wants(choice.getKey())
                                && ColumnNames.matching(choice.getValue(), columns.names())
                                        .contains(column));
    }
}
