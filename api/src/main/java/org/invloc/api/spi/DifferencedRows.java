package org.invloc.api.spi;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.invloc.api.Point;
import org.invloc.api.Row;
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
    private final Set<Row> given = new HashSet<>();
    private BindingRows binding = BindingRows.NONE;

    DifferencedRows(Problem problem, Terms<Point> terms, Point target) {
        slopes = new DifferencedSlopes(terms, target, problem.clients());
        tangents = new TangentRows(problem, target, slopes);
        compass = tangents.first();
    }

    /** Returns the rows that these weights miss. */
    List<Row> missedBy(Values weights, Map<Row, Double> multipliers) {
        binding = new BindingRows(multipliers, given::contains);
        List<Row> rows = new ArrayList<>(compass);
        rows.addAll(tangents.missedBy(weights, multipliers));
        rows.removeIf(row -> row.violation(weights) == 0);
        given.addAll(rows);
        return rows;
    }

    double unseenViolation(Values weights) {
        return binding.hiddenViolation(weights, slopes::excess);
    }

    Optional<String> explain(Map<Row, Double> multipliers) {
        return tangents.explain(multipliers);
    }
}
