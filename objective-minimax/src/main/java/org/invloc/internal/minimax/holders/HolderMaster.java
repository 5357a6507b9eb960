package org.invloc.internal.minimax.holders;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.minimax.geometry.TargetSurroundings;
import org.invloc.internal.minimax.level.FarRivalRow;
import org.invloc.internal.minimax.level.LevelRow;
import org.jspecify.annotations.Nullable;

/**
 * Meets a {@link LevelRow} at the least linear, quadratic or Chebyshev cost, while disjoint groups keep their totals.
 * {@link HolderSearch} has the method.
 *
 * <p>On the sphere a far site can beat a blocked target. Its row holds if some client's weighted distance from that
 * site reaches the level, so a best-first search tries each such client, with a whole search for each. That suits a
 * few clients only.
 */
public final class HolderMaster implements Master {
    /** Some far rows with the client that meets each, and the cheapest weights for those once they are known. */
    private record Node(Map<PeakRow, LevelClaim> witnesses, double bound, Optional<Values> weights, long number) {}

    private final ChangeCost cost;
    private final Clients clients;
    private final KeptTotals totals;
    private final List<PeakRow> farRows = new ArrayList<>();
    private final Queue<Node> open = new PriorityQueue<>(
            Comparator.comparingDouble(Node::bound).thenComparing(Node::number, Comparator.reverseOrder()));
    private @Nullable TargetSurroundings surroundings;
    private @Nullable HolderStrategy strategy;
    private HolderProgress progress = new HolderProgress();
    private long nodes;

    public HolderMaster(ChangeCost cost, Clients clients) {
        this.cost = cost;
        this.clients = clients;
        totals = new KeptTotals(clients);
    }

    /** Tells whether it has a method for a cost. */
    public static boolean minimises(ChangeCost cost) {
        return HolderStrategy.forCost(cost).isPresent();
    }

    @Override
    public void add(Row row) {
        if (row instanceof FarRivalRow far) {
            farRows.add(far.secant());
            return;
        }
        if (row instanceof LevelRow level) {
            surroundings = level.surroundings().asTyped();
        } else {
            totals.add((LinearRow) row);
        }
        strategy = null;
    }

    @Override
    public MasterAnswer solve() {
        if (surroundings == null) {
            return MasterAnswer.solved(clients.weights(), 0);
        }
        if (strategy == null) {
            open.clear();
            progress = new HolderProgress();
            HolderStrategy made = HolderStrategy.forCost(cost)
                    .orElseThrow()
                    .of(surroundings, HolderChoice.blocking(surroundings), totals);
            made.cheapest(List.of(), progress).ifPresent(weights -> addSolved(Map.of(), weights));
            strategy = made;
        }
        return meetFarRows(strategy);
    }

    /** Rows are only ever added, so the search goes on from where the last call left it. */
    private MasterAnswer meetFarRows(HolderStrategy search) {
        while (!open.isEmpty()) {
            Node node = open.element();
            progress.raiseBound(node.bound() * (1 - HolderStrategy.GAP));
            Optional<PeakRow> missed = node.weights().flatMap(weights -> missedRow(weights, node));
            if (node.weights().isPresent() && missed.isEmpty()) {
                return MasterAnswer.solved(node.weights().get(), node.bound() * (1 - HolderStrategy.GAP));
            }
            if (missed.isPresent()) {
                open.remove();
                branch(node, missed.get());
            } else {
                Optional<Values> found =
                        search.cheapest(List.copyOf(node.witnesses().values()), new HolderProgress());
                open.remove();
                found.ifPresent(weights -> addSolved(node.witnesses(), weights));
            }
        }
        return MasterAnswer.infeasible();
    }

    private Optional<PeakRow> missedRow(Values weights, Node node) {
        return farRows.stream()
                .filter(row -> !node.witnesses().containsKey(row) && row.violation(weights) > Tolerances.SUM_ROUNDING)
                .max(Comparator.comparingDouble(row -> row.violation(weights)));
    }

    /** Only a client that is no nearer to the rival than to the target can reach the level from there. */
    private void branch(Node node, PeakRow row) {
        for (int i = 0; i < clients.size(); i++) {
            double near = row.left().get(i);
            double far = row.right().get(i);
            if (far > 0 && far >= near - Ties.rounding(near)) {
                Map<PeakRow, LevelClaim> witnesses = new LinkedHashMap<>(node.witnesses());
                witnesses.put(row, new LevelClaim(i, Math.max(near, far)));
                open.add(new Node(witnesses, node.bound(), Optional.empty(), nodes++));
            }
        }
    }

    private void addSolved(Map<PeakRow, LevelClaim> witnesses, Values weights) {
        open.add(new Node(witnesses, cost.total(clients, weights), Optional.of(weights), nodes++));
    }

    @Override
    public double boundAtLimit() {
        return progress.bound();
    }

    @Override
    public Optional<Values> weightsAtLimit() {
        return farRows.isEmpty() ? progress.weights() : Optional.empty();
    }
}
