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

    /** What a column's name says. */
    private record Heading(String key, String keyWithoutUnit, CoordinateName coordinate) {}

    private final String noun;
    private final List<String> names;
    private final List<Cells> rows;
    private final List<Heading> headings = new ArrayList<>();
    // A key such as GEOID is known by its words alone.
    private final Set<ColumnRole> rolesMentioned = EnumSet.of(ColumnRole.ID);
    private final Set<String> axesOfQualifier = new HashSet<>();

    /** Takes the format's word for a column, such as "property". */
    public SampledColumns(String noun, List<String> names, List<Cells> rows) {
        this.noun = noun;
        this.names = List.copyOf(names);
        this.rows = rows;
        for (String name : names) {
            CoordinateName coordinate = CoordinateName.of(name);
            Heading heading = new Heading(ColumnNames.key(name), ColumnNames.keyWithoutUnit(name), coordinate);
            headings.add(heading);
            axesOfQualifier.add(coordinate.axis() + " " + coordinate.qualifier());
            noteMention(ColumnRole.goingBy(heading.key()));
            noteMention(ColumnRole.goingBy(heading.keyWithoutUnit()));
            noteMention(coordinate.axis());
        }
    }

    private void noteMention(@Nullable ColumnRole role) {
        if (role != null) {
            rolesMentioned.add(role);
        }
    }

    String noun() {
        return noun;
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
        return headings.get(column).key();
    }

    String keyWithoutUnit(int column) {
        return headings.get(column).keyWithoutUnit();
    }

    CoordinateName coordinateName(int column) {
        return headings.get(column).coordinate();
    }

    /** Returns what the user can call a column: its name, or else its number. */
    String handle(int column) {
        return names.get(column).isEmpty() ? String.valueOf(column + 1) : names.get(column);
    }

    /** Tells whether the name is that of a key, as {@code GEOID}, {@code osm_id} and {@code zip} are. */
    boolean namesIds(int column) {
        return ColumnNames.words(name(column)).stream().anyMatch(KEY_WORD.asMatchPredicate());
    }

    boolean isDistinct(int column) {
        return rows.stream().map(row -> row.text(column)).distinct().count() == rows.size();
    }

    /** Tells whether a column is named like this one, but for the other coordinate. */
    boolean hasPartner(int column) {
        CoordinateName name = coordinateName(column);
        return name.otherAxis() != null && axesOfQualifier.contains(name.otherAxis() + " " + name.qualifier());
    }

    List<String> names() {
        return names;
    }

    List<Integer> where(IntPredicate test) {
        return IntStream.range(0, size()).filter(test).boxed().toList();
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
        return any(column, row -> row.holdsValue(column));
    }

    boolean holdsPairs(int column) {
        return any(
                column,
                row -> CoordinatePair.isGeometry(row.text(column)) || CoordinatePair.parse(row.text(column)) != null);
    }

    /** Returns what messages call a column. */
    String title(int column) {
        return noun + " " + (name(column).isEmpty() ? String.valueOf(column + 1) : FileMessages.quote(name(column)));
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
