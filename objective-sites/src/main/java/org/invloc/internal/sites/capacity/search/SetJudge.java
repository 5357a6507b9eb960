package org.invloc.internal.sites.capacity.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.Network;
import org.invloc.internal.sites.capacity.model.Transportation;

/**
 * Works out what sets are worth, each once. A transportation problem settles that at once. An assignment of whole
 * clients may take long to prove, so such sets wait, and the one with the least bound is worked on.
 */
final class SetJudge {
    private final Network network;
    private final Links links;
    private final BestAllocation best;
    private final Deadline deadline;
    private final Set<BitSet> seen = new HashSet<>();
    private final Queue<AssignmentTree> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(AssignmentTree::bound));

    SetJudge(Network network, Links links, BestAllocation best, Deadline deadline) {
        this.network = network;
        this.links = links;
        this.best = best;
        this.deadline = deadline;
    }

    /** Judges an admissible set, whose value is at least the bound. */
    void judge(int[] sites, double bound) {
        BitSet key = new BitSet();
        Arrays.stream(sites).forEach(key::set);
        if (bound >= best.cutoff() || !network.holdsAll(sites) || !seen.add(key)) {
            return;
        }
        Transportation transport = Transportation.solve(network, links, sites, deadline);
        if (transport.value() >= best.cutoff()) {
            return;
        }
        if (network.isSingleSource()) {
            waiting.add(new AssignmentTree(network, links, sites, Math.max(bound, transport.value()), best, deadline));
        } else {
            best.offer(transport.allocation());
        }
    }

    /** Searches one node of the most promising set that waits, and tells whether there was any. */
    boolean step() {
        if (bound() >= best.cutoff()) {
            return false;
        }
        // The tree stays in the queue while it works, so that its bound still counts if time runs out.
        AssignmentTree tree = waiting.element();
        tree.step();
        waiting.remove();
        if (!tree.isComplete()) {
            waiting.add(tree);
        }
        return true;
    }

    /** Returns a value that no waiting set undercuts. */
    double bound() {
        return waiting.isEmpty() ? Double.POSITIVE_INFINITY : waiting.element().bound();
    }
}
