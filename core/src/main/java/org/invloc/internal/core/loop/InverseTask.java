package org.invloc.internal.core.loop;

import java.util.function.Consumer;
import org.invloc.api.Clients;
import org.invloc.api.Round;
import org.invloc.api.Site;
import org.invloc.internal.core.checks.CheckedSubproblem;
import org.invloc.internal.core.checks.RowTolerance;
import org.invloc.internal.core.planning.SideRows;

/**
 * One target on one set of clients, which may be solved for several shares.
 *
 * @param subproblem the forward problem, which holds the clients and the deadline
 * @param target the site that is to become optimal
 * @param sideRows what the weights must satisfy besides
 * @param listener hears of each round
 * @param progress hears of the cost's bounds, and of the subproblem's searches
 * @param rivals what earlier solves of this target have learnt
 */
public record InverseTask(
        CheckedSubproblem subproblem,
        Site target,
        SideRows sideRows,
        Consumer<Round> listener,
        SolveProgress progress,
        RivalMemory rivals) {
    /** Returns the clients, with the prices that count. */
    public Clients clients() {
        return subproblem.problem().clients();
    }

    /** Returns how closely the target's rows must hold. */
    public RowTolerance tolerance() {
        return RowTolerance.of(clients(), target);
    }
}
