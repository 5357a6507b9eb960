package org.invloc.api.spi;

import java.util.Optional;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Row;
import org.invloc.api.Values;

/** The master problem of one solve, used on one thread: rows are added and it is solved, by turns. */
public interface Master extends AutoCloseable {
    /** Adds a row, of a kind that the request named. It is not scaled, and may be empty or repeat another. */
    void add(Row row);

    /**
     * Returns the cheapest weights under all rows so far.
     *
     * <p>Weights lie within their bounds, and one that is not changed is today's, bit for bit. Each row should hold to
     * a {@linkplain Row#violation violation} of 1e-10. That measure is relative to the new weights, so a weight that
     * should be zero must be exactly zero.
     *
     * @throws LimitReachedException if the deadline passes
     * @throws InvalidInputException if the data lacks something that it needs, such as finite bounds
     */
    MasterAnswer solve();

    /** Returns the best lower bound that it had proved when a limit stopped {@link #solve}. */
    default double boundAtLimit() {
        return 0;
    }

    /** Returns the cheapest weights that it had found to satisfy all rows when a limit stopped {@link #solve}. */
    default Optional<Values> weightsAtLimit() {
        return Optional.empty();
    }

    /** Frees what the master holds. */
    @Override
    default void close() {}
}
