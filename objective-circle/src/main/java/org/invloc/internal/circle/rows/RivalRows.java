package org.invloc.internal.circle.rows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.invloc.api.LinearRow;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;
import org.invloc.internal.api.rows.BindingRows;
import org.invloc.internal.circle.search.StepSearch;
import org.invloc.internal.circle.terms.RimFrame;
import org.invloc.internal.circle.terms.RimTerm;

/**
 * The rows of the exact method: tangent rows first, and then a row against each rival, and the {@link CurvatureRows}.
 *
 * <p>The tangent rows make the slope zero in the level directions, so a secant row may drop its linear part in them and
 * still say the same. Along a road the {@linkplain RimTerm#remainder remainder} is 10⁻⁵ of the row or less. A violation
 * that is negligible beside the whole row, and yet changes the cost by a per cent, is plain to see beside the remainder.
 */
public final class RivalRows implements RowSource<Point> {
    /** Tidying a rival may move it by this share of its step, and cost this share of its row's violation. */
    private static final double SLIGHT = 1e-3;

    private final Problem problem;
    private final RimFrame frame;
    private final RowSource<Point> tangents;
    private final CurvatureRows curvatures;
    private final int farthest;
    private final Map<Row, String> rivals = new LinkedHashMap<>();
    private Map<Row, Double> lastMultipliers = Map.of();

    /** Takes a source that gives only tangent rows when the rival is the target itself. */
    public RivalRows(Problem problem, RimFrame frame, RowSource<Point> tangents) {
        this.problem = problem;
        this.frame = frame;
        this.tangents = tangents;
        curvatures = new CurvatureRows(frame);
        farthest = IntStream.range(0, frame.size())
                .reduce(0, (one, other) -> frame.distance(other) > frame.distance(one) ? other : one);
    }

    @Override
    public List<Row> firstRows() {
        return tangents.firstRows();
    }

    @Override
    public List<Row> rowsAgainst(Point rival, Values weights) {
        List<Row> rows = new ArrayList<>(tangents.rowsAgainst(frame.origin(), weights));
        if (!rival.equals(frame.origin())) {
            Point step = new StepSearch(frame, weights, problem.deadline()).leadingTo(rival);
            addIfViolated(rows, tidiest(step, weights), problem.clients().nameOf(rival), weights);
        }
        for (Row row : curvatures.under(weights)) {
            addIfViolated(rows, row, "a site right beside it", weights);
        }
        return rows;
    }

    @Override
    public void noteMultipliers(Map<Row, Double> multipliers) {
        lastMultipliers = multipliers;
    }

    private void addIfViolated(List<Row> rows, Row row, String rival, Values weights) {
        if (row.violation(weights) > 0) {
            rivals.put(row, rival);
            rows.add(row);
        }
    }

    /**
     * A search places a rival only to its gap. One that is slightly beside a row of clients, or beside a client's rim,
     * gives tiny coefficients in place of zeros, and huge weights could then meet a row that no weights should.
     */
    private Row tidiest(Point found, Values weights) {
        Point step = found;
        Row row = against(step, weights);
        double enough = (1 - SLIGHT) * row.violation(weights);
        for (UnaryOperator<Point> tidy : List.<UnaryOperator<Point>>of(this::inLine, this::onNearestRim)) {
            Point moved = tidy.apply(step);
            if (Math.hypot(moved.x() - step.x(), moved.y() - step.y()) <= SLIGHT * Math.hypot(step.x(), step.y())) {
                Row other = against(moved, weights);
                if (other.violation(weights) >= enough) {
                    step = moved;
                    row = other;
                }
            }
        }
        return row;
    }

    private Point inLine(Point step) {
        double along = step.x() * frame.unitX(farthest) + step.y() * frame.unitY(farthest);
        return new Point(along * frame.unitX(farthest), along * frame.unitY(farthest));
    }

    private Point onNearestRim(Point step) {
        RimTerm term = new RimTerm(frame);
        term.step(step.x(), step.y());
        Point nearest = step;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < frame.size(); i++) {
            term.measure(i);
            if (Math.abs(term.offset()) < least) {
                least = Math.abs(term.offset());
                nearest = new Point(step.x() - term.offset() * term.unitX(), step.y() - term.offset() * term.unitY());
            }
        }
        return nearest;
    }

    /** Returns the remainder if that is much the smaller. Otherwise the secant row is better, as its ties are exact. */
    private Row against(Point step, Values weights) {
        RimTerm term = new RimTerm(frame);
        term.step(step.x(), step.y());
        double[] remainders = new double[frame.size()];
        double[] growths = new double[frame.size()];
        double remainderSize = 0;
        double secantSize = 0;
        for (int i = 0; i < remainders.length; i++) {
            term.measure(i);
            remainders[i] = Math.abs(term.remainder()) <= term.remainderDoubt() ? 0 : term.remainder();
            growths[i] = Math.abs(term.growth()) <= term.growthDoubt() ? 0 : term.growth();
            remainderSize += weights.get(i) * Math.abs(term.remainder());
            secantSize += weights.get(i) * Math.abs(term.growth());
        }
        return LinearRow.atLeast(
                Values.owning(remainderSize < RimFrame.MUCH_SMALLER * secantSize ? remainders : growths), 0);
    }

    /** The tangent rows are exact, so only the rivals' part of the cost's sensitivity counts. */
    @Override
    public double unseenViolation(Values weights) {
        double ofAll = new BindingRows(lastMultipliers, row -> true).sensitivity(weights);
        double ofRivals = new BindingRows(lastMultipliers, rivals::containsKey).sensitivity(weights);
        return frame.leastViolation() * (ofAll == 0 ? 1 : ofRivals / ofAll);
    }

    @Override
    public Optional<String> explain(Map<Row, Double> multipliers) {
        return rivals.entrySet().stream()
                .filter(entry -> multipliers.isEmpty() || multipliers.containsKey(entry.getKey()))
                .reduce((earlier, later) -> later)
                .map(entry -> "Every allowed weighting leaves some site better than the target, such as "
                        + entry.getValue() + ".")
                .or(() -> tangents.explain(multipliers));
    }
}
