package org.invloc.internal.milp.linear;

import java.util.Optional;
import org.invloc.api.Values;

/**
 * The answer to a program. One that is infeasible by less than the tolerated violation has both weights and a ray.
 *
 * @param weights the cheapest weights, if there are any whose violation is tolerated
 * @param lowerBound a cost that no weights can undercut
 * @param proof the multipliers that prove that bound, unless it was known before or comes from a search
 * @param ray a proof that no weights satisfy the rows exactly
 */
public record LpResult(
        Optional<Values> weights, double lowerBound, Optional<RowCombination> proof, Optional<RowCombination> ray) {
    /** Returns this result with other weights of the same cost. */
    public LpResult withWeights(Values other) {
        return new LpResult(Optional.of(other), lowerBound, proof, ray);
    }
}
