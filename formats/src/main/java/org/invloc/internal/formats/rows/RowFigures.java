package org.invloc.internal.formats.rows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ColumnRole;

/** Compares the numbers of one row with the sums and means of a block of rows above it. */
final class RowFigures {
    /** A mean position is often shown with few decimals, so it may be off by this share of the clients' spread. */
    private static final double SHARE_OF_SPREAD = 0.03;

    private final ClientTable table;
    private final int row;
    private final int from;
    private final BitSet leftOut;
    private final int count;
    private final List<ColumnRole> axes = new ArrayList<>();
    private final List<ColumnRole> weights = new ArrayList<>();

    /** The block runs from a row up to the one that is judged, without those that are left out. */
    RowFigures(ClientTable table, int row, int from, BitSet leftOut) {
        this.table = table;
        this.row = row;
        this.from = from;
        this.leftOut = leftOut;
        count = row - from - leftOut.get(from, row).cardinality();
        for (ColumnRole role : ColumnRole.values()) {
            if (table.has(role) && (role.isCoordinate() || role.isWeight())) {
                (role.isWeight() ? weights : axes).add(role);
            }
        }
    }

    /** Tells whether the figures are what the label says. */
    boolean are(SummaryLabel label) {
        return count >= 2
                && switch (label) {
                    case SUM -> all(axes, this::isSum) || weights.stream().anyMatch(this::isSum);
                    case MEAN ->
                        all(axes, this::isCentre)
                                || (axes.isEmpty() && weights.stream().anyMatch(this::isMean));
                    case OTHER -> false;
                };
    }

    /** Tells whether the row could be the total of these rows and others that the file lacks. */
    boolean outweighsEach() {
        return count > 0
                && weights.stream().anyMatch(role -> rows().allMatch(i -> table.get(role)[i] <= table.get(role)[row]));
    }

    /** A weight that is the sum of all others is rarely chance, so then the place need only be central. */
    boolean areSummaryWithoutLabel() {
        if (count < 2) {
            return false;
        }
        return weights.stream().anyMatch(this::isSum)
                ? all(axes, this::isSum) || all(axes, this::isCentre)
                : all(axes, this::isMean) && weights.stream().anyMatch(role -> isMean(role) && spread(role) > 0);
    }

    private boolean isSum(ColumnRole role) {
        double number = table.get(role)[row];
        return Math.abs(sum(role) - number) <= SummaryRows.ROUNDING_OF_FIGURES * Math.abs(number);
    }

    private boolean isMean(ColumnRole role) {
        double number = table.get(role)[row];
        double mean = sum(role) / count;
        return Math.abs(number - mean) <= SummaryRows.ROUNDING_OF_FIGURES * spread(role)
                || (role.isWeight() && number == Math.rint(mean));
    }

    /** Tells whether the coordinate is the plain or the weighted mean. */
    private boolean isCentre(ColumnRole axis) {
        double[] numbers = table.get(axis);
        double tolerance = SHARE_OF_SPREAD * spread(axis);
        return Math.abs(numbers[row] - sum(axis) / count) <= tolerance
                || weights.stream().anyMatch(weight -> {
                    double moment = rows().mapToDouble(i -> numbers[i] * table.get(weight)[i])
                            .sum();
                    return Math.abs(numbers[row] - moment / sum(weight)) <= tolerance;
                });
    }

    /** A plain loop, since every file's last row is judged. */
    private double sum(ColumnRole role) {
        double[] numbers = table.get(role);
        double sum = 0;
        for (int i = from; i < row; i++) {
            sum += leftOut.get(i) ? 0 : numbers[i];
        }
        return sum;
    }

    private double spread(ColumnRole role) {
        double[] numbers = table.get(role);
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = leftOut.nextClearBit(from); i < row; i = leftOut.nextClearBit(i + 1)) {
            least = Math.min(least, numbers[i]);
            most = Math.max(most, numbers[i]);
        }
        return most - least;
    }

    private IntStream rows() {
        return IntStream.range(from, row).filter(i -> !leftOut.get(i));
    }

    private static boolean all(List<ColumnRole> roles, Predicate<ColumnRole> test) {
        return !roles.isEmpty() && roles.stream().allMatch(test);
    }
}
