package org.invloc.internal.formats.columns;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.document.InputColumns;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;

/** Copies the cells that no output would otherwise repeat, end to end in one text. Safe to share once it is finished. */
final class OtherColumns {
    /** A number that reads the same in every locale that has a decimal point, and is no code such as 007. */
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,17})?");

    private final FileMessages messages;
    private final BitSet repeated = new BitSet();
    private final BitSet seen = new BitSet();
    private final StringBuilder text = new StringBuilder();
    private final IntStream.Builder cellEnds = IntStream.builder().add(0);
    private final IntStream.Builder rowEnds = IntStream.builder().add(0);
    private final BitSet storedAsNumber = new BitSet();
    private int cells;

    OtherColumns(FileMessages messages) {
        this.messages = messages;
    }

    /** Leaves out a column that an output has under a name of its own. */
    void leaveOut(int column) {
        repeated.set(column);
    }

    void add(Cells row, int idColumn) {
        for (int column = 0; column < row.count(); column++) {
            if (column != idColumn && !repeated.get(column)) {
                seen.set(column);
                Cells.Kind kind = row.kind(column);
                storedAsNumber.set(cells, kind == Cells.Kind.NUMBER || kind == Cells.Kind.PERCENTAGE);
                text.append(kind == Cells.Kind.UNCALCULATED ? "" : row.shown(column));
            }
            cellEnds.add(text.length());
            cells++;
        }
        rowEnds.add(cells);
        if (text.length() + (long) Integer.BYTES * cells > FileLimits.COPIED_BYTES) {
            throw messages.error(
                    row.place(),
                    "the columns that an output table would keep take more than the limit of "
                            + (FileLimits.COPIED_BYTES >> 20) + " MiB. Remove some, or write the answer as .json.");
        }
    }

    /**
     * Returns the columns that have a heading.
     *
     * @param isUntyped whether the file has only text, in which a column of plain numbers is then numeric
     * @param hasPoint whether a point in such a number is known to be the decimal mark
     */
    InputColumns finish(IntFunction<String> headings, boolean isUntyped, boolean hasPoint) {
        Copy copy = new Copy(
                text.toString(), cellEnds.build().toArray(), rowEnds.build().toArray(), storedAsNumber);
        Predicate<String> isPlain = cell -> PLAIN_NUMBER.matcher(cell).matches() && (hasPoint || cell.indexOf('.') < 0);
        return new InputColumns(seen.stream()
                .filter(column ->
                        !repeated.get(column) && !headings.apply(column).isEmpty())
                .mapToObj(column -> {
                    boolean numeric =
                            isUntyped && copy.texts(column).allMatch(cell -> cell.isEmpty() || isPlain.test(cell));
                    return new InputColumns.Column(headings.apply(column), row -> copy.value(row, column, numeric));
                })
                .toList());
    }

    private static final class Copy {
        private final String text;
        private final int[] cellEnds;
        private final int[] rowEnds;
        private final BitSet storedAsNumber;

        Copy(String text, int[] cellEnds, int[] rowEnds, BitSet storedAsNumber) {
            this.text = text;
            this.cellEnds = cellEnds;
            this.rowEnds = rowEnds;
            this.storedAsNumber = storedAsNumber;
        }

        Stream<String> texts(int column) {
            return IntStream.range(0, rowEnds.length - 1).mapToObj(row -> text(row, column));
        }

        /** A decimal keeps the digits that were written, such as those of 1.50 or of a long key. */
        Optional<Object> value(int row, int column, boolean numeric) {
            return Optional.of(text(row, column))
                    .filter(cell -> !cell.isEmpty())
                    .map(cell -> {
                        boolean isNumber = numeric || storedAsNumber.get(rowEnds[row] + column);
                        return isNumber ? numberOrText(cell) : cell;
                    });
        }

        private static Object numberOrText(String cell) {
            try {
                return new BigDecimal(cell);
            } catch (NumberFormatException notFinite) {
                return cell;
            }
        }

        private String text(int row, int column) {
            int cell = rowEnds[row] + column;
            return cell < rowEnds[row + 1] ? text.substring(cellEnds[cell], cellEnds[cell + 1]) : "";
        }
    }
}
