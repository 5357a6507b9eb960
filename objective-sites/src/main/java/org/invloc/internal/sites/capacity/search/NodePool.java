package org.invloc.internal.sites.capacity.search;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToDoubleFunction;

/**
 * The nodes that a search has yet to visit. It follows a dive to its end, and then takes the node of least bound. Once
 * too many wait, the search goes depth first, which needs little room.
 *
 * @param <N> the kind of node
 */
final class NodePool<N> {
    private final ToDoubleFunction<N> bound;
    private final long mostWaiting;
    private final Deque<N> dive = new ArrayDeque<>();
    private final Queue<N> waiting;

    NodePool(ToDoubleFunction<N> bound, long mostWaiting) {
        this.bound = bound;
        this.mostWaiting = mostWaiting;
        waiting = new PriorityQueue<>(Comparator.comparingDouble(bound));
    }

    /** Adds a node that is visited next. */
    void dive(N node) {
        dive.push(node);
    }

    void postpone(N node) {
        if (waiting.size() < mostWaiting) {
            waiting.add(node);
        } else {
            dive.push(node);
        }
    }

    boolean isEmpty() {
        return dive.isEmpty() && waiting.isEmpty();
    }

    N take() {
        return dive.isEmpty() ? waiting.remove() : dive.pop();
    }

    /** Returns the least bound of any node, or infinity. */
    double bound() {
        double least = waiting.isEmpty() ? Double.POSITIVE_INFINITY : bound.applyAsDouble(waiting.element());
        return dive.stream().mapToDouble(bound).reduce(least, Math::min);
    }
}
