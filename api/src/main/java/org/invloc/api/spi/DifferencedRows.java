package org.invloc.api.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.RowOrigin;
import org.invloc.api.Values;
import org.invloc.internal.api.rows.BindingRows;

/**
 * Finishes a convex sum that gives no slopes. A rival's lead shrinks with the square of its distance, so it is lost in
 * rounding while the cost may still be short by 10⁻⁴. Tangent rows from {@link DifferencedSlopes} close that gap.
 */
final class DifferencedRows {
    private final DifferencedSlopes slopes;
    private final TangentRows tangents;
    private final List<Row> compass;

    DifferencedRows(Problem problem, Terms<Point> terms, Point target) {
        slopes = new DifferencedSlopes(terms, target, problem.clients());
        tangents = new TangentRows(problem, target, slopes);
        compass = tangents.first();
    }

    /** Returns the rows that these weights miss. */
    List<Row> missedBy(Values weights, Map<Row, Double> multipliers) {
        List<Row> rows = new ArrayList<>(compass);
        rows.addAll(tangents.missedBy(weights, multipliers));
        rows.removeIf(row -> row.violation(weights) == 0);
        return rows;
    }

    double unseenViolation(Values weights, Map<Row, Double> multipliers) {
        return new BindingRows(multipliers, row -> RowOrigin.rivalOf(row).isEmpty())
                .hiddenViolation(weights, slopes::excess);
    }

    Optional<String> explain(Map<Row, Double> multipliers) {
        return tangents.explain(multipliers);
    }
}
