package org.invloc.internal.move.pulls;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.MoveAnswer;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.plane.PlaneVector;
import org.invloc.internal.move.frame.SearchEnd;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest moves when one client has half of the weight or more, as one of two always has. The pulls then cancel
 * only in singular positions, which have no Lagrange multipliers, so {@link DirectionSearch} would converge slowly.
 *
 * <p>With over half, that client must go onto the target. With exactly half, all the others may instead stand opposite
 * it. The cost is then a function of one direction, and has the form A + Bt + C/t between the directions where some
 * client's cost bends, with t the direction's slope. Each such piece is minimised.
 */
final class DominantClient {
    private static final String NO_WAY = "One client has half of the weight or more. Its bounds keep it off the target,"
            + " and the others cannot offset its pull.";

    private final PullingClients clients;
    private final Destinations[] destinations;
    private final int heavy;
    private Stop @Nullable [] best;
    private double bestCost = Double.POSITIVE_INFINITY;

    private DominantClient(PullingClients clients, int heavy) {
        this.clients = clients;
        this.heavy = heavy;
        destinations = clients.destinations();
    }

    /** Answers, unless no client dominates, or the best moves are endless and need the search's bound. */
    static Optional<MoveAnswer> solve(PullingClients clients, Deadline deadline) {
        for (int i = 0; i < clients.size(); i++) {
            double lead = 2 * clients.destinations()[i].weight() - 1;
            if (lead >= -Ties.rounding(1)) {
                return new DominantClient(clients, i).run(lead <= Ties.rounding(1), deadline);
            }
        }
        return Optional.empty();
    }

    private Optional<MoveAnswer> run(boolean exactlyHalf, Deadline deadline) {
        Stop[] gathered = clients.homes();
        Stop target = destinations[heavy].target();
        if (target != null) {
            gathered[heavy] = target;
            offer(gathered);
        }
        List<PlaneVector> bends = exactlyHalf ? bends() : List.of();
        for (int k = 0; k < bends.size(); k++) {
            if (deadline.hasPassed()) {
                return Optional.of(SearchEnd.answer(best == null ? null : clients.moves(best), 0, deadline));
            }
            oppose(bends.get(k));
            opposeBetween(bends.get(k).unit(), bends.get((k + 1) % bends.size()).unit());
        }
        if (best == null) {
            return Optional.of(MoveAnswer.infeasible(NO_WAY));
        }
        return isCutShort(best) ? Optional.empty() : Optional.of(MoveAnswer.solved(clients.moves(best), bestCost));
    }

    /** Returns the heavy client's directions at which some cost bends, anticlockwise. They include the axes. */
    private List<PlaneVector> bends() {
        NavigableMap<Double, PlaneVector> byAngle = new TreeMap<>();
        for (int i = 0; i < destinations.length; i++) {
            List<PlaneVector> own = new ArrayList<>(clients.levelDirections(i));
            for (Track track : destinations[i].tracks()) {
                own.addAll(track.ends());
            }
            for (PlaneVector direction : own) {
                PlaneVector ofHeavy = direction.times(i == heavy ? 1 : -1);
                byAngle.put(Math.atan2(ofHeavy.y(), ofHeavy.x()), ofHeavy);
            }
        }
        return List.copyOf(byAngle.values());
    }

    /** Fits t·cost = Bt² + At + C through three directions between two bends, and tries its minimum. */
    private void opposeBetween(PlaneVector from, PlaneVector to) {
        double[] t = new double[3];
        double[] scaled = new double[3];
        for (int j = 0; j < 3; j++) {
            PlaneVector direction = from.times(3 - j).plus(1 + j, to);
            t[j] = Math.abs(direction.y() / direction.x());
            scaled[j] = t[j] * oppose(direction);
        }
        double first = (scaled[1] - scaled[0]) / (t[1] - t[0]);
        double b = ((scaled[2] - scaled[1]) / (t[2] - t[1]) - first) / (t[2] - t[0]);
        double c = scaled[0] - first * t[0] + b * t[0] * t[1];
        if (b > 0 && c > 0 && Double.isFinite(b + c)) {
            PlaneVector middle = from.plus(1, to);
            oppose(new PlaneVector(Math.copySign(Math.sqrt(b), middle.x()), Math.copySign(Math.sqrt(c), middle.y())));
        }
    }

    /** Tries the heavy client in one direction and all others opposite, and returns the cost. */
    private double oppose(PlaneVector direction) {
        Stop[] stops = new Stop[destinations.length];
        for (int i = 0; i < stops.length; i++) {
            Stop stop = destinations[i].cheapestOnRay(direction.times(i == heavy ? 1 : -1));
            if (stop == null) {
                return Double.POSITIVE_INFINITY;
            }
            stops[i] = stop;
        }
        return offer(stops);
    }

    private double offer(Stop[] stops) {
        double cost = Stop.totalCost(stops);
        if (cost < bestCost) {
            best = stops;
            bestCost = cost;
        }
        return cost;
    }

    private boolean isCutShort(Stop[] stops) {
        return bestCost > 0 && IntStream.range(0, stops.length).anyMatch(i -> destinations[i].isCutShortAt(stops[i]));
    }
}
