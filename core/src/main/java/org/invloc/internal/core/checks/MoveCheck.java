package org.invloc.internal.core.checks;

import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Heading;
import org.invloc.api.MoveRequest;
import org.invloc.api.Moves;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.core.discovery.ProviderGuard;

/** Checks a move solver's moves: their bounds, their cost against its bound, and the target against the best site. */
public final class MoveCheck {
    private final MoveRequest request;
    private final CheckedSubproblem.Factory subproblems;
    private final ProviderGuard mover;
    private final double tie;

    /** Prepares for the answers to one request, which is in a plane. */
    public MoveCheck(MoveRequest request, CheckedSubproblem.Factory subproblems, ProviderGuard mover) {
        this.request = request;
        this.subproblems = subproblems;
        this.mover = mover;
        tie = Ties.of(request.clients(), request.target()).length();
    }

    /** Returns the moves at the request's own prices, once they are seen to keep its bounds. */
    public Moves withinBounds(Moves claimed) {
        Clients clients = request.clients();
        Moves moves = mover.ask(() -> Moves.of(
                request.mobility(),
                Values.generate(clients.size(), i -> claimed.place(i).x()),
                Values.generate(clients.size(), i -> claimed.place(i).y())));
        for (int i = 0; i < clients.size(); i++) {
            Point place = moves.place(i);
            checkStep(i, place.x() - clients.x(i), Heading.EAST, Heading.WEST);
            checkStep(i, place.y() - clients.y(i), Heading.NORTH, Heading.SOUTH);
        }
        return moves;
    }

    private void checkStep(int client, double step, Heading up, Heading down) {
        Heading way = step > 0 ? up : down;
        double bound = request.mobility().bound(way, client);
        if (Math.abs(step) > bound + 2 * tie + Ties.rounding(step)) {
            throw mover.gave("a move of " + Numbers.brief(Math.abs(step)) + " " + way.id() + " for client \""
                    + request.clients().id(client) + "\", who may go " + Numbers.brief(bound));
        }
    }

    /** Returns the lower bound, once it is seen to be a cost. */
    public double lowerBound(double claimed) {
        if (!Double.isFinite(claimed)) {
            throw mover.gave(claimed + " as its lower bound");
        }
        return Math.max(0, claimed);
    }

    /** Returns why the moves are not proved cheapest, unless they are. */
    public Optional<Warning> doubtOfCost(Moves moves, double bound) {
        double cost = moves.cost();
        if (bound > cost * (1 + Tolerances.PROVIDER_FAULT) + costOfRounding()) {
            throw mover.gave(
                    "a lower bound of " + Numbers.brief(bound, 10) + " for moves that cost " + Numbers.brief(cost, 10));
        }
        if (bound > cost * (1 + Tolerances.COST_ACCURACY)) {
            return Optional.of(new Warning(
                    "cost-not-resolved",
                    "The moves are so short that rounding the coordinates changes their cost, which may be up to "
                            + Numbers.brief(bound, 10) + ". Shift the origin nearer to the clients."));
        }
        return cost - bound > Tolerances.COST_GAP * cost
                ? Optional.of(new Warning(
                        "cost-not-proved",
                        "It is proved only that no moves cost less than " + Numbers.brief(bound, 10) + "."))
                : Optional.empty();
    }

    private double costOfRounding() {
        double prices = 0;
        for (Heading way : Heading.values()) {
            for (int i = 0; i < request.clients().size(); i++) {
                prices += request.mobility().price(way, i);
            }
        }
        return prices * tie;
    }

    /**
     * Returns why the moves may not make the target optimal, unless the forward solver proves that they do. In a
     * plane, a lead that no rounding explains is the mover's fault; on the globe a far site can beat a local optimum.
     * The solver runs past the time limit, since moves that are found in time must not be lost for one forward solve.
     *
     * @param asked the request in the coordinates of the moves, which may be degrees
     */
    public Optional<Warning> doubtOfTarget(MoveRequest asked, Moves moves) {
        Clients moved = moves.movedClients();
        CheckedSubproblem forward = subproblems.open(moved, Deadline.none(), line -> {});
        Rival<Site> best = forward.best(moved.weights());
        Point target = asked.target();
        boolean atTarget = forward.separation(target, best.site())
                <= Ties.of(asked.clients(), target).length();
        double gap = atTarget ? 0 : forward.gap(target, best.site(), moved.weights());
        if (gap > Tolerances.PROVIDER_FAULT && !moved.isGeographic()) {
            throw mover.gave("moves after which " + moved.nameOf(best.site()) + " still beats the target, by "
                    + Numbers.brief(gap, 2) + " of its score");
        }
        if (gap > Tolerances.rowAim(asked.clients(), target)) {
            return Optional.of(new Warning(
                    Warning.TARGET_BEATEN,
                    "After the moves " + moved.nameOf(best.site()) + " still beats the target, by "
                            + Numbers.brief(100 * gap, 3) + "% of its score, so the true cost may be higher."));
        }
        return best.isGlobal() ? Optional.empty() : Optional.of(OptimalityCheck.NOT_GLOBAL);
    }
}
