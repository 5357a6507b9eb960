package org.invloc.internal.move;

import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.MoveAnswer;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Support;
import org.invloc.internal.move.frame.TargetFrame;
import org.invloc.internal.move.sides.SideProblem;

/** Provides the cheapest moves under l1 and linf; {@link SideProblem} has the method. */
public final class SideMover extends MinisumMover {
    /** For {@link java.util.ServiceLoader}. */
    public SideMover() {}

    @Override
    public String id() {
        return "sides";
    }

    @Override
    public String description() {
        return "Moves under l1 and linf: a knapsack that leaves no side of the target with over half the weight";
    }

    @Override
    Support supportsNorm(Setup setup) {
        return Support.onlyIf(
                exponent(setup) == 1 || exponent(setup) == Double.POSITIVE_INFINITY, "needs the norm l1 or linf");
    }

    @Override
    MoveAnswer cheapest(Setup setup, TargetFrame frame, Deadline deadline) {
        return exponent(setup) == 1 ? SideProblem.ofAxes(frame, deadline) : SideProblem.ofDiagonals(frame, deadline);
    }
}
