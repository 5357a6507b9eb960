package org.invloc.api.spi;

import org.invloc.api.MoveRequest;

/** A provider that finds the cheapest moves of clients that make a target optimal. */
public interface MoveSolver extends Provider {
    /** Tells whether it solves this objective under this metric. */
    Support supports(Setup setup);

    /**
     * Answers one request, under a setup that it supports. Clients stay within their bounds, and a coordinate that is
     * not changed is today's, bit for bit. Once the deadline has passed it should answer {@link MoveAnswer#stopped}
     * with what it has; if it lets {@link Deadline#check} throw instead, the result has no bound and no moves.
     *
     * <p>Under a geographic metric the request comes in the azimuthal equidistant plane round the target, in
     * kilometres, and so do the moves. The lower bound must hold on the globe.
     */
    MoveAnswer solve(Setup setup, MoveRequest request, Deadline deadline);
}
