package org.invloc.internal.move.pulls;

import org.invloc.internal.api.plane.PlaneVector;
import org.jspecify.annotations.Nullable;

/**
 * Turns places whose pulls nearly cancel into places whose pulls do, by Newton's method on the directions of the clients
 * that move anyway. It only finds moves; their cost is proved elsewhere.
 */
final class PullBalancer {
    /** Enough to halve an angle down to rounding, which is the pace where the equations are singular. */
    private static final int MOST_STEPS = 60;

    private static final double LONGEST_TURN = 0.5;
    private static final double DAMPING = 1e-14;
    private static final double BALANCED = 2e-16;

    private final PullingClients clients;
    private final Destinations[] destinations;
    private final SmoothNorm pullNorm;
    private final Stop[] stops;

    /** How readily each client turns, which is zero if it does not: the nearer the target, the cheaper a turn. */
    private final double[] ease;

    private PlaneVector pull = PlaneVector.ZERO;
    private double onTarget;

    private PullBalancer(PullingClients clients, Stop[] stops) {
        this.clients = clients;
        this.stops = stops;
        destinations = clients.destinations();
        pullNorm = clients.norm().dual();
        ease = new double[stops.length];
        for (int i = 0; i < ease.length; i++) {
            PlaneVector home = destinations[i].home().place();
            PlaneVector place = stops[i].place();
            ease[i] = place.equals(home) ? 0 : 1 / Math.max(home.length(), place.length());
        }
    }

    /** Returns the cheapest stops on its way that make the target optimal, or null. It writes to the given array. */
    static Stop @Nullable [] balance(PullingClients clients, Stop[] stops) {
        return new PullBalancer(clients, stops).run();
    }

    private Stop @Nullable [] run() {
        Stop[] best = null;
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; ; step++) {
            double excess = excess();
            boolean last = Math.abs(excess) <= BALANCED || !(Math.abs(excess) < previous) || step == MOST_STEPS;
            // Rounding excuses an imbalance only when no step can lessen it, as a small one may hide a real cost.
            if (excess <= (last ? clients.rounding() : BALANCED)
                    && (best == null || Stop.totalCost(stops) < Stop.totalCost(best))) {
                best = stops.clone();
            }
            if (last) {
                return best;
            }
            previous = turn(multipliers(excess)) ? Math.abs(excess) : Double.POSITIVE_INFINITY;
        }
    }

    /** Returns by how much the others' pull exceeds the weight on the target, which can withstand that much. */
    private double excess() {
        PlaneVector turned = PlaneVector.ZERO;
        onTarget = 0;
        for (int i = 0; i < stops.length; i++) {
            double weight = destinations[i].weight();
            PlaneVector own = stops[i].isOnTarget() ? PlaneVector.ZERO : stops[i].pull();
            turned = turned.plus(weight, own.plus(-1, destinations[i].home().pull()));
            onTarget += stops[i].isOnTarget() ? weight : 0;
        }
        pull = clients.pullToday().plus(1, turned);
        return pullNorm.length(pull) - onTarget;
    }

    /** Solves the normal equations of the least turns that remove the excess. */
    private PlaneVector multipliers(double excess) {
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int i = 0; i < stops.length; i++) {
            if (turns(i)) {
                PlaneVector tangent = tangent(i).times(destinations[i].weight());
                xx += ease[i] * tangent.x() * tangent.x();
                xy += ease[i] * tangent.x() * tangent.y();
                yy += ease[i] * tangent.y() * tangent.y();
            }
        }
        if (excess < onTarget) {
            // Only the length of the pull matters, so there is one equation.
            PlaneVector n = pullNorm.gradient(pull);
            return n.times(excess / (xx * n.x() * n.x() + 2 * xy * n.x() * n.y() + yy * n.y() * n.y()));
        }
        double damping = DAMPING * (xx + yy);
        xx += damping;
        yy += damping;
        PlaneVector wanted = pull.times(excess / (excess + onTarget));
        return new PlaneVector(yy * wanted.x() - xy * wanted.y(), xx * wanted.y() - xy * wanted.x())
                .times(1 / (xx * yy - xy * xy));
    }

    /** Turns the clients, and tells whether all could. One that its bounds hold back turns no more. */
    private boolean turn(PlaneVector multipliers) {
        double[] turns = new double[stops.length];
        double longest = LONGEST_TURN;
        for (int i = 0; i < stops.length; i++) {
            turns[i] =
                    turns(i) ? -ease[i] * destinations[i].weight() * tangent(i).dot(multipliers) : 0;
            longest = Math.max(longest, Math.abs(turns[i]));
        }
        boolean all = true;
        for (int i = 0; i < stops.length && Double.isFinite(longest); i++) {
            if (turns[i] != 0) {
                PlaneVector wanted = stops[i].pull().plus(turns[i] * LONGEST_TURN / longest, tangent(i));
                Stop stop = destinations[i].cheapestOnRay(pullNorm.gradient(wanted));
                all &= stop != null;
                ease[i] = stop == null ? 0 : ease[i];
                stops[i] = stop == null ? stops[i] : stop;
            }
        }
        return all;
    }

    private boolean turns(int client) {
        return ease[client] > 0 && !stops[client].isOnTarget();
    }

    /** Returns the way in which a pull turns, which is at right angles to the client's offset under any norm. */
    private PlaneVector tangent(int client) {
        return stops[client].place().turnedLeft().unit();
    }
}
