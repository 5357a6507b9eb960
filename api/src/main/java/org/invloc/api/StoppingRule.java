package org.invloc.api;

/** When the paper's method stops, short of a proof. Each rule compares with the solver's ε. */
public enum StoppingRule {
    /** The weights moved by at most ε in this round: ‖Δw‖ ≤ ε. */
    WEIGHTS,
    /** The rival moved by at most ε in this round: ‖Δx‖ ≤ ε. */
    SITE,
    /** The target scores within ε of the rival: f(x̄) = f(xᵏ). */
    SCORE,
    /** The rival is within ε of the target: xᵏ = x̄. */
    TARGET
}
