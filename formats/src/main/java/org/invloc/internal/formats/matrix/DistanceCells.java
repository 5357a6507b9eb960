package org.invloc.internal.formats.matrix;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.MissingValues;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.MatrixLimits;
import org.invloc.internal.formats.numbers.DecimalMark;
import org.invloc.internal.formats.numbers.NumberScanner;

/** Reads the cells of a table as distances, with one decimal mark for all. */
final class DistanceCells {
    private static final Set<String> NO_WAY = Set.of("inf", "+inf", "infinity", "∞", "unreachable");

    private final MatrixHead head;
    private final PairTable pairs;
    private final FileMessages messages;
    private final NumberScanner scanner = new NumberScanner();
    private final DecimalMark decimal;

    /** By origin, the cells such as 1,234 whose mark may group digits: 2j for a point, and 2j + 1 for a comma. */
    private final Map<Integer, IntStream.Builder> ambiguous = new HashMap<>();

    /** The largest distance that is not among those. */
    private double largestBare;

    DistanceCells(MatrixHead head, PairTable pairs, Dialect dialect, FileMessages messages) {
        this.head = head;
        this.pairs = pairs;
        this.messages = messages;
        decimal = new DecimalMark(dialect.decimal(), messages);
    }

    /** Tells whether a cell has a number, or says that it has none. */
    static boolean isFigure(Cells row, int column) {
        return row.isNumber(column) || saysNoDistance(row.text(column));
    }

    static boolean saysNoDistance(String text) {
        return !Double.isNaN(inWords(text));
    }

    /** Takes a pair's distance from a cell. */
    void read(int origin, int destination, Cells row, int column) {
        String text = row.text(column);
        boolean isNumber = scanner.scan(text);
        double distance = isNumber ? PairTable.decode(scanner.value()) : inWords(text);
        Cells.Kind kind = row.kind(column);
        if (kind == Cells.Kind.UNCALCULATED || kind == Cells.Kind.DATE) {
            throw refusal(
                    origin,
                    destination,
                    row,
                    column,
                    kind == Cells.Kind.DATE
                            ? "is a date or a time of day. Format the cell as a number, and check it."
                            : "is a formula that no spreadsheet has calculated. Recalculate the workbook, and save it.");
        }
        if (isNumber ? distance != PairTable.NO_WAY && !MatrixLimits.isDistance(distance) : Double.isNaN(distance)) {
            String fault = isNumber
                    ? MatrixLimits.outOfRange(text)
                    : "is " + FileMessages.quote(text)
                            + ", which is not a number. Correct it, or leave it empty if there is no way.";
            boolean isWide = pairs.shape() == PairTable.Shape.WIDE;
            throw refusal(
                    origin,
                    destination,
                    row,
                    column,
                    fault + (isWide ? " If the column is no site, remove it, or list the sites with `sites`." : ""));
        }
        double earlier = pairs.put(origin, destination, distance, row::place);
        if (!Double.isNaN(earlier) && Math.abs(earlier) != Math.abs(distance)) {
            throw refusal(
                    origin,
                    destination,
                    row,
                    column,
                    "is " + (isNumber ? text : "missing") + ", but earlier it was "
                            + (Double.isInfinite(earlier) ? "missing" : Numbers.brief(earlier, 15))
                            + ". Give each pair once. If the columns were mistaken, head them from, to and distance.");
        }
        if (isNumber && kind == Cells.Kind.TEXT && decimal.isNews(scanner.mark())) {
            noteMark(origin, destination, row, column);
        } else if (Double.isFinite(distance)) {
            largestBare = Math.max(largestBare, distance);
        }
    }

    /** Reads the ambiguous numbers by the mark that the others show or, if none does, by the one that the user gave. */
    void settleDecimalMark(byte delimiter) {
        int grouped = decimal.decide(() -> largestBare, false, Dialect.DETECT, delimiter) == '.' ? 1 : 0;
        ambiguous.forEach((origin, cells) -> cells.build()
                .filter(cell -> cell % 2 == grouped)
                .map(cell -> cell / 2)
                .sorted()
                .distinct()
                .forEach(destination ->
                        pairs.set(origin, destination, DecimalMark.ungrouped(pairs.get(origin, destination)))));
    }

    private void noteMark(int origin, int destination, Cells row, int column) {
        int kind = scanner.mark() == '.' ? 0 : 1;
        decimal.note(scanner, true, kind, row.text(column), () -> head.place(row, column));
        if (scanner.isAmbiguous()) {
            ambiguous.computeIfAbsent(origin, first -> IntStream.builder()).add(2 * destination + kind);
        }
    }

    /** Returns what a text without a number stands for, or NaN if it is not understood. */
    private static double inWords(String text) {
        if (MissingValues.isMissing(text)) {
            return PairTable.BLANK;
        }
        return NO_WAY.contains(text.toLowerCase(Locale.ROOT)) ? PairTable.NO_WAY : Double.NaN;
    }

    private InvalidInputException refusal(int origin, int destination, Cells row, int column, String fault) {
        return messages.error(head.place(row, column), pairs.describe(origin, destination) + " " + fault);
    }
}
