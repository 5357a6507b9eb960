package org.invloc.internal.milp;

import java.util.List;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;

/**
 * What one call of the master is to solve.
 *
 * @param clients the weights and prices
 * @param cost what to minimise
 * @param rows the linear rows
 * @param peaks the peak rows
 * @param bounds the bounds, which contain today's weights
 */
record Instance(Clients clients, ChangeCost cost, List<Constraint> rows, Peaks peaks, Bounds bounds) {
    /** Returns the choice that decides nothing, and so leaves the linear rows alone. */
    Choice undecided() {
        return new Choice(List.of(), bounds);
    }
}
