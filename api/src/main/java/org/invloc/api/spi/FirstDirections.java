package org.invloc.api.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the directions of the first tangent rows, where some terms have a kink at the target. */
final class FirstDirections {
    /** These and the diagonals go round in order. */
    private static final List<Direction> AXES =
            List.of(new Direction(1, 0), new Direction(0, 1), new Direction(-1, 0), new Direction(0, -1));

    private static final List<Direction> DIAGONALS =
            List.of(new Direction(1, 1), new Direction(-1, 1), new Direction(-1, -1), new Direction(1, -1));

    static final List<Direction> COMPASS =
            Stream.concat(AXES.stream(), DIAGONALS.stream()).toList();

    private static final double THIRD_OF_A_TURN = 2 * Math.PI / 3;

    private FirstDirections() {}

    /**
     * Returns the axes or the diagonals if the kinks lie along those alone, as under L1 and L∞. A round kink gets three
     * directions. One of them is today's steepest descent, which settles it if raising the kinked weight is cheapest.
     */
    static List<Direction> fewest(Slopes slopes, int[] kinked, Supplier<Optional<Direction>> steepestToday) {
        for (List<Direction> four : List.of(AXES, DIAGONALS)) {
            if (Arrays.stream(kinked).allMatch(client -> isLinearBetween(four, slopes, client))) {
                return four;
            }
        }
        Direction lead = steepestToday.get().orElse(AXES.get(0));
        // The loop tries the last row first, and today's weights miss that one.
        return List.of(lead.turned(THIRD_OF_A_TURN), lead.turned(-THIRD_OF_A_TURN), lead.turned(0));
    }

    private static boolean isLinearBetween(List<Direction> four, Slopes slopes, int client) {
        return IntStream.range(0, four.size()).allMatch(k -> {
            Direction one = four.get(k);
            Direction next = four.get((k + 1) % four.size());
            return slopes.along(client, one.x() + next.x(), one.y() + next.y())
                    == slopes.along(client, one.x(), one.y()) + slopes.along(client, next.x(), next.y());
        });
    }
}
