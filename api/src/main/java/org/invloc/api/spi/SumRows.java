package org.invloc.api.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.invloc.api.Method;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a weighted sum: tangent rows where slopes are known, and secant rows unless those are enough. A convex sum
 * without slopes gets {@link DifferencedRows} once its secant rows nearly hold.
 */
final class SumRows<S extends Site> implements RowSource<S> {
    /** Secant rows keep ties exact, which proofs of infeasibility need, so they work alone down to this violation. */
    private static final double NEARLY_HOLDS = 1e-4;

    private final @Nullable TangentRows tangents;
    private final @Nullable SecantRows<S> secants;
    private final @Nullable Supplier<DifferencedRows> differencing;
    private @Nullable DifferencedRows differenced;
    private Map<Row, Double> multipliers = Map.of();

    SumRows(Problem problem, Terms<S> terms, S target, boolean convex) {
        // Tangent rows forbid every descent, but a share allows a shallow one. And they know no slope of a constant.
        boolean exact = problem.setup().method() == Method.EXACT
                && problem.setup().share() == 0
                && terms.constant().isEmpty();
        tangents = exact && target instanceof Point point
                ? terms.slopesAt(target)
                        .map(slopes -> new TangentRows(problem, point, slopes))
                        .orElse(null)
                : null;
        secants = tangents != null && convex ? null : new SecantRows<>(problem, terms, target);
        differencing = exact && convex && tangents == null && target instanceof Point point
                ? () -> new DifferencedRows(problem, ofPoints(terms), point)
                : null;
    }

    @SuppressWarnings("unchecked") // The target is a point, and points are a final class.
    private static Terms<Point> ofPoints(Terms<?> terms) {
        return (Terms<Point>) terms;
    }

    @Override
    public List<Row> firstRows() {
        return tangents == null ? List.of() : tangents.first();
    }

    @Override
    public void noteMultipliers(Map<Row, Double> multipliers) {
        this.multipliers = multipliers;
    }

    @Override
    public List<Row> rowsAgainst(S rival, Values weights) {
        List<Row> rows = new ArrayList<>();
        if (tangents != null) {
            rows.addAll(tangents.missedBy(weights, multipliers));
        }
        if (secants != null) {
            secants.against(rival, weights).ifPresent(rows::add);
        }
        if (differencing != null && rows.stream().allMatch(row -> row.violation(weights) < NEARLY_HOLDS)) {
            differenced = differenced == null ? differencing.get() : differenced;
            rows.addAll(differenced.missedBy(weights, multipliers));
        }
        return rows;
    }

    @Override
    public double unseenViolation(Values weights) {
        return Math.max(
                secants == null ? 0 : secants.unseenViolation(weights, multipliers),
                differenced == null ? 0 : differenced.unseenViolation(weights, multipliers));
    }

    @Override
    public Optional<String> explain(Map<Row, Double> ray) {
        Optional<String> byRivals = secants == null ? Optional.empty() : secants.explain(ray);
        return byRivals.or(() -> tangents == null ? Optional.empty() : tangents.explain(ray))
                .or(() -> differenced == null ? Optional.empty() : differenced.explain(ray));
    }
}
