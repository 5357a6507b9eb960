package org.invloc.api.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.internal.api.plane.PlaneVector;

/** Chooses the directions of the first tangent rows, where some terms have a kink at the target. */
final class FirstDirections {
    /** These and the diagonals go round in order. */
    private static final List<PlaneVector> AXES =
            List.of(new PlaneVector(1, 0), new PlaneVector(0, 1), new PlaneVector(-1, 0), new PlaneVector(0, -1));

    private static final List<PlaneVector> DIAGONALS =
            List.of(new PlaneVector(1, 1), new PlaneVector(-1, 1), new PlaneVector(-1, -1), new PlaneVector(1, -1));

    static final List<PlaneVector> COMPASS =
            Stream.concat(AXES.stream(), DIAGONALS.stream()).toList();

    private static final double THIRD_OF_A_TURN = 2 * Math.PI / 3;

    private FirstDirections() {}

    /**
     * Returns the axes or the diagonals if the kinks lie along those alone, as under L1 and L∞. A round kink gets three
     * directions. One of them is today's steepest descent, which settles it if raising the kinked weight is cheapest.
     */
    static List<PlaneVector> fewest(Slopes slopes, int[] kinked, Supplier<Optional<PlaneVector>> steepestToday) {
        for (List<PlaneVector> four : List.of(AXES, DIAGONALS)) {
            if (Arrays.stream(kinked).allMatch(client -> isLinearBetween(four, slopes, client))) {
                return four;
            }
        }
        PlaneVector lead = steepestToday.get().orElse(AXES.get(0));
        // The loop tries the last row first, and today's weights miss that one.
        return List.of(lead.unitTurnedBy(THIRD_OF_A_TURN), lead.unitTurnedBy(-THIRD_OF_A_TURN), lead.unitTurnedBy(0));
    }

    private static boolean isLinearBetween(List<PlaneVector> four, Slopes slopes, int client) {
        return IntStream.range(0, four.size()).allMatch(k -> {
            PlaneVector one = four.get(k);
            PlaneVector next = four.get((k + 1) % four.size());
            return slopes.along(client, one.x() + next.x(), one.y() + next.y())
                    == slopes.along(client, one.x(), one.y()) + slopes.along(client, next.x(), next.y());
        });
    }
}
