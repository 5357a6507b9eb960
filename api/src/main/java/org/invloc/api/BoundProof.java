package org.invloc.api;

import java.util.List;

/**
 * What proves a result's {@linkplain Result#lowerBound() lower bound}, or why there is nothing to hand over.
 */
public sealed interface BoundProof {
    /**
     * Rows that all weights must satisfy which do what was asked. The least of cost(ŵ) − Σ multiplier × (left side −
     * right side), over the bounds of the weights alone, is the lower bound. A bound of zero needs no row.
     *
     * @param rows those whose multiplier is not zero
     */
    record Rows(List<MultipliedRow> rows) implements BoundProof {
        /** Copies the list. */
        public Rows {
            rows = List.copyOf(rows);
        }
    }

    /**
     * There are no such rows. That does not weaken the result's status.
     *
     * @param reason why, as a sentence
     */
    record Absent(String reason) implements BoundProof {}

    /**
     * A row and its Lagrange multiplier.
     *
     * @param origin all that is needed to make the row again
     * @param multiplier positive, except that a kept total's has either sign
     */
    record MultipliedRow(RowOrigin origin, double multiplier) {}
}
