package org.invloc.internal.formats.matrix;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.invloc.api.DistanceUnit;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.header.ColumnNames;
import org.invloc.internal.formats.numbers.WholeNumbers;

/**
 * What the first rows of a table show about one of its columns.
 *
 * @param isKnown whether most cells are ids of clients or listed sites
 * @param isText whether most cells are neither numbers nor missing
 */
record SampleColumn(int index, String name, List<String> cells, boolean isKnown, boolean isText, boolean hasNumbers) {
    private static final Pattern ROW_LABELS = Pattern.compile("|unnamed\\d+|index");

    static SampleColumn of(int index, String name, List<Cells> rows, MatrixRequest request) {
        List<String> cells = rows.stream().map(row -> row.text(index)).toList();
        long figures =
                rows.stream().filter(row -> DistanceCells.isFigure(row, index)).count();
        boolean hasNumbers = rows.stream().anyMatch(row -> row.isNumber(index));
        return new SampleColumn(
                index, name, cells, request.knowsMost(cells.stream()), 2 * figures < rows.size(), hasNumbers);
    }

    boolean isEmpty() {
        return name.isEmpty() && cells.stream().allMatch(String::isEmpty);
    }

    boolean isWhole() {
        return cells.stream().allMatch(cell -> WholeNumbers.parse(WholeNumbers.withoutPointZero(cell)) >= 0);
    }

    /** Tells whether the column holds the row numbers of a data frame. */
    boolean numbersRows() {
        return ROW_LABELS.matcher(ColumnNames.key(name)).matches() && isWhole() && !repeats();
    }

    /** Tells whether the column holds words, as opposed to distances in a wrong form. */
    boolean isProse() {
        return !hasNumbers
                && cells.stream().allMatch(cell -> cell.isEmpty() || Character.isLetter(cell.charAt(0)))
                && cells.stream().anyMatch(cell -> !cell.isEmpty() && !DistanceCells.saysNoDistance(cell));
    }

    long distinct() {
        return cells.stream().distinct().count();
    }

    boolean repeats() {
        return distinct() < cells.size();
    }

    /** Tells whether equal cells follow one another, as in the column by which a long table is sorted. */
    boolean isGrouped() {
        long changes = IntStream.range(1, cells.size())
                .filter(row -> !cells.get(row).equals(cells.get(row - 1)))
                .count();
        return repeats() && 2 * changes < cells.size();
    }

    /** Tells whether this column and another tell all rows apart. */
    boolean identifiesRowsWith(SampleColumn other) {
        return IntStream.range(0, cells.size())
                        .mapToObj(row -> List.of(cells.get(row), other.cells.get(row)))
                        .distinct()
                        .count()
                == cells.size();
    }

    /** Returns the unit in which its name ends, as in "Total_Miles" or "time (s)". */
    Optional<DistanceUnit> unit() {
        List<String> words = ColumnNames.words(name());
        if (words.isEmpty() || words.contains("per") || name().contains("/")) {
            return Optional.empty();
        }
        // "distance_min" may be the least distance, and "time_m" may be in minutes.
        Set<String> others = Set.copyOf(words.subList(0, words.size() - 1));
        String last = words.get(words.size() - 1);
        boolean isDoubtful = last.equals("min")
                ? !name().contains("(")
                        && !Collections.disjoint(others, Set.of("distance", "dist", "length", "cost", "km"))
                : last.equals("m")
                        && others.stream().anyMatch(word -> word.contains("time") || word.equals("duration"));
        return isDoubtful ? Optional.empty() : DistanceUnit.named(last);
    }
}
