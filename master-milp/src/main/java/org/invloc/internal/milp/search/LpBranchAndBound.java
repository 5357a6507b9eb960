package org.invloc.internal.milp.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import org.invloc.api.Values;
import org.invloc.internal.milp.linear.LpResult;
import org.invloc.internal.milp.peaks.Witness;

/**
 * Sets the binaries by a best-first branch and bound that asks the library for linear programs only. So every bound is
 * proved by duality, and peak rows need no big M.
 *
 * <p>A node whose weights miss a peak row has a child for each witness. One whose relaxation undercharges a change has
 * a child that pays for it and one that forbids it. Among equal bounds the newest node comes first, so where costs are
 * whole numbers the search dives. It has no cutting planes, and its worst case is exponential.
 */
final class LpBranchAndBound {
    private final MasterInstance instance;
    private final BestWeights best;
    private final Map<Witness, Double> boundAlone = new HashMap<>();
    private final PriorityQueue<Node> open = new PriorityQueue<>(
            Comparator.comparingDouble(Node::bound).thenComparing(Node::number, Comparator.reverseOrder()));

    /** The least bound of the nodes that were closed without children. */
    private double closedBound = Double.POSITIVE_INFINITY;

    private long nodes;

    private record Node(SearchBranch branch, double bound, long number) {}

    LpBranchAndBound(MasterInstance instance, BestWeights best) {
        this.instance = instance;
        this.best = best;
        add(SearchBranch.ROOT, best.lowerBound());
    }

    /** Improves the best weights and their bound for at most so many more nodes, and tells whether it has finished. */
    boolean run(long mostNodes) {
        for (long explored = 0; ; explored++) {
            double openBound =
                    open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound();
            best.raiseBound(Math.min(closedBound, openBound));
            if (!best.canBeBeatenAbove(openBound)) {
                return true;
            }
            if (explored == mostNodes) {
                return false;
            }
            explore(open.remove());
        }
    }

    private void explore(Node node) {
        SearchBranch branch = node.branch();
        CostStrategy.Relaxation relaxation = instance.cost().relax(instance, best, branch, node.bound());
        if (relaxation.result().weights().isEmpty()) {
            return;
        }
        Values weights = relaxation.result().weights().get();
        double bound = Math.max(node.bound(), relaxation.result().lowerBound());
        Optional<List<Witness>> missed = instance.peaks().missedRow(weights, branch.witnesses());
        if (missed.isEmpty()) {
            best.offer(weights);
        }
        OptionalInt undercharged = relaxation.undercharged();
        if (!best.canBeBeatenAbove(bound) || (missed.isEmpty() && undercharged.isEmpty())) {
            closedBound = Math.min(closedBound, bound);
        } else if (missed.isPresent()) {
            branchOnWitness(branch.with(relaxation.implied()), missed.get(), bound);
        } else {
            ChangeDecisions implied = relaxation.implied();
            add(branch.with(implied.forbidding(undercharged.stream())), bound);
            add(branch.with(implied.paying(undercharged.stream())), bound);
        }
    }

    private void branchOnWitness(SearchBranch branch, List<Witness> row, double bound) {
        for (Witness witness : row) {
            if (best.admits(witness)) {
                double alone = boundAlone.computeIfAbsent(witness, this::boundAlone);
                add(branch.with(witness), Math.max(bound, Math.max(alone, best.leastCostWith(witness))));
            }
        }
    }

    /** Most clients are too dear as witnesses whatever the others are. One program each shows that for all nodes. */
    private double boundAlone(Witness witness) {
        LpResult result = instance.cost()
                .relax(instance, best, SearchBranch.ROOT.with(witness), 0)
                .result();
        return result.weights().isPresent() ? result.lowerBound() : Double.POSITIVE_INFINITY;
    }

    private void add(SearchBranch branch, double bound) {
        open.add(new Node(branch, bound, nodes++));
    }
}
