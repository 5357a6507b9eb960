package org.invloc.internal.move.relaxation;

/**
 * A problem that is easy but for a few rows: minimise cost(z) subject to rows(z) = 0 for the first rows, and rows(z) ≥ 0
 * for the others. Rows are scaled to about 1.
 */
public interface SeparableProblem {
    int equalities();

    /** Returns the z of least cost(z) − λ·rows(z). Equal multipliers give equal answers. */
    PricedColumn cheapest(double[] multipliers);

    /** Tells whether λ·rows(z) is below zero for every z, beyond rounding, so that λ is a Farkas ray. */
    boolean isRay(double[] multipliers);
}
