package org.invloc.internal.move.pulls;

import java.util.List;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.MoveAnswer;
import org.invloc.internal.api.plane.PlaneVector;
import org.invloc.internal.move.frame.SearchEnd;
import org.invloc.internal.move.frame.TargetFrame;
import org.invloc.internal.move.relaxation.BoxStepAscent;
import org.invloc.internal.move.relaxation.DualSolution;
import org.invloc.internal.numerics.BestFirst;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest moves under a smooth Lp norm.
 *
 * <p>Minimise Σ costᵢ(qᵢ) subject to Σ wᵢ∇‖qᵢ‖ = 0, where qᵢ is client i's offset from the target. A client on the
 * target may pull any way, by up to its weight. This is not convex, but it has only two rows, so the Lagrangian dual
 * mixes distant stops for at most two clients (the Shapley-Folkman lemma), and its gap shrinks as n grows. A best-first
 * branch and bound closes it. It branches on how many clients cross over, which settles equal weights along a road, and
 * then on the side of a line that one client ends on, with "on the target" as a side of its own.
 *
 * <p>Clients without weight stay. A free move without a bound may pay off ever more the longer it is; it is then cut
 * short at 10⁹ times the client's distance, and the lower bound allows for the rest.
 */
public final class DirectionSearch {
    /** Beyond this many nodes the answer is left with its gap. */
    private static final int MOST_NODES = 200_000;

    private static final List<String> COMPASS =
            List.of("east", "north-east", "north", "north-west", "west", "south-west", "south", "south-east");

    private final PullingClients clients;
    private final Deadline deadline;
    private final BestFirst<Branch> open = new BestFirst<>(Branch::bound);
    private int nodes;
    private Stop @Nullable [] best;
    private double bestCost = Double.POSITIVE_INFINITY;

    /** The least bound of the branches that were closed without being proved infeasible. */
    private double leastClosed = Double.POSITIVE_INFINITY;

    public DirectionSearch(TargetFrame frame, double exponent, Deadline deadline) {
        clients = new PullingClients(frame, new SmoothNorm(exponent));
        this.deadline = deadline;
    }

    public MoveAnswer run() {
        offer(clients.homes());
        if (best != null && bestCost == 0) {
            return MoveAnswer.solved(clients.moves(best), 0);
        }
        return DominantClient.solve(clients, deadline).orElseGet(this::search);
    }

    private MoveAnswer search() {
        DualSolution root = explore(Branch.root(clients.size()));
        if (root.end() == DualSolution.End.INFEASIBLE) {
            return MoveAnswer.infeasible("However the clients move within their bounds, they still pull the best"
                    + " site to the " + sideOfPull(root.multipliers()) + " of the target.");
        }
        open.exploreWhile(
                lowest -> lowest < SearchEnd.cutoff(bestCost) && nodes < MOST_NODES && !deadline.hasPassed(),
                this::explore);
        double bound = Math.min(leastClosed, open.lowestBound());
        if (best == null && bound == Double.POSITIVE_INFINITY) {
            return MoveAnswer.infeasible("Within their bounds the clients can pull every way, but no choice of their"
                    + " places makes the pulls cancel at the target.");
        }
        return SearchEnd.answer(best == null ? null : clients.moves(best), bound, deadline);
    }

    private DualSolution explore(Branch branch) {
        nodes++;
        PullRows rows = new PullRows(clients, branch);
        DualSolution dual =
                BoxStepAscent.maximise(rows, branch.start(), firstRadius(branch), SearchEnd.cutoff(bestCost), deadline);
        if (dual.end() == DualSolution.End.INFEASIBLE) {
            return dual;
        }
        Branch solved = branch.bounded(dual.bound(), dual.multipliers());
        List<Branch> children = List.of();
        if (!dual.mixture().isEmpty()) {
            MixedStops mixed = new MixedStops(clients, rows, dual.mixture());
            offer(mixed.roundedToMeans());
            offer(mixed.roundedInTurn());
            // No branch removes the doubt about endless moves, so it must not keep the search going.
            boolean worthSplitting = Math.max(solved.bound(), dual.cost()) < SearchEnd.cutoff(bestCost);
            children = worthSplitting ? mixed.split(solved) : children;
        }
        children.forEach(open::add);
        leastClosed = children.isEmpty() ? Math.min(leastClosed, solved.bound()) : leastClosed;
        return dual;
    }

    /** One client's branch moves the multipliers by about its share. */
    private double firstRadius(Branch branch) {
        double size = Math.hypot(branch.start()[0], branch.start()[1]);
        double floor = clients.multiplierScale() / clients.size();
        return size == 0
                ? clients.multiplierScale()
                : Math.max(1e-6 * floor, size * Math.min(0.5, 10.0 / clients.size()));
    }

    private void offer(Stop[] nearlyBalanced) {
        Stop[] balanced = PullBalancer.balance(clients, nearlyBalanced);
        if (balanced != null && Stop.totalCost(balanced) < bestCost) {
            best = balanced;
            bestCost = Stop.totalCost(balanced);
        }
    }

    /** A Farkas ray points against the pull that cannot be undone. If today's pull gives one too, that is plainest. */
    private String sideOfPull(double[] ray) {
        PlaneVector against =
                clients.norm().dual().gradient(clients.pullToday()).times(-1);
        double[] plain = {against.x(), against.y(), 0, 0};
        double[] chosen = new PullRows(clients, Branch.root(clients.size())).isRay(plain) ? plain : ray;
        long eighths = Math.round(Math.atan2(-chosen[1], -chosen[0]) / (Math.PI / 4));
        return COMPASS.get(Math.floorMod(eighths, COMPASS.size()));
    }
}
