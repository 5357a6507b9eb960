package org.invloc.internal.core.checks;

import org.invloc.api.Clients;
import org.invloc.api.Values;

/**
 * A master's weights, checked.
 *
 * @param weights within their bounds
 * @param cost recomputed from them
 * @param lowerBound on the cost of any weights that satisfy the rows; above the cost only if these weights miss one
 * @param residual the worst violation of the master's own rows
 * @param sensitivity how fast the cost rises per unit of violation taken off the objective's rows; zero if not known
 * @param change the Euclidean distance from the weights before
 * @param isToday whether they are today's, which satisfied the rows without the master
 */
public record Proposal(
        Values weights,
        double cost,
        double lowerBound,
        double residual,
        double sensitivity,
        double change,
        boolean isToday) {
    static Proposal today(Clients clients) {
        return new Proposal(clients.weights(), 0, 0, 0, 0, 0, true);
    }
}
