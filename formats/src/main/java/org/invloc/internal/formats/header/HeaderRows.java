package org.invloc.internal.formats.header;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.coordinates.CoordinatePair;
import org.jspecify.annotations.Nullable;

/**
 * The names that a header gives together with the rows next to it. The row above may name columns that the header
 * leaves empty, as merged cells do. Rows beneath may hold units, tags, or the parts of an angle.
 */
final class HeaderRows {
    private static final int MOST_BENEATH = 3;

    /** A tag, something in brackets, a unit of a coordinate or a type of number; unlike "tbc" or "No match". */
    private static final Pattern UNIT = Pattern.compile(
            "#\\p{L}+\\b(?!/).*|[(\\[].*[)\\]]|.*(?:°|deg|grad|wgs|met(?:er|re)|float|double|decimal|num|coord).*"
                    + "|k?m|ft|feet|mi(?:les)?|d?d|[ne]|real|int(?:eger)?\\d*|lat(?:itude)?|lon(?:g|gitude)?|lng",
            Pattern.CASE_INSENSITIVE);

    private final List<String> names;
    private final ReadOptions options;
    private final List<Cells> beneath = new ArrayList<>();
    private final List<Cells> rest;
    private final RoleMatcher own;
    private boolean usesRowAbove;

    /** Takes the row above the header, if there is one, and the rows after it. */
    HeaderRows(@Nullable Cells above, Cells header, List<Cells> rest, ReadOptions options) {
        this.options = options;
        this.rest = rest;
        names = header.texts();
        own = new RoleMatcher(names, rest, options);
        while (beneath.size() < MOST_BENEATH
                && beneath.size() + 1 < rest.size()
                && describesColumns(rest.get(beneath.size()))) {
            beneath.add(rest.get(beneath.size()));
        }
        // A single cell is a title.
        if (above != null && above.countFilled() > 1 && !header.followsGap() && !above.isComment()) {
            borrowFrom(above);
        }
        for (Cells row : beneath) {
            addUnits(row);
        }
    }

    List<String> names() {
        return names;
    }

    /** Returns the rows between the header and the data. */
    List<Cells> beneath() {
        return beneath;
    }

    boolean usesRowAbove() {
        return usesRowAbove;
    }

    /** Units stand where the numbers will. A client that was not geocoded has an id, and nothing there or some other word. */
    private boolean describesColumns(Cells row) {
        List<Integer> numeric = own.candidates(role -> role.isCoordinate() || role.isWeight());
        List<Integer> key = own.hasPlaces() ? own.candidates(ColumnRole::isCoordinate) : numeric;
        if (key.isEmpty()
                || row.isComment()
                || key.stream().anyMatch(column -> startsLikeValue(row, column))
                || numeric.stream().anyMatch(row::holdsValue)) {
            return false;
        }
        List<Integer> ids = own.candidates(ColumnRole.ID);
        boolean lacksId = !ids.isEmpty() && ids.stream().allMatch(row::isEmpty);
        boolean saysNothing = key.stream().allMatch(row::isMissing) && (ids.isEmpty() || lacksId);
        boolean hasUnit = IntStream.range(0, row.width())
                .anyMatch(column -> !row.isMissing(column)
                        && !row.isNumber(column)
                        && rest.stream().anyMatch(below -> below.isNumber(column)));
        boolean saysNoUnit = row.countNumbers() == 0 && row.texts().contains("-");
        return key.stream().allMatch(column -> UNIT.matcher(row.text(column)).matches())
                || ((lacksId || saysNothing) && (hasUnit || saysNoUnit));
    }

    private static boolean startsLikeValue(Cells row, int column) {
        String text = row.text(column);
        return !text.isEmpty()
                && (row.holdsValue(column)
                        || Character.isDigit(text.charAt(0))
                        || CoordinatePair.isGeometry(text)
                        || row.kind(column) == Cells.Kind.UNCALCULATED);
    }

    /** Takes a name from above only for a column that has no role, and only if that gives it one that is free. */
    private void borrowFrom(Cells above) {
        List<String> joined = joinedWith(above.texts(), names);
        RoleMatcher together = new RoleMatcher(joined, rest, options);
        List<Integer> taken = own.candidates(role -> role != ColumnRole.GROUP);
        for (ColumnRole role : ColumnRole.values()) {
            for (int column : own.candidates(role).isEmpty() ? together.candidates(role) : List.<Integer>of()) {
                boolean fits = (role == ColumnRole.ID || role == ColumnRole.GROUP)
                        ? name(column).isEmpty()
                        : !role.isCoordinate() && rest.stream().anyMatch(row -> row.isNumber(column));
                if (fits && !taken.contains(column)) {
                    rename(column, joined.get(column));
                    usesRowAbove = true;
                }
            }
        }
        // Other columns get their names too, so that they can be chosen.
        for (int column = 1; column < above.width(); column++) {
            int below = column;
            if (name(column).isEmpty()
                    && !above.isEmpty(column)
                    && rest.stream().anyMatch(row -> !row.isEmpty(below))
                    && !together.candidates(role -> true).contains(column)) {
                rename(column, above.text(column));
                usesRowAbove = true;
            }
        }
    }

    /** A unit becomes part of the name only where it says something about an angle, so other names stay as they are. */
    private void addUnits(Cells row) {
        List<String> joined = joinedWith(names, row.texts());
        for (int column = 0; column < row.width(); column++) {
            String name = name(column);
            CoordinateName before = CoordinateName.of(name);
            CoordinateName after = CoordinateName.of(joined.get(column));
            boolean isAngle = after.axis() != null
                    && after.axis().isAngle()
                    && after.qualifier().equals(before.qualifier());
            boolean isChosen = options.columns().values().stream()
                    .anyMatch(choice -> ColumnNames.key(choice).equals(ColumnNames.key(name)));
            if (isAngle && !after.equals(before) && !isChosen) {
                rename(column, joined.get(column));
            } else if (name.isEmpty() && !row.isEmpty(column)) {
                rename(column, RoleMatcher.hasRole(row.text(column), options) ? row.text(column) : joined.get(column));
            } else if (!isChosen && !RoleMatcher.hasRole(name, options) && namesFreeWeight(row.text(column))) {
                rename(column, row.text(column));
            }
        }
    }

    /** A name may be split over two rows, as "Annual" above "demand" is. */
    private boolean namesFreeWeight(String lower) {
        String key = ColumnNames.keyWithoutUnit(lower);
        return key.length() > 2 && ColumnRole.WEIGHT.goesBy(key) && !new RoleMatcher(names, rest, options).hasWeights();
    }

    /** Returns "upper (lower)" for each column. An upper name runs on over the empty cells to its right. */
    private static List<String> joinedWith(List<String> upper, List<String> lower) {
        List<String> joined = new ArrayList<>();
        String running = "";
        for (int column = 0; column < Math.max(upper.size(), lower.size()); column++) {
            String top = column < upper.size() ? upper.get(column) : "";
            String bottom = column < lower.size() ? lower.get(column) : "";
            running = top.isEmpty() ? running : top;
            joined.add(
                    bottom.isEmpty()
                            ? top
                            : running.isEmpty() || running.equals(bottom) ? bottom : running + " (" + bottom + ")");
        }
        return joined;
    }

    private String name(int column) {
        return column < names.size() ? names.get(column) : "";
    }

    private void rename(int column, String name) {
        while (names.size() <= column) {
            names.add("");
        }
        names.set(column, name);
    }
}
