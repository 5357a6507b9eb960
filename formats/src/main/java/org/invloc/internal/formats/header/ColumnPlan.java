package org.invloc.internal.formats.header;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileMessages;

/** Which column of a table plays which role, from its header or, without one, from its shape. */
public final class ColumnPlan {
    private static final List<ColumnRole> CANONICAL = List.of(
            ColumnRole.ID,
            ColumnRole.X,
            ColumnRole.Y,
            ColumnRole.WEIGHT,
            ColumnRole.COST_INCREASE,
            ColumnRole.COST_DECREASE,
            ColumnRole.MAX_INCREASE,
            ColumnRole.MAX_DECREASE);

    private final ReadOptions options;
    private final FileMessages messages;
    private final List<Cells> data;
    private final List<String> names;
    private final RoleMatcher header;
    private final Map<ColumnRole, Integer> roles = new EnumMap<>(ColumnRole.class);
    private final int namedWidth;
    private boolean guessed;

    public ColumnPlan(TablePreview head, byte delimiter, ReadOptions options, FileMessages messages) {
        this.options = options;
        this.messages = messages;
        data = head.data();
        Cells headerRow = head.header();
        names = headerRow == null ? Collections.nCopies(data.get(0).count(), "") : namesOf(headerRow, delimiter);
        header = new RoleMatcher(names, options, messages);
        header.requireChosen();
        if (header.isComplete()) {
            roles.putAll(header.roles(true));
            boolean labelled = headerRow != null
                    && names.get(0).isEmpty()
                    && !data.isEmpty()
                    && !data.get(0).isEmpty(0);
            if (labelled && !options.weightsOnly() && !roles.containsValue(0)) {
                roles.putIfAbsent(ColumnRole.ID, 0);
            }
            header.warnOfUnused(roles);
        } else if (headerRow == null || (options.weightsOnly() && names.size() == 1)) {
            guess();
        } else {
            throw header.incomplete(headerRow.place());
        }
        int width = names.size();
        while (headerRow != null && names.get(width - 1).isEmpty() && !roles.containsValue(width - 1)) {
            width--;
        }
        namedWidth = width;
    }

    public Map<ColumnRole, Integer> roles() {
        return roles;
    }

    public String title(int column) {
        return header.title(column);
    }

    /** Returns how many cells the header has, or without one the first row. */
    public int count() {
        return names.size();
    }

    /** Returns the number of columns up to the last that has a name or a role. */
    public int namedWidth() {
        return namedWidth;
    }

    /** Tells whether three columns were taken for id, x and y only because the first has counted up so far. */
    public boolean restsOnCounting() {
        return guessed && roles.size() == 3 && roles.containsKey(ColumnRole.ID) && !isText(column(ColumnRole.ID));
    }

    public int column(ColumnRole role) {
        return roles.getOrDefault(role, -1);
    }

    /** Says which reading of a table without a header was taken. */
    public void announce(boolean countBroke) {
        if (guessed) {
            StringJoiner reading = new StringJoiner(", ");
            for (ColumnRole role : countBroke ? CANONICAL.subList(1, 4) : roles.keySet()) {
                reading.add(role.id());
            }
            messages.warn(
                    "no-header",
                    "",
                    "there is no header, so the columns from " + data.get(0).place() + " on were read as " + reading
                            + ". For another reading add a header, or number the columns as in --column x=1 --column y=2.");
        }
    }

    private List<String> namesOf(Cells headerRow, byte delimiter) {
        List<String> texts = headerRow.texts();
        if (data.isEmpty()) {
            return texts;
        }
        if (delimiter == Dialect.BLANKS
                && ColumnNames.key(texts.get(0)).isEmpty()
                && texts.size() == data.get(0).count() + 1) {
            // A header that is written as a comment: # x y
            texts.remove(0);
        } else if (delimiter != Dialect.DETECT && hasRowLabels(texts)) {
            messages.warn(
                    "row-labels",
                    headerRow.place(),
                    "the rows have one cell more than the header, so the first was"
                            + " read as a row label, as R writes it. If it is not, add the missing name to the header.");
            texts.add(0, "");
        }
        return texts;
    }

    /** A surplus cell may as well be an unnamed last column or an unquoted comma, so the labels must look the part. */
    private boolean hasRowLabels(List<String> texts) {
        boolean surplus = false;
        for (Cells row : data) {
            if (row.count() != texts.size() + 1 && row.countNumbers() >= options.numbersInRow()) {
                return false;
            }
            surplus |= row.width() > texts.size();
        }
        if (!surplus) {
            return false;
        }
        Integer id = new RoleMatcher(texts, options, messages).roles(false).get(ColumnRole.ID);
        boolean counts = RowNumberDetector.countsUp(data, 0);
        boolean quoted = data.get(0).startsWithQuote();
        return id == null ? counts || quoted || isText(0) : counts && (isText(id + 1) || quoted);
    }

    private void guess() {
        List<Integer> filled = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            if (!isEmpty(column)) {
                filled.add(column);
            }
        }
        if (filled.isEmpty()) {
            throw header.incomplete(data.get(0).place());
        }
        int first = filled.get(0);
        boolean startsWithId = isText(first) || (data.size() > 1 && RowNumberDetector.countsUp(data, first));
        List<ColumnRole> reading = readingOf(filled.size(), startsWithId);
        if (reading.isEmpty()
                || (!options.weightsOnly() && !header.roles(false).isEmpty())
                || options.choosesCoordinate()) {
            throw header.incomplete(data.get(0).place());
        }
        for (int i = 0; i < reading.size(); i++) {
            roles.put(reading.get(i), filled.get(i));
        }
        guessed = true;
    }

    private List<ColumnRole> readingOf(int columns, boolean startsWithId) {
        if (options.weightsOnly() && columns <= 2) {
            return columns == 1 ? List.of(ColumnRole.WEIGHT) : List.of(ColumnRole.ID, ColumnRole.WEIGHT);
        }
        if (columns == 2 || (columns == 3 && (!startsWithId || options.weightsOnly()))) {
            return CANONICAL.subList(1, columns + 1);
        }
        boolean known = columns == 3 || columns == 4 || (columns == CANONICAL.size() && !options.weightsOnly());
        return known && startsWithId ? CANONICAL.subList(0, columns) : List.of();
    }

    private boolean isEmpty(int column) {
        for (Cells row : data) {
            if (!row.isEmpty(column)) {
                return false;
            }
        }
        return true;
    }

    /** Goes by the majority, so that one mistyped number does not turn its column into names. */
    private boolean isText(int column) {
        int texts = 0;
        for (Cells row : data) {
            texts += row.isEmpty(column) || row.isNumber(column) ? 0 : 1;
        }
        return 2 * texts > data.size();
    }
}
