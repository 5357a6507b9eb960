package org.invloc.internal.move;

import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.MoveAnswer;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Support;
import org.invloc.internal.move.frame.TargetFrame;
import org.invloc.internal.move.pulls.DirectionSearch;

/** Provides the cheapest moves under a smooth Lp norm; {@link DirectionSearch} has the method. */
public final class PullMover extends MinisumMover {
    /** For {@link java.util.ServiceLoader}. */
    public PullMover() {}

    @Override
    public String id() {
        return "pulls";
    }

    @Override
    public String description() {
        return "Moves under smooth Lp norms and the great circle: a branch and bound until the clients' pulls cancel";
    }

    @Override
    Support supportsNorm(Setup setup) {
        return Support.onlyIf(
                exponent(setup) > 1 && Double.isFinite(exponent(setup)),
                "needs a norm l<p> with p above 1, or the great circle");
    }

    @Override
    MoveAnswer cheapest(Setup setup, TargetFrame frame, Deadline deadline) {
        return new DirectionSearch(frame, exponent(setup), deadline).run();
    }
}
