package org.invloc.internal.formats.json;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.columns.ClientTableBuilder;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.RoleMatcher;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;

/** Gives roles to the properties of features, as {@link RoleMatcher} does to columns. A property may first appear anywhere. */
final class PropertyColumns {
    private static final int MOST_CANDIDATES = 200;

    private final ClientTableBuilder builder;
    private final int firstColumn;
    private final ReadOptions options;
    private final FileMessages messages;
    private final Map<String, Integer> columnOfName = new LinkedHashMap<>();
    private final List<String> candidates = new ArrayList<>();
    private Map<ColumnRole, Integer> roles = new EnumMap<>(ColumnRole.class);
    private int assigned;

    PropertyColumns(ClientTableBuilder builder, int firstColumn, ReadOptions options, FileMessages messages) {
        this.builder = builder;
        this.firstColumn = firstColumn;
        this.options = options;
        this.messages = messages;
    }

    /** Returns the cell in which to put a property, or -1 if it can play no role. */
    int columnOf(String name) {
        Integer known = columnOfName.get(name);
        if (known != null) {
            return known;
        }
        if (columnOfName.size() == FileLimits.COLUMNS || candidates.size() == MOST_CANDIDATES) {
            throw messages.error("the features have too many different properties; the limit is " + FileLimits.COLUMNS
                    + ". Remove those that are not needed.");
        }
        boolean isCandidate =
                !new RoleMatcher(List.of(name), options, messages).roles(false).isEmpty();
        int column = isCandidate ? firstColumn + candidates.size() : -1;
        if (isCandidate) {
            candidates.add(name);
        }
        columnOfName.put(name, column);
        return column;
    }

    /** Tells the builder which cells of the next row to keep. */
    void assign(Cells row, int featureId) {
        if (assigned < candidates.size()) {
            assigned = candidates.size();
            Map<ColumnRole, Integer> found = new RoleMatcher(candidates, options, messages).roles(false);
            for (Map.Entry<ColumnRole, Integer> entry : found.entrySet()) {
                if (entry.getKey() != ColumnRole.ID && !entry.getValue().equals(roles.get(entry.getKey()))) {
                    keep(entry.getKey(), entry.getValue(), row);
                }
            }
            roles = found;
        }
        Integer id = roles.get(ColumnRole.ID);
        // Many programs number their features, which says less than a name does.
        boolean propertyWins = id != null
                && !row.isEmpty(firstColumn + id)
                && (row.isEmpty(featureId)
                        || row.isNumber(featureId)
                        || options.columnOf(ColumnRole.ID) != null
                        || candidates.get(id).equalsIgnoreCase("id"));
        if (id != null && propertyWins) {
            builder.keep(ColumnRole.ID, firstColumn + id, "");
        } else if (!row.isEmpty(featureId)) {
            builder.keep(ColumnRole.ID, featureId, "");
        }
    }

    void finish() {
        RoleMatcher all = new RoleMatcher(List.copyOf(columnOfName.keySet()), options, messages);
        all.requireChosen();
        if (options.weightsOnly() && !all.isComplete()) {
            throw all.incomplete("");
        }
        all.warnOfUnused(all.roles(false));
        if (options.choosesCoordinate()) {
            messages.warn("unused-option", "", "the places are those of the geometry, whatever --column says.");
        }
    }

    private void keep(ColumnRole role, int candidate, Cells row) {
        String title = "property " + FileMessages.quote(candidates.get(candidate));
        if (builder.size() > 0 && (!role.isBound() || roles.containsKey(role))) {
            throw messages.error(
                    row.place() + ", " + title,
                    "the features before this one lack the property, which gives the " + role.label()
                            + ". Add it to them, or choose another with --column " + role.id() + "=NAME.");
        }
        builder.keep(role, firstColumn + candidate, title);
        for (int earlier = 0; earlier < builder.size(); earlier++) {
            builder.column(role).add(Double.POSITIVE_INFINITY);
        }
    }
}
