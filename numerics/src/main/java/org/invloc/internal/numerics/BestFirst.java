package org.invloc.internal.numerics;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;

/**
 * The open branches of a branch and bound that always explores the one with the lowest bound.
 *
 * @param <B> the caller's kind of branch
 */
public final class BestFirst<B> {
    private final ToDoubleFunction<B> bound;
    private final Queue<B> open;

    /** Explores branches with equal bounds in no stated order. */
    public BestFirst(ToDoubleFunction<B> bound) {
        this(bound, Comparator.comparingDouble(bound));
    }

    /** Explores branches with equal bounds in the given order. */
    public BestFirst(ToDoubleFunction<B> bound, Comparator<B> amongEquals) {
        this.bound = bound;
        open = new PriorityQueue<>(Comparator.comparingDouble(bound).thenComparing(amongEquals));
    }

    public void add(B branch) {
        open.add(branch);
    }

    public int size() {
        return open.size();
    }

    /** Returns the lowest bound of an open branch, which is infinite if there is none. */
    public double lowestBound() {
        return open.isEmpty() ? Double.POSITIVE_INFINITY : bound.applyAsDouble(open.element());
    }

    /**
     * Explores branches for as long as the lowest bound is worth it.
     *
     * @param explorer closes a branch, and may add its parts
     */
    public void exploreWhile(DoublePredicate isWorthIt, Consumer<B> explorer) {
        while (!open.isEmpty() && isWorthIt.test(lowestBound())) {
            explorer.accept(open.remove());
        }
    }
}
