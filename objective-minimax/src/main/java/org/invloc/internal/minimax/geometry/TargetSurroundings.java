package org.invloc.internal.minimax.geometry;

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
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Ties;
import org.invloc.internal.numerics.IndexSort;
import org.invloc.internal.numerics.rounding.DecimalRecovery;
import org.invloc.internal.numerics.sphere.Globe;

/** The clients as seen from the target: how far each is, how sure that is, and which way it pulls. */
public final class TargetSurroundings implements TargetDistances {
    /**
     * How near some weights come to blocking every direction.
     *
     * @param shortfall the share of the level by which the lowest holder falls short of it; one if there are no holders
     * @param cover the clients, gathered from the level downward
     */
    public record Hold(double shortfall, DirectionCover cover) {}

    /** A doubt of this share of a distance is far within the tolerance of any master. */
    private static final double UNSEEN_SHARE = 1e-13;

    private final Problem problem;
    private final Point target;
    private final double[] distances;
    private final double[] doubts;
    private final PullDirections pulls;

    public TargetSurroundings(Problem problem, Point target) {
        this.problem = problem;
        this.target = target;
        distances = WeightedDistances.fromTarget(target, problem);
        doubts = doubts();
        pulls = PullDirections.of(problem, target);
    }

    /** Each new doubt is what the old one leaves around the new distance, so no new ties arise. */
    private TargetSurroundings(TargetSurroundings rounded) {
        problem = rounded.problem;
        target = rounded.target;
        pulls = rounded.pulls;
        distances = new double[rounded.distances.length];
        doubts = rounded.doubts.clone();
        for (int i = 0; i < distances.length; i++) {
            distances[i] = rounded.typedDistance(i);
            if (distances[i] != rounded.distances[i]) {
                doubts[i] = Math.max(0, doubts[i] - Math.abs(distances[i] / rounded.distances[i] - 1));
            }
        }
    }

    /**
     * Measures again from the decimals typed, where rounding is large enough for a master to see. Otherwise a client
     * could miss a level that it reaches exactly at its bound.
     */
    public TargetSurroundings asTyped() {
        return new TargetSurroundings(this);
    }

    /** The norm need not depend on the offset alone, so the new figure counts only if it ties with the old. */
    private double typedDistance(int client) {
        double least = atLeast(client, 1);
        double most = atMost(client, 1);
        Metric metric = problem.setup().metric();
        if (most - least <= UNSEEN_SHARE * most || metric.isGeographic()) {
            return distances[client];
        }
        double typed = metric.between(
                new Point(0, 0),
                DecimalRecovery.difference(target.x(), clients().x(client)),
                DecimalRecovery.difference(target.y(), clients().y(client)));
        return typed >= least && typed <= most ? typed : distances[client];
    }

    /** Returns the share of each distance that the rounding of the coordinates and weights leaves in doubt. */
    private double[] doubts() {
        Clients clients = problem.clients();
        boolean onSphere = WeightedDistances.isOnSphere(problem.setup());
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

    @Override
    public Clients clients() {
        return problem.clients();
    }

    @Override
    public Deadline deadline() {
        return problem.deadline();
    }

    public PullDirections pulls() {
        return pulls;
    }

    @Override
    public double distance(int client) {
        return distances[client];
    }

    @Override
    public double doubt(int client) {
        return doubts[client];
    }

    /** Returns the most that the client's weighted distance can be. */
    public double atMost(int client, double weight) {
        return distances[client] == 0 ? 0 : weight * distances[client] * (1 + doubts[client]);
    }

    /** Tells whether blocking proves the target optimal. On the sphere it does only if all is within a quarter turn. */
    public boolean isBlockingEnough() {
        double quarter = Globe.RADIUS * Math.PI / 2;
        return !WeightedDistances.isOnSphere(problem.setup())
                || Arrays.stream(distances).allMatch(distance -> distance <= quarter);
    }

    /** Returns the client that keeps the level highest when all weights are as low as allowed. */
    private int floorClient() {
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
    public int[] possibleHolders() {
        int floorClient = floorClient();
        double floor = Math.max(Double.MIN_VALUE, atLeast(floorClient, clients().lowest(floorClient)));
        return IntStream.range(0, distances.length)
                .filter(i -> pulls.has(i) && atMost(i, clients().highest(i)) >= floor)
                .toArray();
    }

    /** Takes O(n), and sorts only if the clients at the level do not block. */
    public Hold hold(Values weights) {
        double level = 0;
        for (int i = 0; i < distances.length; i++) {
            level = Math.max(level, atLeast(i, weights.get(i)));
        }
        DirectionCover cover = new DirectionCover(pulls);
        for (int i = 0; i < distances.length && level > 0; i++) {
            if (atMost(i, weights.get(i)) >= level) {
                cover.add(i);
            }
        }
        return level == 0 || cover.isClosed()
                ? new Hold(0, cover)
                : new Hold(1 - closingHeight(cover, weights) / level, cover);
    }

    /** Adds clients from the highest down, and returns the weighted distance at which the cover closes, or zero. */
    private double closingHeight(DirectionCover cover, Values weights) {
        problem.deadline().check();
        double[] heights = new double[distances.length];
        Arrays.setAll(heights, i -> atMost(i, weights.get(i)));
        int[] order = IndexSort.ascending(heights);
        for (int rank = order.length - 1; rank >= 0 && heights[order[rank]] > 0; rank--) {
            cover.add(order[rank]);
            if (cover.isClosed()) {
                return heights[order[rank]];
            }
        }
        return 0;
    }

    public List<Detail> details(Values weights) {
        Detail level = WeightedDistances.level(distances, weights);
        List<Integer> holders = hold(weights).cover().holders();
        return holders.isEmpty()
                ? List.of(level)
                : List.of(level, new Detail.Group("holders", "Clients that hold the target in place", holders));
    }

    /** Says why the bounds alone leave no positive level, if they do not. */
    public Optional<String> whyInfeasible() {
        DirectionCover cover = new DirectionCover(pulls);
        Arrays.stream(possibleHolders()).forEach(cover::add);
        if (cover.isClosed()) {
            return Optional.empty();
        }
        String pull = cover.arc()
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
