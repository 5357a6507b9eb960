package org.invloc.internal.circle.rows;

import java.util.Arrays;
import java.util.List;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.internal.circle.terms.RimFrame;
import org.invloc.internal.circle.terms.RimTerm;

/**
 * Makes the rows which say that the score does not curve downward from the target along a level direction.
 *
 * <p>Such a row is the limit of the {@linkplain RimTerm#remainder remainders} as the rival nears the target. Where it decides the cost, rivals
 * would only creep towards it, and their lead would vanish in rounding before they got there.
 */
final class CurvatureRows {
    private final RimFrame frame;

    CurvatureRows(RimFrame frame) {
        this.frame = frame;
    }

    /** Returns the rows of the level paths on which the score may curve least under these weights. */
    List<Row> under(Values weights) {
        return switch (frame.levelDirections()) {
            case 2 -> List.of(alongFlattestLine(weights));
            case 1 -> Arrays.stream(frame.valleys()).mapToObj(this::alongValley).toList();
            default -> List.of();
        };
    }

    /** The line follows the Hessian's eigenvector of least eigenvalue. */
    private Row alongFlattestLine(Values weights) {
        double xxLessYy = 0;
        double twiceXy = 0;
        for (int i = 0; i < frame.size(); i++) {
            double distance = frame.distance(i);
            double strength = distance == 0 ? 0 : frame.side(i) * weights.get(i) / distance;
            xxLessYy += strength * (frame.unitY(i) * frame.unitY(i) - frame.unitX(i) * frame.unitX(i));
            twiceXy -= 2 * strength * frame.unitX(i) * frame.unitY(i);
        }
        double angle = Math.atan2(-twiceXy, -xxLessYy) / 2;
        return along(Math.cos(angle), Math.sin(angle), 0);
    }

    private Row alongValley(int onRim) {
        return along(-frame.unitY(onRim), frame.unitX(onRim), 1 / frame.radius());
    }

    /** Returns each term's second derivative on a path that starts in a unit direction and bends to its left. */
    private Row along(double vx, double vy, double bend) {
        double tie = frame.ties().length() + frame.tie();
        Values curvatures = Values.generate(frame.size(), i -> {
            double distance = frame.distance(i);
            if (distance == 0) {
                return 0; // The tangent rows leave a client at the centre no weight.
            }
            double sine = frame.unitX(i) * vy - frame.unitY(i) * vx;
            double aside = sine - bend * distance;
            double curvature =
                    Math.min(Math.abs(sine), Math.abs(aside)) * distance <= tie ? 0 : sine * aside / distance;
            return frame.isOnRim(i) ? Math.abs(curvature) : frame.side(i) * curvature;
        });
        return LinearRow.atLeast(curvatures, 0);
    }
}
