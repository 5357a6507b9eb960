package org.invloc.internal.formats.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.invloc.api.Numbers;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.MissingValues;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.MatrixLimits;
import org.invloc.internal.formats.numbers.DecimalMark;
import org.invloc.internal.formats.numbers.NumberScanner;
import org.jspecify.annotations.Nullable;

/** The distances of a table as it is read, before it is known which end is the client. A row of doubles for each origin. */
final class PairTable {
    /** Marks a pair that was never given. One that was given as unreachable is infinite. */
    private static final double ABSENT = Double.NaN;

    private static final Set<String> NO_WAY = Set.of("inf", "+inf", "infinity", "∞", "unreachable");

    private final FileMessages messages;
    private final MatrixIds origins = new MatrixIds();
    private final MatrixIds destinations = new MatrixIds();
    private final List<double[]> rows = new ArrayList<>();
    private final NumberScanner scanner = new NumberScanner();
    private final DecimalMark decimal;

    /** By origin, the cells such as 1,234 whose mark may group digits: bit 2j for a point, and 2j + 1 for a comma. */
    private final Map<Integer, BitSet> ambiguous = new HashMap<>();

    PairTable(FileMessages messages) {
        this.messages = messages;
        decimal = new DecimalMark(Dialect.DETECT, messages);
    }

    static boolean meansNoWay(String text) {
        return MissingValues.isMissing(text) || NO_WAY.contains(text.toLowerCase(Locale.ROOT));
    }

    MatrixIds origins() {
        return origins;
    }

    MatrixIds destinations() {
        return destinations;
    }

    int origin(String id, Cells row) {
        int origin = origins.add(id);
        if (origin == rows.size()) {
            checkSize(row);
            rows.add(new double[0]);
        }
        return origin;
    }

    int destination(String id, Cells row) {
        int destination = destinations.add(id);
        checkSize(row);
        return destination;
    }

    /** Takes a pair's distance from a cell. */
    void add(int origin, int destination, Cells row, int column, MatrixHead head) {
        double[] distances = rowReaching(origin, destination);
        boolean isNumber = !row.isEmpty(column) && scanner.scan(row.text(column));
        double distance = isNumber ? scanner.value() : Double.POSITIVE_INFINITY;
        String fault = faultOf(row, column, isNumber);
        if (fault != null) {
            throw messages.error(head.place(row, column), describe(origin, destination) + " " + fault);
        }
        double earlier = distances[destination];
        if (!Double.isNaN(earlier) && earlier != distance) {
            throw messages.error(
                    head.place(row, column),
                    describe(origin, destination) + " is " + (isNumber ? row.text(column) : "missing")
                            + ", but earlier it was "
                            + (Double.isInfinite(earlier) ? "missing" : Numbers.brief(earlier, 15))
                            + ". Give each pair once.");
        }
        distances[destination] = distance;
        byte mark = scanner.mark();
        if (isNumber && row.kind(column) == Cells.Kind.TEXT && mark != Dialect.DETECT && mark != decimal.settled()) {
            if (!scanner.isAmbiguous()) {
                decimal.settle(mark, row.text(column), head.place(row, column));
                return;
            }
            int kind = mark == '.' ? 0 : 1;
            ambiguous.computeIfAbsent(origin, first -> new BitSet()).set(2 * destination + kind);
            if (decimal.setAside(kind, mark)) {
                decimal.describeOpen(row.text(column), head.place(row, column));
            }
        }
    }

    /** Reads the ambiguous numbers by the mark that the others show or, if none does, by the one that the user gave. */
    void settleDecimalMark(byte given, byte delimiter) {
        if (decimal.settled() == Dialect.DETECT && given != Dialect.DETECT) {
            decimal.settle(given, "", "");
        }
        double[] factorOfKind = {1, 1};
        decimal.resolve(factorOfKind, false, Dialect.DETECT, delimiter);
        ambiguous.forEach((origin, cells) -> cells.stream()
                .filter(bit -> factorOfKind[bit % 2] != 1)
                .forEach(bit ->
                        rows.get(origin)[bit / 2] = Math.rint(factorOfKind[bit % 2] * rows.get(origin)[bit / 2])));
    }

    /** Returns the distance, which is not finite if there is no way. */
    double get(int origin, int destination) {
        double[] distances = rows.get(origin);
        return destination < distances.length ? distances[destination] : ABSENT;
    }

    private @Nullable String faultOf(Cells row, int column, boolean isNumber) {
        if (row.isEmpty(column)) {
            return null;
        }
        if (row.kind(column) == Cells.Kind.UNCALCULATED) {
            return "is a formula that no spreadsheet has calculated. Recalculate the workbook, and save it.";
        }
        if (row.kind(column) == Cells.Kind.DATE) {
            return "is a date or a time of day. Format the cell as a number, and check it.";
        }
        if (!isNumber) {
            return meansNoWay(row.text(column))
                    ? null
                    : "is " + FileMessages.quote(row.text(column))
                            + ", which is not a number. Correct it, or leave it empty if there is no way.";
        }
        return MatrixLimits.isDistance(scanner.value()) ? null : MatrixLimits.outOfRange(row.text(column));
    }

    private String describe(int origin, int destination) {
        return "the distance from " + FileMessages.quote(origins.get(origin)) + " to "
                + FileMessages.quote(destinations.get(destination));
    }

    private double[] rowReaching(int origin, int destination) {
        double[] distances = rows.get(origin);
        int length = distances.length;
        if (destination >= length) {
            distances = Arrays.copyOf(distances, Math.max(destinations.size(), length + length / 2));
            Arrays.fill(distances, length, distances.length, ABSENT);
            rows.set(origin, distances);
        }
        return distances;
    }

    private void checkSize(Cells row) {
        if ((long) origins.size() * destinations.size() > MatrixLimits.PAIRS) {
            throw messages.error(row.place(), MatrixLimits.tooLarge(origins.size(), destinations.size()));
        }
    }
}
