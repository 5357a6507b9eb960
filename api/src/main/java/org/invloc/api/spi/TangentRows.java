package org.invloc.api.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.LinearRow;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.RowOrigin;
import org.invloc.api.Values;
import org.invloc.internal.api.Compass;
import org.invloc.internal.api.plane.PlaneVector;

/**
 * Makes the rows Σ ŵᵢ φᵢ′(target; v) ≥ 0, which say that no step v from the target helps.
 *
 * <p>If every term is smooth at the target, two equalities say it for all v. Otherwise the eight compass directions
 * come first, which settles L1 and L∞, and then each round adds the steepest descent under its weights.
 *
 * <p>With many clients each row is dear, and the kink, such as one client at the target, is slight beside the others'
 * pull. Then {@link FirstDirections} are fewer, and the next rows are aimed by the master's multipliers. Their sum of
 * directions is the one that decides the cost, so two rows closely round it usually end the search.
 */
final class TangentRows {
    private static final int MANY_CLIENTS = 4096;

    /** The violation that is to be left between two aimed rows, well below any that the loop acts on. */
    private static final double LEFT_BETWEEN = 1e-11;

    /** The multipliers miss the deciding direction by about the kink's share of their angle to the steepest descent. */
    private static final double MARGIN_OF_AIM = 4;

    private final Gradients gradients;
    private final Slopes slopes;
    private final Deadline deadline;
    private final boolean isLarge;
    private final Values today;

    TangentRows(Problem problem, Point target, Slopes slopes) {
        this.slopes = slopes;
        deadline = problem.deadline();
        gradients = new Gradients(problem, target, slopes);
        isLarge = problem.clients().size() >= MANY_CLIENTS && gradients.surroundOrigin();
        today = problem.clients().weights();
    }

    List<Row> first() {
        if (gradients.kinked().length == 0) {
            return equalities();
        }
        List<PlaneVector> first = isLarge
                ? FirstDirections.fewest(slopes, gradients.kinked(), () -> steepest(descentUnder(today)))
                : FirstDirections.COMPASS;
        return first.stream().map(this::along).toList();
    }

    private List<Row> equalities() {
        PlaneVector axis = gradients.axis();
        return List.of(
                withDirection(LinearRow.equalTo(gradients.alongAxis(), 0), axis),
                withDirection(LinearRow.equalTo(gradients.acrossAxis(), 0), axis.turnedLeft()));
    }

    /** Returns rows that these weights miss, unless no direction helps by more than rounding. */
    List<Row> missedBy(Values weights, Map<Row, Double> multipliers) {
        if (gradients.kinked().length == 0) {
            return List.of();
        }
        SteepestDescent descent = descentUnder(weights);
        Optional<PlaneVector> steepest = steepest(descent);
        if (steepest.isEmpty()) {
            return List.of();
        }
        List<PlaneVector> chosen =
                new ArrayList<>(isLarge ? aimed(sumOf(multipliers), steepest.get(), descent) : List.of());
        // The loop judges the weights by the worst row that it is given.
        if (chosen.stream().noneMatch(descent::isUnmistakable)) {
            chosen.add(steepest.get());
        }
        return chosen.stream().map(this::along).toList();
    }

    private Optional<PlaneVector> steepest(SteepestDescent descent) {
        return isLarge ? descent.find().map(descent::againstKinks) : descent.find();
    }

    private SteepestDescent descentUnder(Values weights) {
        return new SteepestDescent(gradients, slopes, weights, deadline);
    }

    /** Returns a direction on each side of the multipliers' own, unless that is too poor a guess. */
    private static List<PlaneVector> aimed(PlaneVector guess, PlaneVector steepest, SteepestDescent descent) {
        double share = descent.kinkShare();
        double angle = guess.angleTo(steepest);
        // Rows at ±δ leave the violation share·δ²/2 between them.
        double spread = Math.max(Math.sqrt(2 * LEFT_BETWEEN / share), MARGIN_OF_AIM * share * angle);
        return spread < angle / 2 ? List.of(guess.unitTurnedBy(spread), guess.unitTurnedBy(-spread)) : List.of();
    }

    private Row along(PlaneVector direction) {
        deadline.check();
        return withDirection(LinearRow.atLeast(gradients.slopesAlong(direction), 0), direction);
    }

    private static Row withDirection(LinearRow row, PlaneVector direction) {
        return row.withOrigin(new RowOrigin.Tangent(direction.x(), direction.y()));
    }

    private static PlaneVector sumOf(Map<Row, Double> multipliers) {
        double x = 0;
        double y = 0;
        for (Map.Entry<Row, Double> entry : multipliers.entrySet()) {
            if (entry.getKey().origin().orElse(null) instanceof RowOrigin.Tangent direction) {
                x += entry.getValue() * direction.x();
                y += entry.getValue() * direction.y();
            }
        }
        return new PlaneVector(x, y);
    }

    /** Adds up the proof's directions: as slopes are convex in the direction, their sum is a descent too. */
    Optional<String> explain(Map<Row, Double> multipliers) {
        PlaneVector sum = sumOf(multipliers);
        String step = sum.isZero() ? "away from the target" : describe(sum);
        return Optional.of("Under every allowed weighting, a small step " + step + " reaches a better site.");
    }

    private static String describe(PlaneVector way) {
        String wind = Compass.wind(Math.atan2(way.y(), way.x()) / (2 * Math.PI));
        PlaneVector unit = way.unit();
        return "to the " + wind + ", in the direction (" + component(unit.x()) + ", " + component(unit.y()) + "),";
    }

    private static String component(double value) {
        return Numbers.brief(Math.rint(value * 1e4) / 1e4);
    }
}
