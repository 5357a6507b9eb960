package org.invloc.internal.dual;

import org.invloc.api.Values;

/** How a solve ended. Multipliers are one for each row, in the order added. */
sealed interface Outcome {
    /** The cheapest weights, with the multipliers that prove the bound. */
    record Optimum(Values weights, Values multipliers, LowerBound bound) implements Outcome {}

    /** Multipliers that combine the rows into one that no weights satisfy. */
    record Ray(Values multipliers) implements Outcome {}
}
