package org.invloc.internal.formats.header;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.coordinates.CoordinatePair;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.Sightings;
import org.jspecify.annotations.Nullable;

/** The names of a table's columns, and its first rows to judge their contents by. */
public final class SampledColumns {
    private static final Pattern KEY_WORD =
            Pattern.compile("(?:geo|object|global|osm|[fgou])?id\\d*|fips|zip|zcta\\d*|(?:post|zip)?code|plz");

    private static final int SHOWN_ROWS = 5;

    private final List<String> names;
    private final List<Cells> rows;
    private final List<String> keys = new ArrayList<>();
    private final List<String> keysWithoutUnit = new ArrayList<>();
    private final List<CoordinateName> coordinateNames = new ArrayList<>();

    private final Set<ColumnRole> rolesMentioned = EnumSet.noneOf(ColumnRole.class);
    private final Set<String> axesOfQualifier = new HashSet<>();

    public SampledColumns(List<String> names, List<Cells> rows) {
        this.names = names;
        this.rows = rows;
        // A key such as GEOID is known by its words alone.
        rolesMentioned.add(ColumnRole.ID);
        for (String name : names) {
            String key = ColumnNames.key(name);
            String keyWithoutUnit = ColumnNames.keyWithoutUnit(name);
            keys.add(key);
            keysWithoutUnit.add(keyWithoutUnit);
            CoordinateName coordinate = CoordinateName.of(name);
            coordinateNames.add(coordinate);
            axesOfQualifier.add(coordinate.axis() + " " + coordinate.qualifier());
            noteMention(ColumnRole.goingBy(key));
            noteMention(ColumnRole.goingBy(keyWithoutUnit));
            noteMention(coordinate.axis());
        }
    }

    private void noteMention(@Nullable ColumnRole role) {
        if (role != null) {
            rolesMentioned.add(role);
        }
    }

    /** Returns the roles that some name points to. No column can claim any other by its name. */
    Set<ColumnRole> rolesMentioned() {
        return rolesMentioned;
    }

    int size() {
        return names.size();
    }

    String name(int column) {
        return names.get(column);
    }

    String key(int column) {
        return keys.get(column);
    }

    String keyWithoutUnit(int column) {
        return keysWithoutUnit.get(column);
    }

    CoordinateName coordinateName(int column) {
        return coordinateNames.get(column);
    }

    /** Returns what the user can call a column: its name, or else its number. */
    String handle(int column) {
        return names.get(column).isEmpty() ? String.valueOf(column + 1) : names.get(column);
    }

    /** Tells whether the name is that of a key, as {@code GEOID}, {@code osm_id} and {@code zip} are. */
    boolean namesIds(int column) {
        List<String> words = ColumnNames.words(names.get(column));
        return !words.isEmpty()
                && words.stream().anyMatch(word -> KEY_WORD.matcher(word).matches());
    }

    boolean isDistinct(int column) {
        return rows.stream().map(row -> row.text(column)).distinct().count() == rows.size();
    }

    /** Tells whether a column is named like this one, but for the other coordinate. */
    boolean hasPartner(int column) {
        CoordinateName name = coordinateName(column);
        return name.otherAxis() != null && axesOfQualifier.contains(name.otherAxis() + " " + name.qualifier());
    }

    /** Returns the columns of a name: those spelled exactly so, or else those with its key. */
    List<Integer> named(String name) {
        List<Integer> exact = where(column -> names.get(column).equals(name.strip()));
        String key = ColumnNames.key(name);
        return exact.isEmpty() && !key.isEmpty()
                ? where(column -> keys.get(column).equals(key))
                : exact;
    }

    List<Integer> where(IntPredicate test) {
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            if (test.test(column)) {
                columns.add(column);
            }
        }
        return columns;
    }

    /** Goes by the majority of the cells that have a value, so that one slip does not change what a column is. */
    boolean mostly(int column, Predicate<Cells> test) {
        int lead = 0;
        for (Cells row : rows) {
            lead += row.isMissing(column) ? 0 : test.test(row) ? 1 : -1;
        }
        return lead > 0;
    }

    /** Tells whether any cell that is not empty passes the test. */
    boolean any(int column, Predicate<Cells> test) {
        return rows.stream().anyMatch(row -> !row.isEmpty(column) && test.test(row));
    }

    /** Tells whether any cell spells a number, an angle or a point. */
    boolean holdsValues(int column) {
        for (Cells row : rows) {
            if (row.holdsValue(column)) {
                return true;
            }
        }
        return false;
    }

    boolean holdsPairs(int column) {
        for (Cells row : rows) {
            if (CoordinatePair.parse(row.text(column)) != null || CoordinatePair.isGeometry(row.text(column))) {
                return true;
            }
        }
        return false;
    }

    /** Returns what messages call a column, given the format's word for one, such as "property". */
    String title(String noun, int column) {
        return noun + " "
                + (names.get(column).isEmpty() ? String.valueOf(column + 1) : FileMessages.quote(names.get(column)));
    }

    void showTo(Sightings sightings) {
        sightings.sawColumns(
                names,
                () -> rows.stream()
                        .limit(SHOWN_ROWS)
                        .map(row ->
                                IntStream.range(0, size()).mapToObj(row::shown).toList())
                        .toList());
    }

    /** Returns a sentence that lists the columns. */
    String choices() {
        List<String> named = new ArrayList<>(names);
        named.removeIf(String::isEmpty);
        return names.isEmpty()
                ? "There are no columns."
                : named.isEmpty()
                        ? "There is no header, so the columns go by the numbers 1 to " + names.size() + "."
                        : "The columns are " + FileMessages.list(named) + ".";
    }
}
