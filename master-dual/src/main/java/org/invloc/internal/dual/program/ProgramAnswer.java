package org.invloc.internal.dual.program;

import org.invloc.api.Values;

/** How a solve ended. Multipliers are one for each row, in the order added. */
public sealed interface ProgramAnswer {
    Values multipliers();

    /** The cheapest weights, with the multipliers that prove the bound. */
    record Optimum(Values weights, Values multipliers, DualBound bound) implements ProgramAnswer {}

    /** Multipliers that combine the rows into one that no weights satisfy. */
    record Ray(Values multipliers) implements ProgramAnswer {}
}
