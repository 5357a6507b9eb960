package org.invloc.internal.move;

import java.util.stream.IntStream;
import org.invloc.api.Heading;
import org.invloc.api.Mobility;
import org.invloc.api.MoveRequest;
import org.invloc.api.Moves;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.MoveAnswer;
import org.invloc.api.spi.MoveSolver;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Support;
import org.invloc.internal.move.frame.TargetFrame;

/** What the move solvers share: they serve minisum, and keep moves short even where they are free. */
abstract class MinisumMover implements MoveSolver {
    abstract Support supportsNorm(Setup setup);

    abstract MoveAnswer cheapest(Setup setup, TargetFrame frame, Deadline deadline);

    /**
     * Returns p, or NaN if the metric is no Lp norm. In the plane round the target, the clients pull under the great
     * circle as they do under L2.
     */
    static double exponent(Setup setup) {
        return setup.norm().equals("great-circle")
                ? 2
                : setup.metric().exponent().orElse(Double.NaN);
    }

    @Override
    public final Support supports(Setup setup) {
        return Support.onlyIf(
                        setup.objective().id().equals("minisum"),
                        "moves clients only for minisum, whose optimum can be told from the target alone")
                .and(supportsNorm(setup));
    }

    @Override
    public final MoveAnswer solve(Setup setup, MoveRequest request, Deadline deadline) {
        MoveAnswer answer = cheapest(setup, new TargetFrame(request), deadline);
        Moves moves = answer.moves().orElse(null);
        if (moves == null
                || moves.cost() > 0
                || IntStream.range(0, request.clients().size()).noneMatch(moves::isMoved)) {
            return answer;
        }
        // All free moves tie, however long they are, so look for the shortest.
        MoveRequest shortest = MoveRequest.of(freeMovesByLength(request.mobility()), request.target());
        return cheapest(setup, new TargetFrame(shortest), deadline)
                .moves()
                .map(found -> MoveAnswer.solved(priced(found, request.mobility()), 0))
                .orElse(answer);
    }

    /** Forbids the moves that have a price, and gives the others a price of 1. */
    private static Mobility freeMovesByLength(Mobility given) {
        Mobility free = Mobility.of(given.clients());
        for (Heading way : Heading.values()) {
            Values bounds =
                    Values.generate(given.clients().size(), i -> given.price(way, i) == 0 ? given.bound(way, i) : 0);
            free = free.withBounds(way, bounds);
        }
        return free;
    }

    private static Moves priced(Moves moves, Mobility mobility) {
        int size = mobility.clients().size();
        return Moves.of(
                mobility,
                Values.generate(size, i -> moves.place(i).x()),
                Values.generate(size, i -> moves.place(i).y()));
    }
}
