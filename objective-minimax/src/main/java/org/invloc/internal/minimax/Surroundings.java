package org.invloc.internal.minimax;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Ties;
import org.invloc.internal.numerics.IndexSort;
import org.invloc.internal.numerics.sphere.Globe;

/** The clients as seen from the target: how far each is, how sure that is, and which way it pulls. */
final class Surroundings {
    /**
     * How firmly some weights hold the target.
     *
     * @param shortfall the share of the level by which the lowest holder falls short of it; one if there are no holders
     * @param fan the clients, gathered from the level downward
     */
    record Hold(double shortfall, Fan fan) {}

    private final Problem problem;
    private final double[] distances;
    private final double[] doubts;
    private final Pulls pulls;

    Surroundings(Problem problem, Point target) {
        this.problem = problem;
        distances = SecantPeaks.distancesFromTarget(target, problem);
        doubts = doubts(target);
        pulls = Pulls.of(problem, target);
    }

    /** Returns the share of each distance that the rounding of the coordinates and weights leaves in doubt. */
    private double[] doubts(Point target) {
        Clients clients = problem.clients();
        boolean onSphere = Minimax.isOnSphere(problem.setup());
        double tie =
                onSphere ? Globe.RADIUS * Globe.TIE : Ties.of(clients, target).length();
        double[] shares = new double[distances.length];
        for (int i = 0; i < shares.length; i++) {
            double offset =
                    onSphere ? distances[i] : Math.abs(clients.x(i) - target.x()) + Math.abs(clients.y(i) - target.y());
            shares[i] = Ties.rounding(1) + (offset > tie ? tie / offset : 0);
        }
        return shares;
    }

    Clients clients() {
        return problem.clients();
    }

    Deadline deadline() {
        return problem.deadline();
    }

    Pulls pulls() {
        return pulls;
    }

    double distance(int client) {
        return distances[client];
    }

    /** Returns the least that the client's weighted distance can be, ties considered. */
    double atLeast(int client, double weight) {
        return weight * distances[client] * (1 - doubts[client]);
    }

    /** Returns the most that it can be. */
    double atMost(int client, double weight) {
        return distances[client] == 0 ? 0 : weight * distances[client] * (1 + doubts[client]);
    }

    /** Tells whether blocking proves the target optimal. On the sphere it does only if all is within a quarter turn. */
    boolean isBlockingEnough() {
        double quarter = Globe.RADIUS * Math.PI / 2;
        return !Minimax.isOnSphere(problem.setup())
                || Arrays.stream(distances).allMatch(distance -> distance <= quarter);
    }

    /** Returns the client that keeps the level highest when all weights are as low as allowed. */
    int floorClient() {
        int floorClient = 0;
        double floor = 0;
        for (int i = 0; i < distances.length; i++) {
            if (atLeast(i, clients().lowest(i)) > floor) {
                floor = atLeast(i, clients().lowest(i));
                floorClient = i;
            }
        }
        return floorClient;
    }

    /** Returns the clients that pull, and can reach a positive level that all others can fall to. */
    int[] possibleHolders() {
        int floorClient = floorClient();
        double floor = Math.max(Double.MIN_VALUE, atLeast(floorClient, clients().lowest(floorClient)));
        return IntStream.range(0, distances.length)
                .filter(i -> pulls.has(i) && atMost(i, clients().highest(i)) >= floor)
                .toArray();
    }

    /** Takes O(n), and sorts only if the clients at the level do not block. */
    Hold hold(Values weights) {
        double level = 0;
        for (int i = 0; i < distances.length; i++) {
            level = Math.max(level, atLeast(i, weights.get(i)));
        }
        Fan fan = new Fan(pulls);
        for (int i = 0; i < distances.length && level > 0; i++) {
            if (atMost(i, weights.get(i)) >= level) {
                fan.add(i);
            }
        }
        return level == 0 || fan.isClosed() ? new Hold(0, fan) : new Hold(1 - closingHeight(fan, weights) / level, fan);
    }

    /** Adds clients from the highest down, and returns the weighted distance at which the fan closes, or zero. */
    private double closingHeight(Fan fan, Values weights) {
        problem.deadline().check();
        double[] heights = new double[distances.length];
        Arrays.setAll(heights, i -> atMost(i, weights.get(i)));
        int[] order = IndexSort.ascending(heights);
        for (int rank = order.length - 1; rank >= 0 && heights[order[rank]] > 0; rank--) {
            fan.add(order[rank]);
            if (fan.isClosed()) {
                return heights[order[rank]];
            }
        }
        return 0;
    }

    List<Detail> details(Values weights) {
        Detail level = SecantPeaks.level(distances, weights);
        List<Integer> holders = hold(weights).fan().holders();
        return holders.isEmpty()
                ? List.of(level)
                : List.of(level, new Detail.Group("holders", "Clients that hold the target in place", holders));
    }

    /** Says why the bounds alone leave no positive level, if they do not. */
    Optional<String> whyInfeasible() {
        Fan fan = new Fan(pulls);
        Arrays.stream(possibleHolders()).forEach(fan::add);
        if (fan.isClosed()) {
            return Optional.empty();
        }
        String pull = fan.arc()
                .map(arc -> "all pull the target to one side, the " + arc.wind() + ".")
                .orElse("are all at the target's antipode.");
        int client = floorClient();
        double floor = clients().lowest(client) * distances[client];
        return Optional.of(
                floor == 0
                        ? "The clients that can have weight " + pull
                        : "Client \"" + clients().id(client) + "\" cannot fall below a weighted distance of "
                                + Numbers.brief(floor) + ", and the clients that can reach so much " + pull);
    }
}
