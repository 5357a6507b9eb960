package org.invloc.api.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Detail;
import org.invloc.api.Row;
import org.invloc.api.Site;
import org.invloc.api.Values;

/**
 * Gives the rows of one solve, on one thread.
 *
 * <p>Every row must hold under all weights that make the target optimal. Conversely, weights that satisfy the first
 * rows and the rows against their best rival must make the target optimal. A row made of rounding noise alone breaks
 * the first rule, as violations are relative: leave it out. A row that names its {@linkplain Row#origin origin}
 * lets the solver try its rival again for another share.
 *
 * @param <S> the kind of site
 */
public interface RowSource<S extends Site> {
    /** Returns the rows that are known before any rival. */
    default List<Row> firstRows() {
        return List.of();
    }

    /** Returns the rows that a rival, found under these weights, gives. Those that hold already are dropped. */
    List<Row> rowsAgainst(S rival, Values weights);

    /**
     * Hears which rows hold the master's latest weights in place, before it is asked for rows against their rival.
     *
     * @param multipliers this source's rows that have a {@linkplain MasterAnswer.Solved#multipliers() multiplier} other
     *     than zero; empty if the master gave none
     */
    default void noteMultipliers(Map<Row, Double> multipliers) {}

    /** Returns the violation by which these weights, the last, may miss a row that rounding hides from this source. */
    default double unseenViolation(Values weights) {
        return 0;
    }

    /**
     * Says in a sentence why no allowed weights will do.
     *
     * @param multipliers this source's rows in the master's {@linkplain MasterAnswer.Infeasible#ray() proof}, each
     *     with its multiplier; empty if the master gave none
     */
    default Optional<String> explain(Map<Row, Double> multipliers) {
        return Optional.empty();
    }

    /** Returns what else users want to know about the final weights. */
    default List<Detail> details(Values weights) {
        return List.of();
    }
}
