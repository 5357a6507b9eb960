package org.invloc.api.spi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.invloc.api.LinearRow;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Values;

/**
 * Makes the rows Σ ŵᵢ φᵢ′(target; v) ≥ 0, which say that no step v from the target helps.
 *
 * <p>If every term is smooth at the target, two equalities say it for all v. Otherwise the eight compass directions
 * come first, which settles L1 and L∞, and then each round adds the steepest descent under its weights.
 */
final class TangentRows {
    private static final List<Direction> COMPASS = List.of(
            new Direction(1, 0),
            new Direction(0, 1),
            new Direction(-1, 0),
            new Direction(0, -1),
            new Direction(1, 1),
            new Direction(-1, 1),
            new Direction(-1, -1),
            new Direction(1, -1));

    private final Gradients gradients;
    private final Slopes slopes;
    private final Deadline deadline;
    private final Map<Row, Direction> directions = new HashMap<>();
    private final List<Row> first;

    TangentRows(Problem problem, Point target, Slopes slopes) {
        this.slopes = slopes;
        deadline = problem.deadline();
        gradients = new Gradients(problem, target, slopes);
        first = gradients.kinked().length == 0
                ? equalities()
                : COMPASS.stream().map(this::along).toList();
    }

    List<Row> first() {
        return first;
    }

    private List<Row> equalities() {
        Direction axis = gradients.axis();
        return List.of(
                remember(LinearRow.equalTo(gradients.alongAxis(), 0), axis),
                remember(LinearRow.equalTo(gradients.acrossAxis(), 0), axis.turnedLeft()));
    }

    /** Returns the row of the direction that helps most, unless none helps by more than rounding. */
    Optional<Row> alongSteepestDescent(Values weights) {
        if (gradients.kinked().length == 0) {
            return Optional.empty();
        }
        return new SteepestDescent(gradients, slopes, weights, deadline).find().map(this::along);
    }

    private Row along(Direction direction) {
        deadline.check();
        return remember(LinearRow.atLeast(gradients.slopesAlong(direction), 0), direction);
    }

    private Row remember(Row row, Direction direction) {
        directions.put(row, direction);
        return row;
    }

    /** Adds up the proof's directions: as slopes are convex in the direction, their sum is a descent too. */
    Optional<String> explain(Map<Row, Double> multipliers) {
        double x = 0;
        double y = 0;
        for (Map.Entry<Row, Double> entry : multipliers.entrySet()) {
            Direction direction = Objects.requireNonNull(directions.get(entry.getKey()));
            x += entry.getValue() * direction.x();
            y += entry.getValue() * direction.y();
        }
        String step = x == 0 && y == 0 ? "away from the target" : new Direction(x, y).describe();
        return Optional.of("Under every allowed weighting, a small step " + step + " reaches a better site.");
    }
}
