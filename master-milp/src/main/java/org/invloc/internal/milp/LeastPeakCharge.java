package org.invloc.internal.milp;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;

/**
 * Finds the weights of least Chebyshev cost under linear rows, and among those the ones of least linear cost.
 *
 * <p>A cost of t allows each weight to move by t over its price, so the question is the least t whose bounds leave the
 * rows feasible. While they do not, a ray proves it, and t rises to where that proof fails. This is Newton's method on
 * a convex, piecewise linear function, and takes a handful of programs. Unlike one program with t as a column, they
 * have no row for each client, and the last one breaks the ties.
 */
final class LeastPeakCharge {
    private final Clients clients;
    private final LeastTotalCharge linear;

    LeastPeakCharge(Clients clients, LeastTotalCharge linear) {
        this.clients = clients;
        this.linear = linear;
    }

    /** Solves, given a cost that is known not to exceed the answer. */
    Finding solve(List<Constraint> rows, Bounds bounds, double floor) {
        double charge = floor;
        while (true) {
            Finding finding = linear.solve(rows, bounds.affordable(clients, charge));
            if (finding.ray().isEmpty()) {
                return new Finding(finding.weights(), charge, Optional.empty());
            }
            Ray ray = finding.ray().get();
            double next = chargeThatAnswers(ray, bounds, charge);
            // A ray that holds at any cost settles it only once the weights that it pulls on are at their bounds:
            // there the rows may be missed by so little that it is tolerated.
            if (next == charge || (finding.weights().isPresent() && ray.deficit(bounds) > 0)) {
                return new Finding(finding.weights(), charge, finding.ray());
            }
            charge = next;
        }
    }

    /** Returns the least cost at which the ray no longer holds, or beyond which it cannot be weakened. */
    private double chargeThatAnswers(Ray ray, Bounds bounds, double start) {
        double charge = start;
        while (true) {
            Bounds affordable = bounds.affordable(clients, charge);
            double deficit = ray.deficit(affordable);
            if (deficit == 0) {
                return charge;
            }
            double slope = 0;
            for (int i = 0; i < clients.size(); i++) {
                double pull = ray.pull(i);
                if (affordable.towards(i, pull) != bounds.towards(i, pull)) {
                    slope += Math.abs(pull) / (pull > 0 ? clients.costIncrease(i) : clients.costDecrease(i));
                }
            }
            if (slope == 0) {
                return charge;
            }
            charge = Math.max(Math.nextUp(charge), charge + deficit / slope);
        }
    }
}
