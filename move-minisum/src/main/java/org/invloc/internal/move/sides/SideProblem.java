package org.invloc.internal.move.sides;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.invloc.api.Moves;
import org.invloc.api.Numbers;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.MoveAnswer;
import org.invloc.internal.move.frame.SearchProgress;
import org.invloc.internal.move.frame.TargetFrame;

/**
 * The cheapest moves under l1 and linf.
 *
 * <p>Under l1 the target is optimal exactly when no open half-plane beside an axis through it holds over half the
 * weight. A client helps only by moving onto the axis, so each axis is a 0-1 knapsack, which is NP-hard (Baroughi Bonab,
 * Burkard and Alizadeh, CEJOR 18, 2010). Under linf the same holds for the diagonals, but prices and bounds run along x
 * and y, so the two form one knapsack with four rows. {@link ExpandingCore} solves both.
 *
 * <p>A client on a line is on neither side of it. Exactly half is allowed. Clients without weight stay.
 */
public final class SideProblem {
    private SideProblem() {}

    /** Solves for l1. */
    public static MoveAnswer ofAxes(TargetFrame frame, Deadline deadline) {
        WholeWeights weights = new WholeWeights(frame.weights());
        SideKnapsack x = new SideKnapsack(spots(frame, i -> Spot.alongAxis(frame.x(i))), weights, 2);
        SideKnapsack y = new SideKnapsack(spots(frame, i -> Spot.alongAxis(frame.y(i))), weights, 2);
        Optional<MoveAnswer> stuck = stuck(x, List.of("east", "west")).or(() -> stuck(y, List.of("north", "south")));
        if (stuck.isPresent()) {
            return stuck.get();
        }
        ExpandingCore alongX = ExpandingCore.solve(x, deadline);
        ExpandingCore alongY = ExpandingCore.solve(y, deadline);
        Spot[] takenX = alongX.best();
        Spot[] takenY = alongY.best();
        Moves moves = takenX == null || takenY == null ? null : frame.moves(xOf(takenX), xOf(takenY));
        return SearchProgress.answer(moves, alongX.lowerBound() + alongY.lowerBound(), deadline);
    }

    /** Solves for linf. */
    public static MoveAnswer ofDiagonals(TargetFrame frame, Deadline deadline) {
        Spot[][] spots = spots(frame, i -> Spot.aroundDiagonals(frame.x(i), frame.y(i), frame.tie()));
        SideKnapsack knapsack = new SideKnapsack(spots, new WholeWeights(frame.weights()), 4);
        Optional<MoveAnswer> stuck = stuck(knapsack, List.of("north-east", "south-west", "south-east", "north-west"));
        if (stuck.isPresent()) {
            return stuck.get();
        }
        ExpandingCore search = ExpandingCore.solve(knapsack, deadline);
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
        return SearchProgress.answer(moves, search.lowerBound(), deadline);
    }

    private static Spot[][] spots(TargetFrame frame, IntFunction<Spot[]> ofClient) {
        Spot[][] spots = new Spot[frame.size()][];
        Arrays.setAll(spots, ofClient);
        return spots;
    }

    private static double[] xOf(Spot[] taken) {
        return Arrays.stream(taken).mapToDouble(Spot::x).toArray();
    }

    /** Answers if over half the weight cannot leave one side. */
    private static Optional<MoveAnswer> stuck(SideKnapsack knapsack, List<String> sides) {
        for (int side = 0; side < sides.size(); side++) {
            long stuck = knapsack.stuckOn(side);
            if (stuck > 0) {
                return Optional.of(MoveAnswer.infeasible("Clients with " + Numbers.brief(100 * knapsack.share(stuck))
                        + "% of the weight must stay " + sides.get(side)
                        + " of the target, and no side of it may hold over half."));
            }
        }
        return Optional.empty();
    }
}
