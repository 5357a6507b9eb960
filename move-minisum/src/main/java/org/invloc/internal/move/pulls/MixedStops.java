package org.invloc.internal.move.pulls;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.internal.api.plane.PlaneVector;
import org.invloc.internal.move.relaxation.DualSolution;

/**
 * The relaxation's answer, in which each client takes a mixture of a few stops. For nearly all clients those lie close
 * together. It is rounded to real places, or else split into two branches that both exclude it.
 */
final class MixedStops {
    /** A count this close to a whole number is not worth a branch. */
    private static final double NEARLY_WHOLE = 1e-8;

    /** Pulls closer than this cannot be told apart by another branch. */
    private static final double NARROWEST = 1e-10;

    private static final double NEGLIGIBLE_PART = 1e-9;

    private final PullingClients clients;
    private final Destinations[] destinations;
    private final Stop[][] stops;
    private final double[] parts;

    MixedStops(PullingClients clients, PullRows rows, List<DualSolution.Share> mixture) {
        this.clients = clients;
        destinations = rows.destinations();
        stops = mixture.stream()
                .map(share -> rows.stops(share.column().multipliers()))
                .toArray(Stop[][]::new);
        parts = mixture.stream().mapToDouble(DualSolution.Share::part).toArray();
    }

    private PlaneVector meanPull(int client) {
        PlaneVector mean = PlaneVector.ZERO;
        for (int j = 0; j < parts.length; j++) {
            mean = mean.plus(parts[j], stops[j][client].pull());
        }
        return mean;
    }

    /** Gives each client one of its own stops, such that the errors of the pulls so far stay small. */
    Stop[] roundedInTurn() {
        Stop[] rounded = new Stop[destinations.length];
        PlaneVector error = PlaneVector.ZERO;
        for (int i = 0; i < rounded.length; i++) {
            double weight = destinations[i].weight();
            PlaneVector before = error.plus(-weight, meanPull(i));
            for (Stop[] column : stops) {
                PlaneVector after = before.plus(weight, column[i].pull());
                if (rounded[i] == null || after.length() < error.length()) {
                    rounded[i] = column[i];
                    error = after;
                }
            }
        }
        return rounded;
    }

    /** Puts each client in the direction of its mean pull, or on the target if its mixture has a part there. */
    Stop[] roundedToMeans() {
        Stop[] rounded = new Stop[destinations.length];
        Arrays.setAll(rounded, this::mean);
        return rounded;
    }

    private Stop mean(int client) {
        Stop main = stops[0][client];
        double mainPart = 0;
        boolean mixed = false;
        for (int j = 0; j < parts.length; j++) {
            Stop stop = stops[j][client];
            if (parts[j] > NEGLIGIBLE_PART) {
                if (stop.isOnTarget()) {
                    return stop;
                }
                mixed |= mainPart > 0 && !stop.place().equals(main.place());
                main = parts[j] > mainPart ? stop : main;
                mainPart = Math.max(mainPart, parts[j]);
            }
        }
        Stop between = mixed
                ? clients.destinations()[client].cheapestOnRay(
                        clients.norm().dual().gradient(meanPull(client)))
                : null;
        return between == null ? main : between;
    }

    /** Returns branches that together hold all of the parent, or none if the mixture is too narrow to split. */
    List<Branch> split(Branch parent) {
        double crossed = 0;
        for (int j = 0; j < parts.length; j++) {
            crossed += parts[j] * Arrays.stream(stops[j]).filter(Stop::crossed).count();
        }
        if (clients.pullAlongOneLine() && Math.abs(crossed - Math.rint(crossed)) > NEARLY_WHOLE) {
            return List.of(
                    parent.crossing(parent.fewestCrossed(), (int) crossed),
                    parent.crossing((int) crossed + 1, parent.mostCrossed()));
        }
        Widest widest = new Widest();
        for (int i = 0; i < destinations.length; i++) {
            for (int j = 0; j < parts.length; j++) {
                for (int k = 0; k < j; k++) {
                    widest.consider(i, stops[j][i], stops[k][i], parts[j] * parts[k] * destinations[i].weight());
                }
            }
        }
        return widest.client < 0 ? List.of() : split(parent, widest.client, widest.one, widest.other);
    }

    /**
     * Parts two stops of a client. Among k clients that are alike, either m are on the first side or k − m + 1 on the
     * second, and it does not matter which; so they cost one branch, not one each.
     */
    private List<Branch> split(Branch parent, int client, Stop one, Stop other) {
        Destinations own = destinations[client];
        boolean byTarget = one.isOnTarget() || other.isOnTarget();
        PlaneVector line = byTarget ? PlaneVector.ZERO : lineBetween(one, other);
        Destinations first = byTarget ? own.onTarget() : own.leftOf(line);
        Destinations second = byTarget ? own.offTarget() : own.offTarget().leftOf(line.times(-1));
        double partOfFirst = 0;
        for (int j = 0; j < parts.length; j++) {
            Stop stop = stops[j][client];
            partOfFirst += stop.isOnTarget() || line.cross(stop.place()) > 0 ? parts[j] : 0;
        }
        int[] alike = IntStream.range(0, destinations.length)
                .filter(i -> destinations[i].equals(own))
                .toArray();
        int count = Math.max(1, Math.min(alike.length, (int) Math.ceil(alike.length * partOfFirst - NEGLIGIBLE_PART)));
        if (first.isEmpty() || second.isEmpty()) {
            return List.of();
        }
        return List.of(
                parent.narrowed(Arrays.copyOf(alike, count), first),
                parent.narrowed(Arrays.copyOfRange(alike, count - 1, alike.length), second));
    }

    /** Returns the direction of the places whose pull lies halfway between those of two stops. */
    private PlaneVector lineBetween(Stop one, Stop other) {
        PlaneVector sum = one.pull().unit().plus(1, other.pull().unit());
        PlaneVector difference = one.pull().unit().plus(-1, other.pull().unit());
        return clients.norm().dual().gradient(sum.length() > difference.length() ? sum : difference.turnedLeft());
    }

    /** The client and two of its stops whose mixing shortens the sum of the pulls most. */
    private final class Widest {
        int client = -1;
        Stop one = stops[0][0];
        Stop other = one;
        private double loss;

        void consider(int candidate, Stop first, Stop second, double share) {
            boolean bothOnTarget = first.isOnTarget() && second.isOnTarget();
            double distance = bothOnTarget ? 0 : first.pull().distanceTo(second.pull());
            if (distance > NARROWEST && share * distance * distance > loss) {
                loss = share * distance * distance;
                client = candidate;
                one = first;
                other = second;
            }
        }
    }
}
