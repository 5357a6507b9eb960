package org.invloc.internal.move.sides;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.invloc.api.Moves;
import org.invloc.api.Numbers;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.MoveAnswer;
import org.invloc.internal.move.frame.SearchEnd;
import org.invloc.internal.move.frame.TargetFrame;

/**
 * The cheapest moves under l1 and linf.
 *
 * <p>Under l1 the target is optimal exactly when no open half-plane beside an axis through it holds over half the
 * weight. A client helps only by moving onto the axis, so each axis is a 0-1 knapsack, which is NP-hard (Baroughi Bonab,
 * Burkard and Alizadeh, CEJOR 18, 2010). Under linf the same holds for the diagonals, but prices and bounds run along x
 * and y, so the two form one knapsack with four rows. {@link SideSearch} solves both.
 *
 * <p>A client on a line is on neither side of it. Exactly half is allowed. Clients without weight stay.
 */
public final class SideProblem {
    private SideProblem() {}

    /** Solves for l1. */
    public static MoveAnswer ofAxes(TargetFrame frame, Deadline deadline) {
        WholeWeights weights = new WholeWeights(frame.weights());
        List<Item> x = items(frame, weights, i -> Spot.alongAxis(frame.x(i)));
        List<Item> y = items(frame, weights, i -> Spot.alongAxis(frame.y(i)));
        Optional<MoveAnswer> stuck =
                stuck(x, weights, List.of("east", "west")).or(() -> stuck(y, weights, List.of("north", "south")));
        if (stuck.isPresent()) {
            return stuck.get();
        }
        SideSearch alongX = SideSearch.solve(x, weights, deadline);
        SideSearch alongY = SideSearch.solve(y, weights, deadline);
        Spot[] takenX = alongX.best();
        Spot[] takenY = alongY.best();
        Moves moves = takenX == null || takenY == null ? null : frame.moves(xOf(takenX), xOf(takenY));
        return SearchEnd.answer(moves, alongX.lowerBound() + alongY.lowerBound(), deadline);
    }

    /** Solves for linf. */
    public static MoveAnswer ofDiagonals(TargetFrame frame, Deadline deadline) {
        WholeWeights weights = new WholeWeights(frame.weights());
        List<Item> items = items(frame, weights, i -> Spot.aroundDiagonals(frame.x(i), frame.y(i), frame.tie()));
        Optional<MoveAnswer> stuck =
                stuck(items, weights, List.of("north-east", "south-west", "south-east", "north-west"));
        if (stuck.isPresent()) {
            return stuck.get();
        }
        SideSearch search = SideSearch.solve(items, weights, deadline);
        Spot[] taken = search.best();
        if (taken == null && search.lowerBound() == Double.POSITIVE_INFINITY) {
            return MoveAnswer.infeasible(
                    "Within their bounds the clients can balance either diagonal through the target,"
                            + " but not both: some side of one always holds over half the weight.");
        }
        Moves moves = taken == null
                ? null
                : frame.moves(
                        xOf(taken), Arrays.stream(taken).mapToDouble(Spot::y).toArray());
        return SearchEnd.answer(moves, search.lowerBound(), deadline);
    }

    private static List<Item> items(TargetFrame frame, WholeWeights weights, IntFunction<List<Spot>> spotsOf) {
        return IntStream.range(0, frame.size())
                .mapToObj(i -> Item.of(i, weights.of(i), spotsOf.apply(i)))
                .toList();
    }

    private static double[] xOf(Spot[] taken) {
        return Arrays.stream(taken).mapToDouble(Spot::x).toArray();
    }

    /** Answers if over half the weight cannot leave one side. */
    private static Optional<MoveAnswer> stuck(List<Item> items, WholeWeights weights, List<String> sides) {
        for (int side = 0; side < sides.size(); side++) {
            long stuck = 0;
            for (Item item : items) {
                stuck += item.leastLoad(side);
            }
            if (stuck > weights.half()) {
                return Optional.of(
                        MoveAnswer.infeasible("Clients with " + Numbers.brief(100.0 * stuck / weights.total())
                                + "% of the weight must stay " + sides.get(side)
                                + " of the target, and no side of it may hold over half."));
            }
        }
        return Optional.empty();
    }
}
