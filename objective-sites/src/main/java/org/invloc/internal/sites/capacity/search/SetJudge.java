package org.invloc.internal.sites.capacity.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.invloc.api.spi.Problem;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;
import org.invloc.internal.sites.capacity.model.Transportation;

/**
 * Works out what sets are worth, each once. A transportation problem settles that at once. An assignment of whole
 * clients may take long to prove, so such sets wait, and take turns by their rank.
 */
final class SetJudge {
    private static final int FEW_SETS = 20;
    private static final int MOST_WAITING_CLIENTS = 200_000;

    private final SupplyNetwork network;
    private final Links links;
    private final BestAllocation best;
    private final Problem problem;
    private final Set<BitSet> seen = new HashSet<>();
    private final Queue<AssignmentTree> waiting = new PriorityQueue<>(Comparator.comparingDouble(AssignmentTree::rank));

    SetJudge(SupplyNetwork network, Links links, BestAllocation best, Problem problem) {
        this.network = network;
        this.links = links;
        this.best = best;
        this.problem = problem;
    }

    /** Judges an admissible set, whose value is at least the bound. */
    void judge(int[] sites, double bound) {
        judge(sites, bound, best.get().isEmpty());
    }

    /** Does the same for a set that is likely to hold all clients whole, which then need not wait for its first turn. */
    void probe(int[] sites, double bound) {
        judge(sites, bound, true);
    }

    private void judge(int[] sites, double bound, boolean atOnce) {
        BitSet key = new BitSet();
        Arrays.stream(sites).forEach(key::set);
        if (bound >= best.cutoff() || !network.holdsAll(sites) || !seen.add(key)) {
            return;
        }
        Transportation transport = Transportation.solve(network, links, sites, problem.deadline());
        if (transport.value() >= best.cutoff()) {
            return;
        }
        if (!network.isSingleSource()) {
            best.offer(transport.allocation());
            return;
        }
        AssignmentTree tree =
                new AssignmentTree(network, links, sites, Math.max(bound, transport.value()), best, problem);
        if (atOnce) {
            tree.step();
        }
        waiting.add(tree);
    }

    /** Tells whether so many sets wait that no more should come for now, lest their searches fill the memory. */
    boolean isBusy() {
        return waiting.size() > Math.max(FEW_SETS, MOST_WAITING_CLIENTS / network.clients());
    }

    /** Searches one node of the most promising set that waits, and tells whether there was any. */
    boolean step() {
        while (!waiting.isEmpty() && waiting.element().isComplete()) {
            waiting.remove();
        }
        if (waiting.isEmpty()) {
            return false;
        }
        // The tree stays in the queue while it works, so that its bound still counts if time runs out.
        AssignmentTree tree = waiting.element();
        tree.step();
        waiting.remove();
        waiting.add(tree);
        return true;
    }

    /** Returns a value that no waiting set undercuts. */
    double bound() {
        return waiting.stream()
                .filter(tree -> !tree.isComplete())
                .mapToDouble(AssignmentTree::bound)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
