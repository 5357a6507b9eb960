package org.invloc.internal.formats;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives roles to the properties of features, as {@link Header} does to columns. A property may first appear anywhere. */
final class PropertyColumns {
    private static final int MOST_CANDIDATES = 200;

    private final TableBuilder builder;
    private final int firstColumn;
    private final Options options;
    private final Source source;
    private final Map<String, Integer> columnOfName = new LinkedHashMap<>();
    private final List<String> candidates = new ArrayList<>();
    private Map<Role, Integer> roles = new EnumMap<>(Role.class);
    private int assigned;

    PropertyColumns(TableBuilder builder, int firstColumn, Options options, Source source) {
        this.builder = builder;
        this.firstColumn = firstColumn;
        this.options = options;
        this.source = source;
    }

    /** Returns the cell in which to put a property, or -1 if it can play no role. */
    int columnOf(String name) {
        Integer known = columnOfName.get(name);
        if (known != null) {
            return known;
        }
        if (columnOfName.size() == Limits.COLUMNS || candidates.size() == MOST_CANDIDATES) {
            throw source.error("the features have too many different properties; the limit is " + Limits.COLUMNS
                    + ". Remove those that are not needed.");
        }
        boolean isCandidate =
                !new Header(List.of(name), options, source).roles(false).isEmpty();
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
            Map<Role, Integer> found = new Header(candidates, options, source).roles(false);
            for (Map.Entry<Role, Integer> entry : found.entrySet()) {
                if (entry.getKey() != Role.ID && !entry.getValue().equals(roles.get(entry.getKey()))) {
                    keep(entry.getKey(), entry.getValue(), row);
                }
            }
            roles = found;
        }
        Integer id = roles.get(Role.ID);
        // Many programs number their features, which says less than a name does.
        boolean propertyWins = id != null
                && !row.isEmpty(firstColumn + id)
                && (row.isEmpty(featureId)
                        || row.isNumber(featureId)
                        || options.columnOf(Role.ID) != null
                        || candidates.get(id).equalsIgnoreCase("id"));
        if (id != null && propertyWins) {
            builder.keep(Role.ID, firstColumn + id, "");
        } else if (!row.isEmpty(featureId)) {
            builder.keep(Role.ID, featureId, "");
        }
    }

    void finish() {
        Header all = new Header(List.copyOf(columnOfName.keySet()), options, source);
        all.requireChosen();
        if (options.weightsOnly() && !all.isComplete()) {
            throw all.incomplete("");
        }
        all.warnOfUnused(all.roles(false));
        if (options.choosesCoordinate()) {
            source.warn("unused-option", "", "the places are those of the geometry, whatever --column says.");
        }
    }

    private void keep(Role role, int candidate, Cells row) {
        String title = "property " + Source.quote(candidates.get(candidate));
        if (builder.size() > 0 && (!role.isBound() || roles.containsKey(role))) {
            throw source.error(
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
